import {fail} from '../engine/error.js'
import {compareNumbers, Float, reprWithUnit, toNumber} from './number.js'
import {divisionByZero} from './operators.js'
import {type Arithmetic, ObjectValue, Type, type Value} from './value.js'

export const lengthType = new Type('length')
export const ratioType = new Type('ratio')
export const relativeType = new Type('relative', 'relative length')
export const fractionType = new Type('fraction')

/** The units in 127ths of a point, in which all are whole: so `2.54cm == 1in`. */
export const unitSizes = {pt: 127, mm: 360, cm: 3600, in: 9144} as const

/** Quantities are never NaN, and never negative zero. */
function scalar(value: number): number {
  return value || 0
}

/** The factor in `quantity * other` or `quantity / other`, applied. */
function scaleBy(operator: Arithmetic, other: Value, reversed: boolean): ((x: number) => number) | undefined {
  const factor = other instanceof Ratio && operator === '*' ? other.value : toNumber(other)
  if (factor === undefined) return undefined
  if (operator === '*') return (x) => x * factor
  return operator === '/' && !reversed ? (x) => x / factor : undefined
}

function quotient(dividend: number, divisor: number): Float {
  return divisor === 0 ? divisionByZero() : new Float(scalar(dividend / divisor))
}

/** A length: points, and multiples of the font size. */
export class Length extends ObjectValue {
  readonly pt: number
  readonly em: number
  /** The points in the unit of `unitSizes`. Sums are taken in it, so that they round as they do in Typst. */
  readonly units: number

  constructor(pt: number, em: number, units = pt * unitSizes.pt) {
    super()
    this.pt = scalar(pt)
    this.units = scalar(units)
    this.em = scalar(em)
  }

  get type(): Type {
    return lengthType
  }

  get isZero(): boolean {
    return this.pt === 0 && this.em === 0
  }

  /** In points. */
  resolve(fontSize: number): number {
    const fromEm = this.em * fontSize
    return Number.isFinite(fromEm) ? this.pt + fromEm : this.pt
  }

  plus(other: Length): Length {
    return fromUnits(this.units + other.units, this.em + other.em)
  }

  times(factor: number): Length {
    return fromUnits(this.units * factor, this.em * factor)
  }

  repr(): string {
    if (this.em === 0) return reprWithUnit(this.pt, 'pt')
    return (this.pt === 0 ? '' : `${reprWithUnit(this.pt, 'pt')} + `) + reprWithUnit(this.em, 'em')
  }

  override equals(other: Value): boolean {
    return other instanceof Length && this.units === other.units && this.em === other.em
  }

  override compare(other: Value): number | undefined {
    return other instanceof Length ? compareNumbers(...inOneUnit(this, other, 'compared')) : undefined
  }

  override operate(operator: Arithmetic, other: Value, reversed: boolean): Value | undefined {
    const scale = scaleBy(operator, other, reversed)
    if (scale) return fromUnits(scale(this.units), scale(this.em))
    if (reversed) return undefined
    if (!(other instanceof Length)) return mixedSum(this, operator, other)
    if (operator === '+') return this.plus(other)
    if (operator === '-') return this.plus(other.negate())
    if (operator !== '/') return undefined
    return other.isZero ? divisionByZero() : quotient(...inOneUnit(this, other, 'divided'))
  }

  override negate(): Length {
    return this.times(-1)
  }

  override field(name: string): Value | undefined {
    return name === 'em' ? new Float(this.em) : name === 'abs' ? new Length(this.pt, 0, this.units) : undefined
  }

  override fieldNames(): Iterable<string> {
    return ['em', 'abs']
  }
}

function fromUnits(units: number, em: number): Length {
  return new Length(units / unitSizes.pt, em, units)
}

function inOneUnit(left: Length, right: Length, verb: string): [number, number] {
  if (left.em === 0 && right.em === 0) return [left.units, right.units]
  if (left.pt === 0 && right.pt === 0) return [left.em, right.em]
  return fail(`${left.repr()} and ${right.repr()} cannot be ${verb} without knowing the font size`, {
    hints: ['call `.to-absolute()` on both, inside `context`']
  })
}

/** One number with a unit. It adds to, divides by and compares with its own kind. */
export abstract class Quantity extends ObjectValue {
  readonly value: number

  constructor(value: number) {
    super()
    this.value = scalar(value)
  }

  protected abstract withValue(value: number): Quantity

  private valueIn(other: Value): number | undefined {
    return other instanceof Quantity && other.type === this.type ? other.value : undefined
  }

  override equals(other: Value): boolean {
    return this.value === this.valueIn(other)
  }

  override compare(other: Value): number | undefined {
    const value = this.valueIn(other)
    return value === undefined ? undefined : compareNumbers(this.value, value)
  }

  override operate(operator: Arithmetic, other: Value, reversed: boolean): Value | undefined {
    const scale = scaleBy(operator, other, reversed)
    if (scale) return this.withValue(scale(this.value))
    const value = this.valueIn(other)
    if (value === undefined || operator === '*') return undefined
    if (operator === '/') return quotient(this.value, value)
    return this.withValue(operator === '+' ? this.value + value : this.value - value)
  }

  override negate(): Quantity {
    return this.withValue(-this.value)
  }
}

/** A share of a whole: `50%` has the value 0.5. */
export class Ratio extends Quantity {
  get type(): Type {
    return ratioType
  }

  protected withValue(value: number): Ratio {
    return new Ratio(value)
  }

  repr(): string {
    return reprWithUnit(this.value * 100, '%')
  }

  override operate(operator: Arithmetic, other: Value, reversed: boolean): Value | undefined {
    return super.operate(operator, other, reversed) ?? (reversed ? undefined : mixedSum(this, operator, other))
  }
}

/** A share of the space around, plus a length. */
export class Relative extends ObjectValue {
  readonly ratio: number

  constructor(
    ratio: number,
    readonly length: Length
  ) {
    super()
    this.ratio = scalar(ratio)
  }

  get type(): Type {
    return relativeType
  }

  get isZero(): boolean {
    return this.ratio === 0 && this.length.isZero
  }

  /** In points. A share of an infinite whole is nothing. */
  resolve(fontSize: number, whole: number): number {
    const share = this.ratio * whole
    return this.length.resolve(fontSize) + (Number.isFinite(share) ? share : 0)
  }

  plus(other: Relative): Relative {
    return new Relative(this.ratio + other.ratio, this.length.plus(other.length))
  }

  times(factor: number): Relative {
    return new Relative(this.ratio * factor, this.length.times(factor))
  }

  repr(): string {
    return `${reprWithUnit(this.ratio * 100, '%')} + ${this.length.repr()}`
  }

  override equals(other: Value): boolean {
    const that = toRelative(other)
    return that !== undefined && this.ratio === that.ratio && this.length.equals(that.length)
  }

  override compare(other: Value): number | undefined {
    const that = toRelative(other)
    if (!that || (other instanceof Ratio && !this.length.isZero) || (other instanceof Length && this.ratio))
      return undefined
    if (this.ratio === 0 && that.ratio === 0) return this.length.compare(that.length)
    if (this.length.isZero && that.length.isZero) return compareNumbers(this.ratio, that.ratio)
    return fail(`${this.repr()} and ${that.repr()} have no order until the space around them is known`)
  }

  override operate(operator: Arithmetic, other: Value, reversed: boolean): Value | undefined {
    const scale = scaleBy(operator, other, reversed)
    if (scale) return new Relative(scale(this.ratio), fromUnits(scale(this.length.units), scale(this.length.em)))
    const that = toRelative(other)
    if (!that || operator === '*') return undefined
    const [left, right] = reversed ? [that, this] : [this, that]
    if (operator !== '/') return left.plus(operator === '+' ? right : right.negate())
    if (right.isZero) divisionByZero()
    if (left.ratio === 0 && right.ratio === 0) return left.length.operate('/', right.length, false)
    if (left.length.isZero && right.length.isZero) return quotient(left.ratio, right.ratio)
    return fail(`${left.repr()} and ${right.repr()} cannot be divided until the space around them is known`)
  }

  override negate(): Relative {
    return this.times(-1)
  }

  override field(name: string): Value | undefined {
    return name === 'ratio' ? new Ratio(this.ratio) : name === 'length' ? this.length : undefined
  }

  override fieldNames(): Iterable<string> {
    return ['ratio', 'length']
  }
}

function mixedSum(left: Length | Ratio, operator: Arithmetic, right: Value): Value | undefined {
  return operator === '+' || operator === '-' ? toRelative(left)?.operate(operator, right, false) : undefined
}

/** A share of the space that is left over: `1fr`. */
export class Fraction extends Quantity {
  get type(): Type {
    return fractionType
  }

  protected withValue(value: number): Fraction {
    return new Fraction(value)
  }

  repr(): string {
    return reprWithUnit(this.value, 'fr')
  }
}

export function pt(points: number): Length {
  return new Length(points, 0)
}

export function em(size: number): Length {
  return new Length(0, size)
}

export function absoluteLength(value: number, unit: keyof typeof unitSizes): Length {
  return unit === 'pt' ? pt(value) : fromUnits(value * unitSizes[unit], 0)
}

export const zeroLength = pt(0)
export const zeroRelative = new Relative(0, zeroLength)

/** A length or a ratio as a relative length. */
export function toRelative(value: Length | Ratio | Relative): Relative
export function toRelative(value: Value): Relative | undefined
export function toRelative(value: Value): Relative | undefined {
  if (value instanceof Length) return new Relative(0, value)
  if (value instanceof Ratio) return new Relative(value.value, zeroLength)
  return value instanceof Relative ? value : undefined
}
