import type {Root} from 'mdast'
import type {Measurer} from '../engine/engine.js'
import type {Lazy} from '../engine/lazy.js'
import type {Limits} from '../engine/limits.js'
import type {RootedPath} from '../values/path.js'

/** The files that a document can reach. */
export interface World {
  /** Where the document itself is, from the root: `/posts/a.typ`. */
  readonly mainPath: string
  /**
   * A file's bytes. Give the same array for as long as the file is unchanged, since caches go by its identity. Throw a
   * `TypstError` if it cannot be read, or a `Pending` if it must be loaded first.
   */
  read(file: RootedPath): Uint8Array
  /** The name of a file in messages. */
  describe(file: RootedPath): string
  /** The URL by which the page refers to an image, or nothing to embed it. */
  imageUrl?(file: RootedPath, bytes: Uint8Array): string | undefined
}

export interface EvaluateOptions {
  /** Without it, the document can read no file. */
  readonly world?: World | undefined
  /** The language of the tree. The default is `typst`. */
  readonly syntax?: 'typst' | 'markdown' | undefined
  /** Whether imported files have announcements. The default is `true`. */
  readonly announcements?: boolean | undefined
  /** `sys.inputs`. */
  readonly inputs?: Readonly<Record<string, unknown>> | undefined
  /** Values and functions that the document sees as globals. */
  readonly scope?: Readonly<Record<string, unknown>> | undefined
  readonly allowDangerousHtml?: boolean | undefined
  /** Whether WebAssembly plugins may run. The default is `true`. */
  readonly plugins?: boolean | undefined
  /** Put before each id that the document makes. */
  readonly idPrefix?: string | undefined
  readonly fontPaths?: readonly string[] | undefined
  /** Font files, for where there is no disk. */
  readonly fonts?: readonly Uint8Array[] | undefined
  /** The moment of `datetime.today()`. */
  readonly now?: Date | undefined
  readonly limits?: Readonly<Partial<Limits>> | undefined
  /** The layout stage, for `measure` and `html.frame`. */
  readonly measurer?: Lazy<Measurer> | undefined
  /** How to read a `.md` file that the document includes. */
  readonly parseMarkdown?: ((text: string) => Root) | undefined
}
