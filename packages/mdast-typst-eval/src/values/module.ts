import type {Content} from './content.js'
import type {Scope} from './scope.js'
import {composed} from './spelling.js'
import {ObjectValue, Type, type Value} from './value.js'

export const moduleType = new Type('module')

export class Module extends ObjectValue {
  constructor(
    /** Empty for a module without a name. */
    readonly name: string,
    readonly scope: Scope,
    /** What `include` gives. */
    readonly content?: Content
  ) {
    super()
  }

  get type(): Type {
    return moduleType
  }

  repr(): string {
    return this.name ? `<module ${this.name}>` : '<module>'
  }

  override equals(other: Value): boolean {
    return other instanceof Module && other.scope === this.scope && other.name === this.name
  }

  override field(name: string): Value | undefined {
    const value = this.scope.get(name)
    return value === undefined ? this.scope.get(composed(name)) : value
  }

  override fieldNames(): Iterable<string> {
    return this.scope.keys()
  }

  override deprecation(name: string): string | undefined {
    return this.scope.deprecation(name)
  }
}
