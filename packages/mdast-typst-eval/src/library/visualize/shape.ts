import {autoOr, noneOr} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {length, relative, sides, sizing} from '../../declare/geometry.js'
import {foldSideStrokes, sideStrokes, stroke} from '../../declare/paint.js'
import {external, setting} from '../../declare/parameters.js'
import type {Args} from '../../values/args.js'
import {type Fraction, type Length, pt, type Relative, toRelative} from '../../values/length.js'
import {allSides, foldSides} from '../../values/sides.js'
import {foldOptionalStroke} from '../../values/stroke.js'
import {type Auto, auto} from '../../values/value.js'
import {bodySetting, fillSetting, marginsSetting, radiusSetting} from '../layout/container.js'

/** `auto` is a thin black line on a shape without a fill, and no line on one with a fill. */
export const outlineSetting = setting(autoOr(noneOr(stroke)), auto, {fold: foldOptionalStroke})

const sizeFields = {width: setting(autoOr(relative), auto), height: setting(sizing, auto)}
const bodyFields = {
  inset: setting(sides(relative), allSides(toRelative(pt(5))), {fold: foldSides}),
  outset: marginsSetting,
  body: bodySetting
}
const roundFields = {...sizeFields, fill: fillSetting, stroke: outlineSetting, ...bodyFields}
const corneredFields = {
  ...sizeFields,
  fill: fillSetting,
  stroke: setting(autoOr(sideStrokes), auto, {
    fold: (inner, outer) => (inner === auto || outer === auto ? inner : foldSideStrokes(inner, outer))
  }),
  radius: radiusSetting,
  ...bodyFields
}

interface Extent {
  readonly width: Relative | Auto | undefined
  readonly height: Relative | Fraction | Auto | undefined
}

/** With one size for both, `width` and `height` are left over, and so an error. */
function readExtent(args: Args, size: Length | Auto | undefined): Extent {
  if (size === undefined) return {width: args.named('width', autoOr(relative)), height: args.named('height', sizing)}
  const both = size === auto ? size : toRelative(size)
  return {width: both, height: both}
}

/** A rectangle, with content in it or without. */
export const rectElement = defineElement('rect', corneredFields)

/** A square, which grows to hold its content. */
export const squareElement = defineElement(
  'square',
  {size: external(autoOr(length)), ...corneredFields},
  {parse: (args) => readExtent(args, args.named('size', autoOr(length)))}
)

/** An ellipse, with content in it or without. */
export const ellipseElement = defineElement('ellipse', roundFields)

/** A circle, which grows to hold its content. */
export const circleElement = defineElement(
  'circle',
  {radius: external(length), ...roundFields},
  {
    parse(args) {
      const radius = args.named('radius', autoOr(length))
      return readExtent(args, radius === auto ? radius : radius?.times(2))
    }
  }
)
