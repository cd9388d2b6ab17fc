import type {Member} from '../../values/scope.js'
import {alignElement} from './align.js'
import {blockElement} from './block.js'
import {boxElement} from './box.js'
import {colbreakElement, columnsElement} from './columns.js'
import {gridElement} from './grid.js'
import {hideElement} from './hide.js'
import {layoutFunction, measureFunction} from './measure.js'
import {orientationMembers} from './orientation.js'
import {padElement} from './pad.js'
import {pagebreakElement, pageElement} from './page.js'
import {placeElement} from './place.js'
import {quantityTypes} from './quantities.js'
import {repeatElement} from './repeat.js'
import {hElement, vElement} from './spacing.js'
import {stackElement} from './stack.js'
import {moveElement, rotateElement, scaleElement, skewElement} from './transform.js'

export * from '../../values/alignment.js'
export * from '../../values/angle.js'
export * from '../../values/direction.js'
export * from '../../values/length.js'
export * from '../../values/sides.js'
export * from './align.js'
export * from './block.js'
export * from './box.js'
export * from './columns.js'
export * from './grid.js'
export * from './grid-cells.js'
export {resolvedCell} from './grid-looks.js'
export type {GridFields, TrackSize} from './grid-parts.js'
export * from './hide.js'
export * from './measure.js'
export * from './pad.js'
export * from './page.js'
export * from './place.js'
export * from './repeat.js'
export * from './spacing.js'
export * from './stack.js'
export * from './transform.js'

/** This chapter's global names. */
export const layoutMembers: readonly Member[] = [
  ...quantityTypes,
  ...orientationMembers,
  measureFunction,
  alignElement,
  blockElement,
  boxElement,
  colbreakElement,
  columnsElement,
  gridElement,
  hElement,
  hideElement,
  layoutFunction,
  moveElement,
  padElement,
  pageElement,
  pagebreakElement,
  placeElement,
  repeatElement,
  rotateElement,
  scaleElement,
  skewElement,
  stackElement,
  vElement
]
