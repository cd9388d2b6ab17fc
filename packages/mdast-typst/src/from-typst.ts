import type {Root} from 'mdast'
import type {DocumentOptions} from 'micromark-typst'
import {isParent, Kind, type Scan, scan} from 'micromark-typst/internal'
import type {Point, Position} from 'unist'
import {Builder} from './build/builder.js'
import {markup} from './build/markup.js'

/**
 * Parse Typst. It never throws: problems become `typstError` nodes and are listed in the root's `data.typstErrors`.
 * The root holds markup, or in the other modes, expressions or math.
 */
export function fromTypst(value: string | Uint8Array, options?: DocumentOptions | null): Root {
  const text = normalize(typeof value === 'string' ? value : new TextDecoder().decode(value))
  const locator = new Locator(text)
  const builder = new Builder(({start, end}) => text.slice(start.offset, end.offset))
  feed(builder, scan(text, options ?? {}), locator)
  const typstErrors = builder.takeDiagnostics()
  const root: Root = {type: 'root', children: markup(builder.stack), position: locator.position(0, text.length)}
  if (typstErrors.length > 0) root.data = {typstErrors}
  return root
}

/** As micromark does: a byte order mark is not counted, and NUL is replaced. */
function normalize(text: string): string {
  return (text.charCodeAt(0) === 0xfeff ? text.slice(1) : text).replaceAll('\0', '\ufffd')
}

function feed(builder: Builder, records: Scan, locator: Locator): void {
  const {Whitespace, Error: Failure} = Kind
  const {stack} = builder
  // The height of the stack before each record, which for a parent's first descendant is where its children start.
  const heights = new Int32Array(records.count)
  for (let record = 0; record < records.count; record++) {
    const kind = records.kindOf(record)
    const start = records.startOf(record)
    const end = records.endOf(record)
    heights[record] = stack.length
    if (builder.makesNode(kind)) {
      builder.leaf(kind, records.text.slice(start, end), locator.position(start, end))
    } else if (isParent(kind)) {
      builder.parent(kind, heights[records.firstOf(record)], locator.position(start, end))
    } else if (kind === Failure) {
      const problem = records.problemOf(record)
      if (problem) builder.error(problem, records.text.slice(start, end), locator.position(start, end))
    } else if (kind !== Whitespace) {
      stack.push(kind)
    }
  }
}

/** Finds the line and column of offsets, quickly when each is near the last. */
class Locator {
  private readonly lineStarts = [0]
  private line = 0
  private last: Point = {line: 1, column: 1, offset: 0}

  constructor(text: string) {
    if (text.includes('\r')) {
      for (const match of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(match.index + match[0].length)
    } else {
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1)
    }
    this.lineStarts.push(text.length + 1)
  }

  position(start: number, end: number): Position {
    // Neighbours share the point between them, which saves a quarter of the tree's objects.
    const from = start === this.last.offset ? this.last : this.point(start)
    if (end !== this.last.offset) this.last = this.point(end)
    return {start: from, end: this.last}
  }

  private point(offset: number): Point {
    const {lineStarts} = this
    if (offset < lineStarts[this.line]) this.line = this.search(offset, 0, this.line)
    else if (offset >= lineStarts[this.line + 1]) {
      this.line = offset < lineStarts[this.line + 2] ? this.line + 1 : this.search(offset, this.line, lineStarts.length)
    }
    return {line: this.line + 1, column: offset - lineStarts[this.line] + 1, offset}
  }

  private search(offset: number, from: number, to: number): number {
    let low = from
    let high = to
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (this.lineStarts[middle] <= offset) low = middle
      else high = middle
    }
    return low
  }
}
