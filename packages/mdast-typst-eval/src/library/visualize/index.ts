import type {Member} from '../../values/scope.js'
import {colorMembers} from './color.js'
import {curveElement} from './curve.js'
import {gradientDeclaration} from './gradient.js'
import {imageElement} from './image.js'
import {lineElement} from './line.js'
import {polygonElement} from './polygon.js'
import {circleElement, ellipseElement, rectElement, squareElement} from './shape.js'
import {strokeDeclaration} from './stroke.js'
import {tilingDeclaration} from './tiling.js'

export type {SideStrokes} from '../../declare/paint.js'
export * from '../../values/color.js'
export * from '../../values/gradient.js'
export * from '../../values/stroke.js'
export * from '../../values/tiling.js'
export * from './curve.js'
export * from './geometry.js'
export * from './image.js'
export {type ImageContent, type ImageInfo, imageInfo} from './image-info.js'
export {imageSource, toBase64} from './image-url.js'
export * from './line.js'
export * from './polygon.js'
export * from './shape.js'
export {tileSite} from './tiling.js'

/** This chapter's global names. */
export const visualizeMembers: readonly Member[] = [
  ...colorMembers,
  gradientDeclaration,
  strokeDeclaration,
  tilingDeclaration,
  ['pattern', tilingDeclaration, '`pattern` is now called `tiling`'],
  circleElement,
  curveElement,
  ellipseElement,
  imageElement,
  lineElement,
  polygonElement,
  rectElement,
  squareElement
]
