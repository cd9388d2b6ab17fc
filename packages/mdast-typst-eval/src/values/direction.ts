import {ObjectValue, Type} from './value.js'

export const directionType = new Type('direction')

export type Side = 'left' | 'top' | 'right' | 'bottom'

/** There are four of these, so they compare by identity. */
export class Direction extends ObjectValue {
  constructor(
    readonly name: 'ltr' | 'rtl' | 'ttb' | 'btt',
    readonly start: Side,
    readonly end: Side
  ) {
    super()
  }

  get type(): Type {
    return directionType
  }

  get isHorizontal(): boolean {
    return this.name === 'ltr' || this.name === 'rtl'
  }

  /** Whether it runs the way that coordinates grow. */
  get isPositive(): boolean {
    return this.name === 'ltr' || this.name === 'ttb'
  }

  repr(): string {
    return this.name
  }
}

export const ltr = new Direction('ltr', 'left', 'right')
export const rtl = new Direction('rtl', 'right', 'left')
export const ttb = new Direction('ttb', 'top', 'bottom')
export const btt = new Direction('btt', 'bottom', 'top')
export const directions: readonly Direction[] = [ltr, rtl, ttb, btt]
