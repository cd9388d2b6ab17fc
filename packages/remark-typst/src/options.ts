import type {Limits} from 'mdast-typst-eval'

type FileContents = Uint8Array | string | null | undefined

/**
 * Files of your own. A path is `/data/a.csv` in the project, or `@preview/name:1.2.3/lib.typ` in a package. Give nothing
 * for a file that does not exist.
 */
export type Files =
  | ((path: string) => FileContents | Promise<FileContents>)
  | ReadonlyMap<string, FileContents>
  | Readonly<Record<string, FileContents>>

/** An image file that a document shows. */
export interface ImageFile {
  /** As `files` would be asked for it. */
  readonly path: string
  /** Where it is on disk, if it is. */
  readonly diskPath: string | undefined
  readonly bytes: Uint8Array
}

export interface DownloadProgress {
  /** Such as `@preview/name:1.2.3`. */
  readonly package: string
  readonly received: number
  readonly total: number | undefined
  readonly done: boolean
}

export interface DownloadOptions {
  /** The URL below which `preview/name-version.tar.gz` is found. The default is Typst's own registry. */
  readonly registry?: string | undefined
  /** Milliseconds for one attempt. The default is 30,000. */
  readonly timeout?: number | undefined
  /** Further attempts after a failure that may pass. The default is 2. */
  readonly retries?: number | undefined
  readonly onProgress?: ((progress: DownloadProgress) => void) | undefined
}

export interface Options {
  /** The language of the file. The default is `'typst'` for a `.typ` path, else `'markdown'`. */
  readonly syntax?: 'typst' | 'markdown' | undefined
  /** `false` is strict Typst. */
  readonly announcements?: boolean | undefined
  /** In Markdown, turn constructs off. */
  readonly constructs?:
    | Readonly<Partial<Record<'code' | 'math' | 'enum' | 'terms' | 'raw' | 'labels', boolean>>>
    | undefined
  /** `false` leaves the syntax tree, for linters and formatters. */
  readonly evaluate?: boolean | undefined
  /** What `/` means. Nothing outside it is read. The default is the file's `cwd` if that holds it, else its folder. */
  readonly root?: string | undefined
  /** `sys.inputs`. A file's `data.typstInputs` adds to it. */
  readonly inputs?: Readonly<Record<string, unknown>> | undefined
  /** Values and functions that the document sees as globals. */
  readonly scope?: Readonly<Record<string, unknown>> | undefined
  /** Files of your own, in place of the disk. */
  readonly files?: Files | undefined
  /** A folder of `namespace/name/version`. The default is Typst's own data and cache folders. */
  readonly packagePath?: string | undefined
  /** Fetch missing `@preview` packages into the cache. */
  readonly download?: boolean | DownloadOptions | undefined
  /** Font folders, searched before the bundled fonts. */
  readonly fontPaths?: readonly string[] | undefined
  /** Font files, for where there is no disk. */
  readonly fonts?: readonly Uint8Array[] | undefined
  /**
   * `'link'`, the default, refers to an image by its path from the document; images of packages are embedded.
   * `'embed'` puts every image in the page. A function gives a URL, or nothing to embed the image.
   */
  readonly images?: 'link' | 'embed' | ((image: ImageFile) => string | undefined) | undefined
  /** Keep the scripts, frames, event handlers and script URLs that the document asks for. */
  readonly allowDangerousHtml?: boolean | undefined
  /** `false` refuses WebAssembly plugins. */
  readonly plugins?: boolean | undefined
  /** Put before each id that the document makes. */
  readonly idPrefix?: string | undefined
  /** The moment of `datetime.today()`. */
  readonly now?: Date | undefined
  readonly limits?: Readonly<Partial<Limits>> | undefined
}
