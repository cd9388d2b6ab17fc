import {anything, either, refine, spanned} from '../../declare/casts.js'
import {defineFunction, defineModule} from '../../declare/define.js'
import {angle, fraction, length, ratio} from '../../declare/geometry.js'
import {required, variadic} from '../../declare/parameters.js'
import {at, fail} from '../../engine/error.js'
import type {Spanned} from '../../engine/span.js'
import {Angle} from '../../values/angle.js'
import {Decimal} from '../../values/decimal.js'
import {compare} from '../../values/equality.js'
import {Length} from '../../values/length.js'
import {Float} from '../../values/number.js'
import {negate} from '../../values/operators.js'
import {isInt, type Value} from '../../values/value.js'
import {integerFunctions} from './calc-integer.js'
import {pow} from './calc-power.js'
import {realFunctions} from './calc-real.js'
import {roundingFunctions} from './calc-rounding.js'
import {floatOf, mixedKinds, type Numeric, numeric} from './numeric.js'

const values = variadic(spanned(anything))
const signedLength = refine(
  length,
  ({pt, em}) => pt === 0 || em === 0,
  'the sign of this length depends on the font size'
)

/** A number or a quantity without its sign. */
const abs = defineFunction(
  'abs',
  {value: required(spanned(either(numeric, signedLength, angle, ratio, fraction)))},
  ({value: {value, span}}) => {
    if (value instanceof Float) return new Float(Math.abs(value.value))
    if (isInt(value)) return value < 0 ? at(span, () => negate(value)) : value
    if (value instanceof Decimal) return value.isNegative ? value.negate() : value
    const size = value instanceof Length ? value.pt + value.em : value instanceof Angle ? value.radians : value.value
    return size < 0 ? value.negate() : value
  }
)

/** Numbers as the one type that holds them all. */
function unified(numbers: readonly Numeric[]): readonly Numeric[] {
  if (numbers.every(isInt)) return numbers
  if (numbers.some((number) => number instanceof Decimal)) return numbers.map((it) => Decimal.from(it) ?? mixedKinds())
  return numbers.map((number) => new Float(floatOf(number)))
}

/** The number, or the nearer of `min` and `max` if it lies outside them. */
const clamp = defineFunction(
  'clamp',
  {value: required(numeric), min: required(numeric), max: required(spanned(numeric))},
  (given) => {
    const [value, min, max] = unified([given.value, given.min, given.max.value])
    if (compare(min, max) > 0) fail('the maximum is below the minimum', {span: given.max.span})
    if (value instanceof Float && Number.isNaN(value.value)) return value
    return compare(value, min) < 0 ? min : compare(value, max) > 0 ? max : value
  }
)

/** The first of the values that lie furthest in a direction. */
function extreme(candidates: readonly Spanned<Value>[], direction: 1 | -1): Value {
  if (candidates.length === 0) fail('at least one value is needed', {ruleId: 'missing-argument'})
  return candidates.reduce((best, next) =>
    at(next.span, () => compare(next.value, best.value)) * direction > 0 ? next : best
  ).value
}

/** Functions and constants for calculating. */
export const calcModule = defineModule('calc', [
  abs,
  pow,
  ...realFunctions,
  ...integerFunctions,
  ...roundingFunctions,
  clamp,

  /** The least of some values. */
  defineFunction('min', {values}, ({values}) => extreme(values, -1)),

  /** The greatest of some values. */
  defineFunction('max', {values}, ({values}) => extreme(values, 1)),

  ['inf', new Float(Number.POSITIVE_INFINITY)],
  ['pi', new Float(Math.PI)],
  ['tau', new Float(2 * Math.PI)],
  ['e', new Float(Math.E)]
])
