import {Quantity} from './length.js'
import {reprWithUnit} from './number.js'
import {Type} from './value.js'

export const angleType = new Type('angle')

const RADIANS_PER_DEGREE = Math.PI / 180

/** It is made from radians. */
export class Angle extends Quantity {
  get type(): Type {
    return angleType
  }

  get radians(): number {
    return this.value
  }

  get degrees(): number {
    return this.value / RADIANS_PER_DEGREE
  }

  protected withValue(radians: number): Angle {
    return new Angle(radians)
  }

  repr(): string {
    return reprWithUnit(this.degrees, 'deg')
  }
}

export function deg(degrees: number): Angle {
  return new Angle(degrees * RADIANS_PER_DEGREE)
}
