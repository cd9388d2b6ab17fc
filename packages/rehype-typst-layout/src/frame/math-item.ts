import type {Element} from 'hast'
import type {Paint} from 'mdast-typst-eval/internal'
import type {Font} from '../fonts/font.js'

/** An equation, or a part of one, that the browser draws. It is placed by its top left. */
export interface MathItem {
  readonly kind: 'math'
  /** A new `math` element. It inherits its font, its size and its colour. */
  write(): Element
  readonly font: Font
  /** In points. */
  readonly size: number
  readonly fill: Paint
  readonly width: number
  readonly height: number
  /** From the top: where the element's own baseline belongs. */
  readonly baseline: number
}
