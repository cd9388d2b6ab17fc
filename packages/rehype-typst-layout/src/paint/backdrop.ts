import type {PaintBox} from 'mdast-typst-eval/internal'
import {compose, type Transform, translation} from '../frame/transform.js'

/** The nearest container frame, which a gradient or a tiling may span. */
export interface Backdrop extends PaintBox {
  /** From the space of the box to that of what is painted, where a transformation lies between them. */
  readonly transform?: Transform | undefined
}

/** A backdrop as seen from another origin. */
export function moved(backdrop: Backdrop, origin: {readonly x: number; readonly y: number}): Backdrop {
  const {x, y, width, height, transform} = backdrop
  if (!transform) return {x: x - origin.x, y: y - origin.y, width, height}
  return {...backdrop, transform: compose(translation(-origin.x, -origin.y), transform)}
}

/** A backdrop as seen from within a group, whose transformation includes its position. */
export function within(backdrop: Backdrop, [a, b, c, d, x, y]: Transform): Backdrop {
  const shifted = moved(backdrop, {x, y})
  const determinant = a * d - b * c
  if (determinant === 0 || (a === 1 && b === 0 && c === 0 && d === 1)) return shifted
  const inverse: Transform = [d / determinant, -b / determinant, -c / determinant, a / determinant, 0, 0]
  return {...shifted, transform: shifted.transform ? compose(inverse, shifted.transform) : inverse}
}
