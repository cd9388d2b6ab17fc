import {ObjectValue, Type} from './value.js'

export const tilingType = new Type('tiling')

export class Tiling extends ObjectValue {
  readonly relative: 'self' | 'parent' | undefined = undefined

  get type(): Type {
    return tilingType
  }

  repr(): string {
    return 'tiling(..)'
  }
}
