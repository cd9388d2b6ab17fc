import type {Paint} from 'mdast-typst-eval/internal'
import type {Font} from '../fonts/font.js'
import type {FixedStroke, LinkItem, Role} from './items.js'

/** What all text in one style shares. */
export interface TextLook {
  readonly fill: Paint
  readonly stroke: FixedStroke | null
  readonly language: string
  readonly features: ReadonlyMap<string, number>
  /** The innermost of the HTML elements around the text. */
  readonly mark: Role | null
  readonly link: LinkItem['destination'] | null
}

/**
 * A run of text that a browser shapes as we did, given the same font and spacing. It is placed at the left end of its
 * baseline, and lies directly in the frame of its line. Lengths are in points.
 */
export interface TextItem {
  readonly kind: 'text'
  readonly text: string
  /** How far the browser advances over it. */
  readonly width: number
  /** The width of the spaces at its left. */
  readonly indent: number
  readonly font: Font
  readonly size: number
  readonly look: TextLook
  readonly letterSpacing: number
  readonly wordSpacing: number
  readonly rightToLeft: boolean
  /** `sups` or `subs`, where the font's own glyphs raise or lower it. */
  readonly feature: string | undefined
  /** A `hyphen` was added by line breaking. For `missing` text, no font has glyphs. `capitals` shows in upper case. */
  readonly variety: 'plain' | 'hyphen' | 'missing' | 'capitals'
  /** What stands between its line and the next in the source: a space, a line feed or nothing. */
  readonly lineEnd: ' ' | '\n' | ''
}
