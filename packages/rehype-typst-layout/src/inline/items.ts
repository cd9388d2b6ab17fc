// A paragraph as one string, in which each thing that is not text has a stand-in, and the items that cover it.
import type {Realized, Tag} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import type {Config} from './config.js'
import type {Glyphs} from './glyph.js'
import type {TextSetting} from './setting.js'

/** Stands in for a box or a part of an equation. */
export const OBJECT = '\ufffc'
/** Stands in for a justified line break. */
export const LINE_SEPARATOR = '\u2028'

export interface Range {
  readonly start: number
  readonly end: number
}

/** Text in one style, direction and script. */
export interface TextRange extends Range {
  readonly setting: TextSetting
  readonly rightToLeft: boolean
  readonly script: string | undefined
}

export interface ShapedText extends TextRange, Glyphs {
  readonly kind: 'text'
  /** A hyphen that line breaking added. It has no place in the paragraph's string. */
  readonly isHyphen: boolean
}

export type Inset =
  | {readonly kind: 'space'; readonly amount: number; readonly weak: boolean}
  | {readonly kind: 'fraction'; readonly share: number; readonly box: Realized | undefined}
  | {readonly kind: 'frame'; readonly frame: Frame}
  | {readonly kind: 'tag'; readonly tag: Tag}
  | {readonly kind: 'isolate'}
  /** Spaces at a line's end in a style of their own. They take no room, but what precedes them does not hang over. */
  | {readonly kind: 'trimmed'}

export type InlineItem = ShapedText | (Inset & Range)

export interface Paragraph {
  readonly config: Config
  readonly text: string
  readonly items: readonly InlineItem[]
  /** Each character's embedding level, where not all of the text runs in the paragraph's direction. */
  readonly levels: Uint8Array | undefined
}

/** The first item that ends after an offset, or the number of items. */
export function itemIndexAt(items: readonly InlineItem[], offset: number): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (items[middle].end <= offset) low = middle + 1
    else high = middle
  }
  return low
}

/** The width of what is not text, before any stretching. */
export function insetWidth(item: Inset): number {
  return item.kind === 'space' ? item.amount : item.kind === 'frame' ? item.frame.width : 0
}
