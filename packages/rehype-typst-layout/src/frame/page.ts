import type {PageInfo, Paint} from 'mdast-typst-eval/internal'
import type {Frame} from './frame.js'

/** A finished page. Its frame has the page's size, and holds the margins' content too. */
export interface Page extends PageInfo {
  readonly frame: Frame
  /** Nothing for a transparent page. */
  readonly fill: Paint | null
  /** How far the sheet reaches beyond the frame on each side. */
  readonly bleed: {readonly left: number; readonly top: number; readonly right: number; readonly bottom: number}
  /** The page counter's value here. */
  readonly number: number
}
