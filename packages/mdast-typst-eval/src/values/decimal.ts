import {fail} from '../engine/error.js'
import {type Arithmetic, type Int, isInt, ObjectValue, Type, type Value} from './value.js'

export const decimalType = new Type('decimal')

const MAX_SCALE = 28
const MANTISSA_BOUND = 1n << 96n

export type Rounding = 'floor' | 'ceil' | 'trunc' | 'half-away' | 'half-even'

function tenTo(exponent: number): bigint {
  return 10n ** BigInt(exponent)
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value
}

/** An exact quotient, rounded to an integer. */
export function divideRounding(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor
  const twiceRest = magnitude(dividend % divisor) * 2n
  if (twiceRest === 0n || rounding === 'trunc') return quotient
  const isNegative = dividend < 0n !== divisor < 0n
  const away = quotient + (isNegative ? -1n : 1n)
  if (rounding === 'floor' || rounding === 'ceil') return isNegative === (rounding === 'floor') ? away : quotient
  if (twiceRest !== magnitude(divisor)) return twiceRest > magnitude(divisor) ? away : quotient
  return rounding === 'half-away' || away % 2n === 0n ? away : quotient
}

/** A number in base ten: a mantissa of 96 bits and a sign, with up to 28 of its digits after the point. */
export class Decimal extends ObjectValue {
  private constructor(
    readonly mantissa: bigint,
    readonly scale: number,
    /** Negating a zero gives it a sign. */
    readonly isNegative: boolean = mantissa < 0n
  ) {
    super()
  }

  static fromInt(value: Int): Decimal {
    return new Decimal(BigInt(value), 0)
  }

  /** A quotient with `scale` digits after the point, or with as many as fit. */
  static fromRatio(dividend: bigint, divisor: bigint, scale: number): Decimal {
    for (let digits = Math.min(scale, MAX_SCALE); digits >= 0; digits--) {
      const mantissa = divideRounding(dividend * tenTo(digits), divisor, 'half-even')
      if (magnitude(mantissa) < MANTISSA_BOUND) return new Decimal(mantissa, digits)
    }
    return fail('the result does not fit in a decimal', {ruleId: 'overflow'})
  }

  /** Nothing unless the text is a number all of whose digits fit. */
  static parse(text: string): Decimal | undefined {
    const [, sign, whole = '', fraction = ''] = /^([-+−]?)(?=\.?\d)(\d[\d_]*)?(?:\.([\d_]*))?$/.exec(text) ?? []
    const [digits, scale] = [(whole + fraction).replace(/_/g, '').replace(/^0+/, ''), fraction.replace(/_/g, '').length]
    if (sign === undefined || scale > MAX_SCALE || digits.length > MAX_SCALE + 1) return undefined
    const mantissa = BigInt(digits)
    return mantissa < MANTISSA_BOUND ? new Decimal(sign && sign !== '+' ? -mantissa : mantissa, scale) : undefined
  }

  /** As many digits of a float's binary value as fit; nothing if it is too large or no number. */
  static fromFloat(value: number): Decimal | undefined {
    if (!(Math.abs(value) < 2 ** 96)) return undefined
    let [whole, halvings, scale] = [Math.abs(value), 0, 0]
    for (; !Number.isInteger(whole); halvings++) whole *= 2
    let mantissa = BigInt(whole)
    // Halving is multiplying by five and moving the point. Where that overflows, the last bit is lost.
    for (; halvings > 0; halvings--) {
      const isExact = mantissa % 2n === 1n && mantissa * 5n < MANTISSA_BOUND
      mantissa = isExact ? mantissa * 5n : mantissa / 2n
      if (isExact) scale++
    }
    for (; scale > MAX_SCALE; scale--) mantissa = divideRounding(mantissa, 10n, 'half-away')
    return new Decimal(value < 0 ? -mantissa : mantissa, mantissa === 0n ? 0 : scale)
  }

  /** A decimal, or an integer as one. */
  static from(value: Value): Decimal | undefined {
    return value instanceof Decimal ? value : isInt(value) ? Decimal.fromInt(value) : undefined
  }

  get type(): Type {
    return decimalType
  }

  /** With a hyphen for a sign, as code has it. */
  get digits(): string {
    const digits = String(magnitude(this.mantissa)).padStart(this.scale + 1, '0')
    const point = digits.length - this.scale
    return (this.isNegative ? '-' : '') + digits.slice(0, point) + (this.scale > 0 ? `.${digits.slice(point)}` : '')
  }

  /** As a document shows it, with a true minus sign. */
  override toString(): string {
    return this.digits.replace('-', '−')
  }

  repr(): string {
    return `decimal("${this.digits}")`
  }

  toInteger(rounding: Rounding): bigint {
    return divideRounding(this.mantissa, tenTo(this.scale), rounding)
  }

  /** Half away from zero. A negative count of digits rounds to tens, hundreds and so on. */
  rounded(digits: number): Decimal {
    if (digits >= this.scale) return this
    if (digits < -MAX_SCALE - 1) return Decimal.fromInt(0)
    const mantissa = divideRounding(this.mantissa, tenTo(this.scale - digits), 'half-away')
    return digits >= 0 ? new Decimal(mantissa, digits) : Decimal.fromRatio(mantissa * tenTo(-digits), 1n, 0)
  }

  /** Without zeros at the end, down to `least` digits after the point. */
  trimmed(least = 0): Decimal {
    let {mantissa, scale} = this
    for (; scale > least && mantissa % 10n === 0n; scale--) mantissa /= 10n
    return new Decimal(mantissa, scale)
  }

  /** Both mantissas at the finer scale, and that scale. */
  private aligned(other: Decimal): [bigint, bigint, number] {
    const scale = Math.max(this.scale, other.scale)
    return [this.mantissa * tenTo(scale - this.scale), other.mantissa * tenTo(scale - other.scale), scale]
  }

  plus(other: Decimal): Decimal {
    if (this.mantissa === 0n) return other
    if (other.mantissa === 0n) return this
    const [left, right, scale] = this.aligned(other)
    return Decimal.fromRatio(left + right, tenTo(scale), scale)
  }

  times(other: Decimal): Decimal {
    const [product, scale] = [this.mantissa * other.mantissa, this.scale + other.scale]
    return Decimal.fromRatio(product, tenTo(scale), product === 0n ? 0 : scale)
  }

  dividedBy(other: Decimal): Decimal {
    if (other.mantissa === 0n) fail('this divides by zero', {ruleId: 'division-by-zero'})
    const [left, right] = this.aligned(other)
    const natural = left === 0n ? 0 : Math.max(0, this.scale - other.scale)
    let scale = natural
    // Typst works out nine digits at a time, and then drops at most seven zeros: 10 / 4 is 2.50.
    while (scale < MAX_SCALE && (left * tenTo(scale)) % right !== 0n) scale += 9
    const quotient = Decimal.fromRatio(left, right, scale)
    return scale === natural ? quotient : quotient.trimmed(Math.max(0, quotient.scale - 7))
  }

  /** It has the sign of this number. The divisor is not zero. */
  remainder(other: Decimal): Decimal {
    const [left, right, scale] = this.aligned(other)
    if (left === 0n || magnitude(left) === magnitude(right)) return Decimal.fromInt(0)
    return magnitude(left) < magnitude(right) ? this : new Decimal(left % right, scale)
  }

  override equals(other: Value): boolean {
    return this.compare(other) === 0
  }

  override compare(other: Value): number | undefined {
    const decimal = Decimal.from(other)
    if (!decimal) return undefined
    const [left, right] = this.aligned(decimal)
    return Number(left - right)
  }

  override operate(operator: Arithmetic, other: Value, reversed: boolean): Value | undefined {
    const decimal = Decimal.from(other)
    if (!decimal) return undefined
    const [left, right] = reversed ? [decimal, this] : [this, decimal]
    if (operator === '*') return left.times(right)
    return operator === '/'
      ? left.dividedBy(right)
      : left.plus(operator === '+' || right.mantissa === 0n ? right : right.negate())
  }

  override negate(): Decimal {
    return new Decimal(-this.mantissa, this.scale, !this.isNegative)
  }
}
