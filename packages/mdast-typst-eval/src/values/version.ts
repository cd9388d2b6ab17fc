import {parenthesize} from './repr.js'
import {ObjectValue, Type, type Value} from './value.js'

export const versionType = new Type('version')

const componentNames = ['major', 'minor', 'patch']

/** A version. Components that are not given count as zero. */
export class Version extends ObjectValue {
  constructor(readonly components: readonly number[]) {
    super()
  }

  get type(): Type {
    return versionType
  }

  repr(): string {
    return `version${parenthesize(this.components.map(String))}`
  }

  override toString(): string {
    return this.components.join('.')
  }

  override equals(other: Value): boolean {
    return this.compare(other) === 0
  }

  override compare(other: Value): number | undefined {
    if (!(other instanceof Version)) return undefined
    for (let index = 0; index < this.components.length || index < other.components.length; index++) {
      const order = (this.components[index] ?? 0) - (other.components[index] ?? 0)
      if (order !== 0) return order
    }
    return 0
  }

  override field(name: string): Value | undefined {
    return this.components[componentNames.indexOf(name)]
  }

  override fieldNames(): Iterable<string> {
    return componentNames.slice(0, this.components.length)
  }
}
