import {either, int64, refine} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {Decimal} from '../../values/decimal.js'
import {Float, toInt} from '../../values/number.js'
import type {Int} from '../../values/value.js'
import {exactFloat, floatOf, mixedKinds, numeric} from './numeric.js'

const SMALLEST_NORMAL = 2 ** -1022

export function isNormal(value: number): boolean {
  return Number.isFinite(value) && Math.abs(value) >= SMALLEST_NORMAL
}

export function realResult(value: number): Float {
  return Number.isNaN(value) ? fail('the result is no real number') : new Float(value)
}

export const exponent = required(
  either(
    refine(int64, (value) => value >= -(2 ** 31) && value < 2 ** 31, 'this exponent does not fit in 32 bits'),
    refine(exactFloat, ({value}) => value === 0 || isNormal(value), 'an exponent must be finite and not subnormal')
  )
)

/** By repeated squaring, which rounds as Typst does. */
function raise<T>(base: T, power: number, one: T, times: (left: T, right: T) => T): T {
  let [result, square] = [one, base]
  for (let rest = power; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = times(result, square)
    if (rest > 1) square = times(square, square)
  }
  return result
}

function intPower(base: Int, power: number): Int {
  const rounded = typeof base === 'number' ? raise(base, power, 1, (left, right) => left * right) : Number.NaN
  if (Number.isSafeInteger(rounded)) return rounded
  return raise<Int>(base, power, 1, (left, right) => toInt(BigInt(left) * BigInt(right)))
}

function decimalPower(base: Decimal, power: number): Decimal {
  const one = Decimal.fromInt(1)
  const result = raise(base, Math.abs(power), one, (left, right) => left.times(right))
  const shown = Math.abs(power) > 2 ? result.trimmed() : result
  return power < 0 ? one.dividedBy(shown) : shown
}

function floatPower(base: number, power: Int | Float): number {
  if (base === Math.E) return Math.exp(floatOf(power))
  if (power instanceof Float || base === 2) return base ** floatOf(power)
  const result = raise(base, Math.abs(Number(power)), 1, (left, right) => left * right)
  return power < 0 ? 1 / result : result
}

/** A number raised to a power. Integers stay integers unless the exponent is negative. */
export const pow = defineFunction('pow', {base: required(numeric), exponent}, ({base, exponent}) => {
  if (floatOf(base) === 0 && floatOf(exponent) === 0) fail('zero to the power of zero has no value')
  if (base instanceof Decimal) return exponent instanceof Float ? mixedKinds() : decimalPower(base, Number(exponent))
  if (base instanceof Float || exponent instanceof Float || exponent < 0)
    return realResult(floatPower(floatOf(base), exponent))
  return intPower(base, Number(exponent))
})
