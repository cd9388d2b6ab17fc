import {autoOr, bool, either, instanceOf, natural, oneOf, positive, refine, spanned} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {angle, direction, pairOf, ratio} from '../../declare/geometry.js'
import {external, named, remaining, required, variadic} from '../../declare/parameters.js'
import {at, fail} from '../../engine/error.js'
import type {Spanned} from '../../engine/span.js'
import {type Angle, deg} from '../../values/angle.js'
import {type Color, type ColorSpace, mixingSpace} from '../../values/color.js'
import {positiveDegrees} from '../../values/color-space.js'
import {Gradient, type GradientShape, type GradientStop, gradientType} from '../../values/gradient.js'
import {Ratio} from '../../values/length.js'
import type {ValuesOf} from '../../values/parameter.js'
import {auto, type Value} from '../../values/value.js'
import {colorSpace, colorWith, unitRatio} from './color-constructors.js'

export const paintRelative = autoOr(oneOf('self', 'parent'))

type GivenStop = Spanned<readonly [Color, Ratio | undefined]>

function readOffsets(given: readonly GivenStop[]): number[] {
  if (given.every(({value}) => !value[1])) return given.map((_, index) => index / (given.length - 1))
  let previous = Number.NEGATIVE_INFINITY
  const offsets = given.map(({value: [, offset], span}) => {
    if (!offset) return fail('this stop needs an offset, since another has one', {span})
    if (offset.value < previous) fail('this offset is lower than the one before it', {span})
    previous = offset.value
    return offset.value
  })
  const outside = offsets.findIndex((offset) => offset < 0 || offset > 1)
  if (outside >= 0) fail('an offset must be from 0% to 100%', {span: given[outside].span})
  if (offsets[0] !== 0) fail('the first stop must be at 0%', {span: given[0].span})
  if (previous !== 1) fail('the last stop must be at 100%', {span: given.at(-1)?.span})
  return offsets
}

const common = {
  stops: variadic(spanned(colorWith(ratio))),
  space: named(autoOr(colorSpace), auto),
  relative: named(paintRelative, auto)
}

function create(shape: GradientShape, {stops, space: givenSpace, relative}: ValuesOf<typeof common>): Gradient {
  if (stops.length < 2) fail('a gradient needs two stops or more', {hints: ['for one color, use that color itself']})
  const space: ColorSpace = givenSpace === auto ? mixingSpace(stops.map(({value}) => value[0])) : givenSpace
  const offsets = readOffsets(stops)
  const converted = stops.map(({value, span}, index) => ({
    color: at(span, () => value[0].to(space)),
    offset: offsets[index]
  }))
  return new Gradient(shape, converted, space, relative === auto ? undefined : relative)
}

const half = new Ratio(0.5)
const center = named(pairOf(ratio), [half, half])
const shares = ([x, y]: readonly [Ratio, Ratio]): [number, number] => [x.value, y.value]
const directionAngles = {ltr: 0, ttb: 90, rtl: 180, btt: 270}

/** A gradient along a line, given by an `angle` or a `dir`. */
const linear = defineFunction(
  'linear',
  {...common, dir: external(direction), angle: external(angle), args: remaining()},
  (given) => {
    const turn =
      given.args.named('angle', angle) ?? deg(directionAngles[given.args.named('dir', direction)?.name ?? 'ltr'])
    return create({kind: 'linear', angle: turn}, given)
  }
)

/** A gradient from a focal circle out to an end circle. */
const radial = defineFunction(
  'radial',
  {
    ...common,
    center,
    radius: named(ratio, half),
    focalCenter: named(autoOr(pairOf(ratio)), auto),
    focalRadius: named(spanned(ratio))
  },
  (given) => {
    const [center, radius, focalRadius] = [
      shares(given.center),
      given.radius.value,
      given.focalRadius?.value.value ?? 0
    ]
    const focalCenter = given.focalCenter === auto ? center : shares(given.focalCenter)
    if (focalRadius > radius) fail('`focal-radius` must be less than `radius`', {span: given.focalRadius?.span})
    if (Math.hypot(focalCenter[0] - center[0], focalCenter[1] - center[1]) >= radius - focalRadius) {
      fail('the focal circle must lie within the end circle')
    }
    return create({kind: 'radial', center, radius, focalCenter, focalRadius}, given)
  }
)

/** A gradient that sweeps round a centre. */
const conic = defineFunction('conic', {...common, angle: named(angle, deg(0)), center}, (given) =>
  create({kind: 'conic', angle: given.angle, center: shares(given.center)}, given)
)

function withoutRepeats(stops: readonly GradientStop[]): GradientStop[] {
  return stops.filter(({color, offset}, at) => offset !== stops[at - 1]?.offset || !color.equals(stops[at - 1].color))
}

function sharpen(gradient: Gradient, steps: number, smoothness: number): Gradient {
  const blur = smoothness / (4 * steps)
  const bands = Array.from({length: steps}, (_, step) => {
    const color = gradient.sample(step / (steps - 1))
    return [
      {color, offset: step / steps + (step > 0 ? blur : 0)},
      {color, offset: (step + 1) / steps - (step < steps - 1 ? blur : 0)}
    ]
  })
  return gradient.withStops(withoutRepeats(bands.flat()))
}

function repeat(gradient: Gradient, times: number, mirror: boolean): Gradient {
  const mirrored = gradient.stops.map(({color, offset}) => ({color, offset: 1 - offset})).reverse()
  const rounds = Array.from({length: times}, (_, round) =>
    (mirror && round % 2 ? mirrored : gradient.stops).map(({color, offset}) => ({
      color,
      offset: (round + offset) / times
    }))
  )
  return gradient.withStops(withoutRepeats(rounds.flat()))
}

const self = required(instanceOf('gradient', Gradient))
const position = either(ratio, angle)
const stepCount = refine(natural, (count) => count >= 2, 'a sharp gradient needs two steps or more')
const toRatios = (values: readonly number[]): Value => values.map((value) => new Ratio(value))

/** The steps of work that one stop costs. */
const STOP_COST = 16

function sample(gradient: Gradient, where: Ratio | Angle): Color {
  return gradient.sample(where instanceof Ratio ? where.value : positiveDegrees(where.degrees) / 360)
}

/** A paint whose colour changes from place to place. */
export const gradientDeclaration = defineType(gradientType, {
  members: () => [
    linear,
    radial,
    conic,
    /** The gradient in bands of one colour each, with soft edges if `smoothness` is above zero. */
    defineFunction('sharp', {self, steps: required(stepCount), smoothness: named(unitRatio, 0)}, (given, {engine}) => {
      engine.budget.allocate(2 * given.steps * STOP_COST)
      return sharpen(given.self, given.steps, given.smoothness)
    }),
    /** The gradient several times in a row, every second time backwards if `mirror` is set. */
    defineFunction('repeat', {self, repetitions: required(positive), mirror: named(bool, false)}, (given, {engine}) => {
      engine.budget.allocate(given.repetitions * given.self.stops.length * STOP_COST)
      return repeat(given.self, given.repetitions, given.mirror)
    }),
    /** The function that made the gradient. */
    defineFunction('kind', {self}, ({self}) => ({linear, radial, conic})[self.shape.kind]),
    /** The pairs of colour and offset. */
    defineFunction('stops', {self}, ({self}, {engine}) => {
      engine.budget.allocate(self.stops.length)
      return self.stops.map(({color, offset}) => [color, new Ratio(offset)])
    }),
    /** The space in which the colours blend. */
    defineFunction('space', {self}, ({self}) => colorSpace.to(self.space)),
    /** Whose box the gradient is laid over. */
    defineFunction('relative', {self}, ({self}) => self.relative ?? auto),
    /** The angle of a linear or conic gradient, else `none`. */
    defineFunction('angle', {self}, ({self: {shape}}) => (shape.kind === 'radial' ? null : shape.angle)),
    /** The centre of a radial or conic gradient, else `none`. */
    defineFunction('center', {self}, ({self: {shape}}) => (shape.kind === 'linear' ? null : toRatios(shape.center))),
    /** The radius of a radial gradient's end circle, else `none`. */
    defineFunction('radius', {self}, ({self: {shape}}) => (shape.kind === 'radial' ? new Ratio(shape.radius) : null)),
    /** The centre of a radial gradient's focal circle, else `none`. */
    defineFunction('focal-center', {self}, ({self: {shape}}) =>
      shape.kind === 'radial' ? toRatios(shape.focalCenter) : null
    ),
    /** The radius of a radial gradient's focal circle, else `none`. */
    defineFunction('focal-radius', {self}, ({self: {shape}}) =>
      shape.kind === 'radial' ? new Ratio(shape.focalRadius) : null
    ),
    /** The colour at a ratio or an angle. */
    defineFunction('sample', {self, t: required(position)}, ({self, t}) => sample(self, t)),
    /** The colours at several ratios or angles. */
    defineFunction('samples', {self, ts: variadic(position)}, ({self, ts}) => ts.map((it) => sample(self, it)))
  ]
})
