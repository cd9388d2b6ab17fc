import {quotient, scalar, scaleBy} from './length.js'
import {compareNumbers, reprWithUnit} from './number.js'
import {type Arithmetic, ObjectValue, Type, type Value} from './value.js'

export const angleType = new Type('angle')

const RADIANS_PER_DEGREE = Math.PI / 180

export class Angle extends ObjectValue {
  readonly radians: number

  constructor(radians: number) {
    super()
    this.radians = scalar(radians)
  }

  get type(): Type {
    return angleType
  }

  get degrees(): number {
    return this.radians / RADIANS_PER_DEGREE
  }

  repr(): string {
    return reprWithUnit(this.degrees, 'deg')
  }

  override equals(other: Value): boolean {
    return other instanceof Angle && this.radians === other.radians
  }

  override compare(other: Value): number | undefined {
    return other instanceof Angle ? compareNumbers(this.radians, other.radians) : undefined
  }

  override operate(operator: Arithmetic, other: Value, reversed: boolean): Value | undefined {
    const scale = scaleBy(operator, other, reversed)
    if (scale) return new Angle(scale(this.radians))
    if (!(other instanceof Angle) || operator === '*') return undefined
    if (operator === '/') return quotient(this.radians, other.radians)
    return new Angle(operator === '+' ? this.radians + other.radians : this.radians - other.radians)
  }

  override negate(): Angle {
    return new Angle(-this.radians)
  }
}

export function deg(degrees: number): Angle {
  return new Angle(degrees * RADIANS_PER_DEGREE)
}
