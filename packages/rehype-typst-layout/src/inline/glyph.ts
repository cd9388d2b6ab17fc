import type {Font} from '../fonts/index.js'

/** Lengths are in em. Glyphs are shared between all uses of a word, so a change makes a new one. */
export interface Glyph {
  readonly font: Font
  /** 0 if no font has the character. */
  readonly id: number
  /** The first character of its cluster. */
  readonly character: number
  /** The advance and offset that the font gives. */
  readonly natural: number
  readonly offsetX: number
  readonly offsetY: number
  /** The advance with tracking and all other spacing, and how far that spacing moves the glyph to the right. */
  readonly advance: number
  readonly nudge: number
  readonly isSafeToBreak: boolean
  /** How much justification may add after it, and take from each side. */
  readonly stretch: number
  readonly shrinkLeft: number
  readonly shrinkRight: number
  /** Whether it takes a share of the room that is left when a line has stretched to its limit. */
  readonly isJustifiable: boolean
  readonly shift: GlyphShift | undefined
}

/** How one font makes a subscript or a superscript: with a feature, or by scaling and moving. */
export interface GlyphShift {
  readonly feature: string | undefined
  readonly scale: number
  readonly right: number
  readonly rise: number
  /** The glyph is a capital that stands for a small capital. */
  readonly isCapitalized?: boolean
}

/** Glyphs in the order of the text, which for right-to-left text is not that of the page. */
export interface Glyphs {
  readonly glyphs: Glyph[]
  /** For each glyph, where its cluster starts in the paragraph's string. */
  readonly starts: number[]
}

export const SPACE = 0x20
export const NO_BREAK_SPACE = 0xa0
export const IDEOGRAPHIC_SPACE = 0x3000

export function isSpace(character: number): boolean {
  return character === SPACE || character === NO_BREAK_SPACE || character === IDEOGRAPHIC_SPACE
}

export function glyphSize(glyph: Glyph, fontSize: number): number {
  return glyph.shift ? glyph.shift.scale * fontSize : fontSize
}

/** The first glyph whose cluster starts at an offset or after it. */
export function glyphIndexAt(starts: readonly number[], offset: number): number {
  let low = 0
  let high = starts.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (starts[middle] < offset) low = middle + 1
    else high = middle
  }
  return low
}
