import {fail} from '../engine/error.js'
import {floatType, type Int, isInt, ObjectValue, type Type, type Value} from './value.js'

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER)

/** An exact result in its normal form. It fails outside 64 bits. */
export function toInt(value: bigint): Int {
  if (-MAX_SAFE <= value && value <= MAX_SAFE) return Number(value)
  if (BigInt.asIntN(64, value) !== value) fail('the result does not fit in a 64-bit integer', {ruleId: 'overflow'})
  return value
}

export const MAX_INT = 2n ** 63n - 1n
export const MIN_INT = -(2n ** 63n)

/** A whole float as an integer. It fails outside 64 bits, and NaN is zero. */
export function wholeToInt(whole: number): Int {
  if (Number.isSafeInteger(whole)) return whole + 0
  return Number.isNaN(whole) ? 0 : toInt(Math.abs(whole) < 2 ** 63 ? BigInt(whole) : MAX_INT + 1n)
}

/** Floats are boxed, so that a bare `number` is always an integer. */
export class Float extends ObjectValue {
  constructor(readonly value: number) {
    super()
  }

  get type(): Type {
    return floatType
  }

  repr(): string {
    const {value} = this
    if (Number.isNaN(value)) return 'float.nan'
    if (!Number.isFinite(value)) return value < 0 ? '-float.inf' : 'float.inf'
    const size = Math.abs(value)
    if (size >= 1e16 || (size < 1e-4 && size > 0)) return value.toExponential().replace('e+', 'e')
    return Number.isInteger(value) ? `${Object.is(value, -0) ? '-0' : value}.0` : String(value)
  }

  override equals(other: Value): boolean {
    return this.value === toNumber(other)
  }

  override compare(other: Value): number | undefined {
    const number = toNumber(other)
    return number === undefined ? undefined : compareNumbers(this.value, number)
  }

  override negate(): Value {
    return new Float(-this.value)
  }
}

/** The number in an integer or a float. */
export function toNumber(value: Value): number | undefined {
  if (value instanceof Float) return value.value
  return isInt(value) ? Number(value) : undefined
}

export function compareNumbers(left: number, right: number): number {
  if (Number.isNaN(left) || Number.isNaN(right)) fail('NaN has no order')
  return left < right ? -1 : left > right ? 1 : 0
}

/** A number in plain digits, never with an exponent. */
export function plainDigits(value: number): string {
  const text = String(value)
  if (!text.includes('e')) return text
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e')
  const digits = mantissa.replace('.', '')
  const point = Number(exponent) + 1
  return (value < 0 ? '-' : '') + (point > 0 ? digits.padEnd(point, '0') : `0.${'0'.repeat(-point)}${digits}`)
}

/** A number as a document shows it, with a true minus sign. */
export function displayNumber(value: Int): string {
  if (typeof value === 'number' && Number.isNaN(value)) return 'NaN'
  const size = value < 0 ? -value : value
  const digits = size === Number.POSITIVE_INFINITY ? '∞' : typeof size === 'bigint' ? String(size) : plainDigits(size)
  return value < 0 ? `−${digits}` : digits
}

/** The `repr` of a quantity, which shows two decimals at most: `1.5pt`. */
export function reprWithUnit(value: number, unit: string): string {
  if (!Number.isFinite(value)) return `${new Float(value).repr()} * 1${unit}`
  const rounded = Math.abs(value) < 1e15 ? (Math.sign(value) * Math.round(Math.abs(value) * 100)) / 100 : value
  return (Object.is(rounded, -0) ? '-0' : plainDigits(rounded)) + unit
}
