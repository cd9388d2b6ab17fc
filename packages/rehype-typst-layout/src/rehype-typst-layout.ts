import type {Root} from 'hast'
import type {EvaluateOptions} from 'mdast-typst-eval'
import type {DeferredDocument} from 'mdast-typst-eval/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'

/** Points, or a number with one of the units `pt`, `mm`, `cm`, `in` and `em`. */
export type PageLength = number | string

/** The look of the pages, wherever the document's own set rules say nothing else. */
export interface RehypeTypstLayoutOptions {
  /** One of Typst's paper names. The default is `'a4'`. */
  readonly paper?: string | undefined
  /** One length for all sides, or a length for some of them. The default is 2.5 cm on A4. */
  readonly margin?: PageLength | Readonly<Partial<Record<MarginSide, PageLength>>> | undefined
  /** A font family, or several in order of preference. */
  readonly font?: string | readonly string[] | undefined
  /** The default is 11 pt. */
  readonly fontSize?: PageLength | undefined
  /** A pattern for page numbers, such as `'1'` or `'1 / 1'`. By default there are none. */
  readonly numbering?: string | undefined
  /** Font folders, for a pipeline without `remarkTypst`. With it, give them to `remarkTypst`. */
  readonly fontPaths?: readonly string[] | undefined
}

type MarginSide = 'top' | 'right' | 'bottom' | 'left' | 'inside' | 'outside' | 'x' | 'y' | 'rest'

/** A page in `file.data.typst.pages`. All numbers are points. */
export interface PageData {
  readonly width: number
  readonly height: number
  /** Each run is placed from the page's top left to the start of its baseline. */
  readonly runs: readonly {readonly text: string; readonly x: number; readonly y: number}[]
}

export interface Paginated {
  readonly root: Root
  readonly pages: PageData[]
}

export interface Handover {
  /** Absent for Markdown with no Typst in it, whose images and fonts the options still give access to. */
  readonly document?: DeferredDocument | undefined
  readonly options: EvaluateOptions
}

declare module 'unified' {
  interface Data {
    /** With this there, `remarkTypst` leaves each file's evaluation to the layout stage. Unlike a tree's data, it survives `remark-rehype`. */
    typstHandover?: WeakMap<VFile, Handover> | undefined
  }
}

let stage: typeof import('./page/paginate.js') | undefined

/** Lay the document out on pages. Each becomes a `.typst-page` element and an entry in `file.data.typst.pages`. */
export function rehypeTypstLayout(
  this: Processor,
  options?: RehypeTypstLayoutOptions | null
): (tree: Root, file: VFile) => Root | Promise<Root> {
  const handovers = new WeakMap<VFile, Handover>()
  this.data('typstHandover', handovers)
  const settings = options ?? {}
  return (tree, file) => {
    const handover = handovers.get(file)
    const finish = ({root, pages}: Paginated): Root => {
      file.data.typst = {...file.data.typst, pages}
      return root
    }
    const result = stage
      ? stage.paginate(tree, file, settings, handover)
      : import('./page/paginate.js').then((loaded) => {
          stage = loaded
          return loaded.paginate(tree, file, settings, handover)
        })
    return result instanceof Promise ? result.then(finish) : finish(result)
  }
}
