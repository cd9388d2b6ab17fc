import type {Element} from 'hast'

/** An equation, or a part of one, that the browser draws. It is placed by its top left. */
export interface MathItem {
  readonly kind: 'math'
  readonly element: Element
  readonly width: number
  readonly height: number
  readonly baseline: number
}
