// Casts for what fills and outlines.
import {fail} from '../engine/error.js'
import {type Cast, castValue} from '../values/cast.js'
import {Color} from '../values/color.js'
import {Length, pt, zeroLength} from '../values/length.js'
import {foldSides, type Sides} from '../values/sides.js'
import {type Dash, dashToValue, foldOptionalStroke, isPaint, type Paint, Stroke} from '../values/stroke.js'
import {type Auto, auto, isArray, isDictionary} from '../values/value.js'
import {arrayOf, autoOr, either, float, instanceOf, noneOr, oneOf, record, valueCast} from './casts.js'
import {length, sides} from './geometry.js'

export const color = instanceOf('color', Color)
export const paint = valueCast<Paint>(['color', 'gradient', 'tiling'], (value) => (isPaint(value) ? value : undefined))

/** In points; 0 stands for a dot. */
const dashPresets = new Map([
  ['solid', []],
  ['dotted', [0, 2]],
  ['densely-dotted', [0, 1]],
  ['loosely-dotted', [0, 4]],
  ['dashed', [3, 3]],
  ['densely-dashed', [3, 2]],
  ['loosely-dashed', [3, 6]],
  ['dash-dotted', [3, 2, 0, 2]],
  ['densely-dash-dotted', [3, 1, 0, 1]],
  ['loosely-dash-dotted', [3, 4, 0, 4]]
])

const dashLengths = arrayOf(either(oneOf('dot'), length))
const dashParts = record({array: dashLengths, phase: length})

const dash: Cast<Dash> = {
  expected: [...[...dashPresets.keys()].map((name) => `"${name}"`), 'array', 'dictionary'],
  from(value, span) {
    if (isArray(value)) return {array: castValue(dashLengths, value, span), phase: zeroLength}
    const given = dashParts.from(value, span)
    if (given) return {array: given.array ?? fail('a dash pattern needs an `array`'), phase: given.phase ?? zeroLength}
    const preset = typeof value === 'string' ? dashPresets.get(value) : undefined
    return preset && {array: preset.map((size) => (size === 0 ? 'dot' : pt(size))), phase: zeroLength}
  },
  to: dashToValue
}

function inherited<T>(value: T | Auto | undefined): T | undefined {
  return value === auto ? undefined : value
}

/** The parts of a stroke, as its constructor and its dictionary take them. */
export const strokeParts = {
  paint: autoOr(paint),
  thickness: autoOr(length),
  cap: autoOr(oneOf('butt', 'round', 'square')),
  join: autoOr(oneOf('miter', 'round', 'bevel')),
  dash: autoOr(noneOr(dash)),
  miterLimit: autoOr(float)
}

const strokeRecord = record(strokeParts)

export function strokeFromParts(parts: NonNullable<ReturnType<typeof strokeRecord.from>>): Stroke {
  return new Stroke({
    paint: inherited(parts.paint),
    thickness: inherited(parts.thickness),
    cap: inherited(parts.cap),
    join: inherited(parts.join),
    dash: inherited(parts.dash),
    miterLimit: inherited(parts.miterLimit)
  })
}

/** A stroke, or a thickness, a paint or a dictionary of parts as one. */
export const stroke = valueCast<Stroke>(['length', ...paint.expected, 'dictionary', 'stroke'], (value, span) => {
  if (value instanceof Length) return new Stroke({thickness: value})
  if (isPaint(value)) return new Stroke({paint: value})
  if (isDictionary(value)) return strokeFromParts(castValue(strokeRecord, value, span))
  return value instanceof Stroke ? value : undefined
})

/** `null` is a side that is turned off, and `undefined` one that is inherited. */
export type SideStrokes = Sides<Stroke | null | undefined>

export const sideStrokes: Cast<SideStrokes> = sides(noneOr(stroke))

export function foldSideStrokes(inner: SideStrokes, outer: SideStrokes): SideStrokes {
  return foldSides<Stroke | null>(inner, outer, foldOptionalStroke)
}
