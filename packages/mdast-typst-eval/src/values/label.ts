import {repr} from './repr.js'
import {composed} from './spelling.js'
import {ObjectValue, Type, type Value} from './value.js'

export const labelType = new Type('label')

export class Label extends ObjectValue {
  readonly name: string

  constructor(name: string) {
    super()
    this.name = composed(name)
  }

  get type(): Type {
    return labelType
  }

  repr(): string {
    return /^[\p{XID_Continue}_:.-]+$/u.test(this.name) ? `<${this.name}>` : `label(${repr(this.name)})`
  }

  override equals(other: Value): boolean {
    return other instanceof Label && other.name === this.name
  }
}
