// The sizes of a grid's columns and rows. The browser decides them; these are the estimates that guide it.
import type {GridAxis, GridCell} from '../library/layout/grid-cells.js'
import type {TrackSize} from '../library/layout/grid-parts.js'
import {Fraction, Relative} from '../values/length.js'
import type {WebNode} from './node.js'

/** In points: what a page's text gets on a phone. */
export const PHONE_WIDTH = 245

/** In font sizes. */
const CHARACTER_WIDTH = 0.48
/** In characters: running text is hard to read in a narrower column. */
const SHORTEST_LINE = 18
const LONGEST_LINE = 100
const SAMPLED_ROWS = 40
const FIRST_IDEOGRAPH = '\u2e80'

function fixedSize(track: TrackSize, size: number, whole: number): number {
  return track instanceof Relative ? Math.max(0, track.resolve(size, whole)) : 0
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}

export function gutterTotal({gutters}: GridAxis, size: number, whole: number): number {
  return sum(gutters.map((gutter) => fixedSize(gutter, size, whole)))
}

/** The sizes in print, in points. An `auto` track has its `natural` size if that is known, and else all that is left. */
export function printedSizes(axis: GridAxis, size: number, whole: number, natural?: readonly number[]): number[] {
  const {sizes, gutters} = axis
  const taken = sum(sizes.map((track) => fixedSize(track, size, whole))) + gutterTotal(axis, size, whole)
  const free = Math.max(0, whole - taken)
  const automatic = sum(sizes.map((track, index) => (typeof track === 'object' ? 0 : (natural?.[index] ?? 0))))
  const shares = sum([...sizes, ...gutters].map((track) => (track instanceof Fraction ? track.value : 0)))
  const perShare = Math.max(free / 4, free - automatic) / shares
  return sizes.map((track, index) => {
    if (track instanceof Fraction) return shares > 0 ? track.value * perShare : 0
    return track instanceof Relative ? fixedSize(track, size, whole) : (natural?.[index] ?? free)
  })
}

function leadingText(nodes: readonly WebNode[], before = ''): string {
  let text = before
  for (const node of nodes) {
    if (text.length > LONGEST_LINE) break
    // Code is set in wider letters, and mostly has no place to break.
    if (node.type === 'inlineCode') text += node.value.slice(0, LONGEST_LINE).replace(/\S{4}/g, '$&_')
    else if ('value' in node) text += node.value.slice(0, LONGEST_LINE)
    else if (node.type === 'break') text += '\n'
    else if ('children' in node) text = leadingText(node.children, text) + (node.type === 'paragraph' ? '\n' : '')
  }
  return text
}

/** The most characters in a line, and in a part of one that cannot break. */
function longestRuns(text: string): [line: number, word: number] {
  let [line, word, lineStart, wordStart] = [0, 0, 0, 0]
  for (let index = 0; index < text.length; index++) {
    const character = text[index]
    if (character === '\n') lineStart = index + 1
    if (character <= ' ' || character === '-' || character >= FIRST_IDEOGRAPH) wordStart = index + 1
    line = Math.max(line, index + 1 - lineStart)
    word = Math.max(word, index + 1 - wordStart)
  }
  return [line, word]
}

/** What the text in the first rows says about each column, in points. */
export class ColumnDemands {
  /** The width at which nothing wraps. */
  readonly natural: number[]
  /** The width below which it reads badly. */
  readonly least: number[]

  constructor(
    count: number,
    private readonly size: number
  ) {
    this.natural = new Array<number>(count).fill(0)
    this.least = new Array<number>(count).fill(0)
  }

  add({x, y, colspan, look}: GridCell, nodes: readonly WebNode[]): void {
    if (y >= SAMPLED_ROWS || colspan > 1) return
    const {natural, least, size} = this
    const inset = (look.inset.left?.resolve(size, 0) ?? 0) + (look.inset.right?.resolve(size, 0) ?? 0)
    const [line, word] = longestRuns(leadingText(nodes))
    const character = CHARACTER_WIDTH * size
    natural[x] = Math.max(natural[x], inset + line * character)
    least[x] = Math.max(least[x], inset + Math.max(word, Math.min(line / 2, SHORTEST_LINE)) * character)
  }

  isProse(x: number): boolean {
    return this.natural[x] > 1.5 * SHORTEST_LINE * CHARACTER_WIDTH * this.size
  }
}
