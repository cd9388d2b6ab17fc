import type {RootedPath} from '../values/path.js'

/** The text of one file. */
export interface Source {
  readonly file: RootedPath
  readonly text: string
}

/** A range of a source, in UTF-16 offsets. A syntax node has one span object, so spans compare by identity. */
export class Span {
  constructor(
    readonly source: Source,
    readonly start: number,
    readonly end: number
  ) {}

  contains(other: Span): boolean {
    return this.source === other.source && this.start <= other.start && other.end <= this.end
  }
}

export interface Spanned<T> {
  readonly value: T
  readonly span: Span | undefined
}
