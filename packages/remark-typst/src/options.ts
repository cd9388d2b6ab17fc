import type {EvaluateOptions} from 'mdast-typst-eval'

export interface Options extends Omit<EvaluateOptions, 'world' | 'measurer' | 'parseMarkdown'> {
  /** `false` leaves the syntax tree. */
  readonly evaluate?: boolean | undefined
  /** What `/` means. Nothing outside it is read. */
  readonly root?: string | undefined
  /** A folder of `namespace/name/version`. */
  readonly packagePath?: string | undefined
}
