// The functions of `calc` that round or divide integers, floats and decimals, each in its own way.
import {int, refine} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import {Decimal, divideRounding, magnitude} from '../../values/decimal.js'
import {Float, toInt, wholeToInt} from '../../values/number.js'
import {type Int, isInt} from '../../values/value.js'
import {floatOf, mixedKinds, type Numeric, numeric} from './numeric.js'

const value = required(numeric)
const division = {
  dividend: value,
  divisor: required(refine(numeric, (divisor) => floatOf(divisor) !== 0, 'the divisor must not be zero'))
}

interface Division {
  ints(dividend: bigint, divisor: bigint): bigint
  floats(dividend: number, divisor: number): number
  decimals(dividend: Decimal, divisor: Decimal): Numeric
}

function divide({dividend, divisor}: {dividend: Numeric; divisor: Numeric}, how: Division): Numeric {
  // Floats hold the remainders of 32-bit integers exactly, and tell their quotients apart.
  if (typeof dividend === 'number' && typeof divisor === 'number' && Math.abs(dividend) + Math.abs(divisor) < 2 ** 32) {
    return how.floats(dividend, divisor) + 0
  }
  if (isInt(dividend) && isInt(divisor)) return toInt(how.ints(BigInt(dividend), BigInt(divisor)))
  if (!(dividend instanceof Decimal || divisor instanceof Decimal)) {
    return new Float(how.floats(floatOf(dividend), floatOf(divisor)))
  }
  return how.decimals(Decimal.from(dividend) ?? mixedKinds(), Decimal.from(divisor) ?? mixedKinds())
}

const remainder: Division = {
  ints: (dividend, divisor) => dividend % divisor,
  floats: (dividend, divisor) => dividend % divisor,
  decimals: (dividend, divisor) => dividend.remainder(divisor)
}

const euclideanRemainder: Division = {
  ints: (dividend, divisor) => (dividend % divisor) + (dividend % divisor < 0n ? magnitude(divisor) : 0n),
  floats: (dividend, divisor) =>
    dividend % divisor < 0 ? (dividend % divisor) + Math.abs(divisor) : dividend % divisor,
  decimals(dividend, divisor) {
    const rest = dividend.remainder(divisor)
    return rest.mantissa < 0n ? rest.plus(divisor.mantissa < 0n ? divisor.negate() : divisor) : rest
  }
}

const euclideanQuotient: Division = {
  ints: (dividend, divisor) => divideRounding(dividend, divisor, divisor > 0n ? 'floor' : 'ceil'),
  floats: (dividend, divisor) => Math.trunc(dividend / divisor) - (dividend % divisor < 0 ? Math.sign(divisor) : 0),
  decimals: (dividend, divisor) =>
    Decimal.fromInt(dividend.dividedBy(divisor).toInteger(divisor.mantissa > 0n ? 'floor' : 'ceil'))
}

const flooredQuotient: Division = {
  ints: (dividend, divisor) => divideRounding(dividend, divisor, 'floor'),
  floats: (dividend, divisor) => Math.floor(dividend / divisor),
  decimals: (dividend, divisor) => dividend.dividedBy(divisor)
}

function toWhole(number: Numeric, rounding: 'floor' | 'ceil' | 'trunc'): Int {
  if (number instanceof Float) return wholeToInt(Math[rounding](number.value))
  return number instanceof Decimal ? toInt(number.toInteger(rounding)) : number
}

function roundFloat(number: number, digits: number): number {
  // From fifteen digits on, scaling would lose more than rounding removes.
  if (!Number.isFinite(number) || digits >= 15 || (digits >= 0 && Math.abs(number) >= 2 ** 53)) return number
  if (digits < -308) return number * 0
  const unit = Number(`1e${Math.abs(digits)}`)
  const size = Math.round(digits < 0 ? Math.abs(number) / unit : Math.abs(number) * unit)
  return Math.sign(number) * (digits < 0 ? size * unit : size / unit)
}

export const roundingFunctions = [
  /** The nearest integer that is not above the number. */
  defineFunction('floor', {value}, ({value}) => toWhole(value, 'floor')),

  /** The nearest integer that is not below the number. */
  defineFunction('ceil', {value}, ({value}) => toWhole(value, 'ceil')),

  /** The integer before the point. */
  defineFunction('trunc', {value}, ({value}) => toWhole(value, 'trunc')),

  /** The part after the point, with the number's sign. */
  defineFunction('fract', {value}, ({value}) => {
    if (value instanceof Float) return new Float(value.value - Math.trunc(value.value))
    return value instanceof Decimal ? value.plus(Decimal.fromInt(-value.toInteger('trunc'))) : 0
  }),

  /** The number rounded to `digits` after the point, or before it if negative. Halves go away from zero. */
  defineFunction('round', {value, digits: named(int, 0)}, ({value, digits}) => {
    if (value instanceof Float) return new Float(roundFloat(value.value, digits))
    if (value instanceof Decimal) return value.rounded(digits)
    return digits >= 0 ? value : toInt(Decimal.fromInt(value).rounded(digits).mantissa)
  }),

  /** What is left of a division, with the sign of the dividend. */
  defineFunction('rem', division, (given) => divide(given, remainder)),

  /** The quotient that leaves a remainder that is not negative. */
  defineFunction('div-euclid', division, (given) => divide(given, euclideanQuotient)),

  /** What is left of a division, never negative. */
  defineFunction('rem-euclid', division, (given) => divide(given, euclideanRemainder)),

  /** The quotient, rounded down to an integer. */
  defineFunction('quo', division, (given) => toWhole(divide(given, flooredQuotient), 'floor'))
]
