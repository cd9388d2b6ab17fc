import type {Point, Position} from 'unist'
import type {Source, Span} from '../engine/span.js'

/** Turns spans of one source into unist positions. */
export class Positions {
  private readonly lineStarts = [0]
  private line = 0

  constructor(readonly source: Source) {
    const lineEnd = /\r\n?|\n/g
    while (lineEnd.test(source.text)) this.lineStarts.push(lineEnd.lastIndex)
  }

  /** Nothing for a span in another file. */
  of(span: Span | undefined): Position | undefined {
    return span?.source === this.source ? this.between(span.start, span.end) : undefined
  }

  between(start: number, end: number): Position {
    return {start: this.point(start), end: this.point(end)}
  }

  private point(offset: number): Point {
    const {lineStarts} = this
    // Most questions are about the same line as the last one.
    if (offset < lineStarts[this.line] || offset >= (lineStarts[this.line + 1] ?? Number.POSITIVE_INFINITY)) {
      let [low, high] = [0, lineStarts.length - 1]
      while (low < high) {
        const middle = (low + high + 1) >>> 1
        if (lineStarts[middle] <= offset) low = middle
        else high = middle - 1
      }
      this.line = low
    }
    return {line: this.line + 1, column: offset - lineStarts[this.line] + 1, offset}
  }
}
