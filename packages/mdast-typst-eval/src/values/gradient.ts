import {ObjectValue, Type} from './value.js'

export const gradientType = new Type('gradient')

export class Gradient extends ObjectValue {
  readonly relative: 'self' | 'parent' | undefined = undefined

  get type(): Type {
    return gradientType
  }

  repr(): string {
    return 'gradient(..)'
  }
}
