import {noneOr} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {angle, pairOf, relative} from '../../declare/geometry.js'
import {stroke} from '../../declare/paint.js'
import {setting} from '../../declare/parameters.js'
import {deg} from '../../values/angle.js'
import {pt, type Relative, toRelative, zeroRelative} from '../../values/length.js'
import {foldStroke, Stroke} from '../../values/stroke.js'

/** A position as a document gives it: x and y, which may be shares of the container. */
export type RelativePoint = readonly [x: Relative, y: Relative]

export const relativePoint = pairOf(relative)

/** A straight line, to an `end` or else of a `length` at an `angle`. */
export const lineElement = defineElement('line', {
  start: setting(relativePoint, [zeroRelative, zeroRelative]),
  end: setting(noneOr(relativePoint), null),
  length: setting(relative, toRelative(pt(30))),
  angle: setting(angle, deg(0)),
  stroke: setting(stroke, new Stroke(), {fold: foldStroke})
})
