import type {MathNode} from 'mdast-typst-eval/internal-math'
import type {Font} from '../fonts/index.js'
import type {Frame} from '../frame/frame.js'

/** A fragment inside another: its left edge, and how far its baseline lies below the outer one. */
export interface Part {
  readonly x: number
  readonly y: number
  readonly fragment: Fragment
}

/** A glyph of a font, at a size in points. */
export interface SizedGlyph {
  readonly font: Font
  readonly id: number
  readonly size: number
}

/** A measured piece of an equation. Lengths are in points. */
export class Fragment {
  parts: readonly Part[] = []
  /** How far its top leans beyond its foot. */
  italics = 0
  /** Where accents attach, from its left edge. */
  topAnchor: number
  bottomAnchor: number
  /** Its reach without accents, by which scripts are placed. */
  baseAscent: number
  baseDescent: number
  /** Scripts keep their usual height on it, as on any letter, where they would follow a tall shape. */
  isTextLike = false
  headroom: number | undefined = undefined
  glyph: SizedGlyph | undefined = undefined
  /** What is painted as it is anywhere else on the page, in place of MathML. */
  frame: Frame | undefined = undefined
  node: MathNode | undefined = undefined

  constructor(
    readonly width: number,
    public ascent: number,
    public descent: number
  ) {
    this.topAnchor = width / 2
    this.bottomAnchor = width / 2
    this.baseAscent = ascent
    this.baseDescent = descent
  }

  get height(): number {
    return this.ascent + this.descent
  }

  holding(...parts: Part[]): this {
    this.parts = parts
    return this
  }

  /** Move it so that its middle lies at a height above the baseline. */
  centerOn(axis: number): this {
    const rise = this.height / 2 + axis - this.ascent
    this.ascent += rise
    this.descent -= rise
    this.baseAscent = this.ascent
    this.baseDescent = this.descent
    this.parts = this.parts.map((part) => ({...part, y: part.y - rise}))
    return this
  }
}

export function partAt(x: number, y: number, fragment: Fragment): Part {
  return {x, y, fragment}
}

/** The largest of some numbers, and at least 0. */
export function largest<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0)
}
