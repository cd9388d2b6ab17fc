import type {Value} from './value.js'

/** The names in a module, a type or a function. */
export interface Scope {
  get(name: string): Value | undefined
  /** The current names, without the deprecated ones. */
  keys(): Iterable<string>
  deprecation(name: string): string | undefined
}

/** A function, element, type or module under its own name; or a name, a value and perhaps a deprecation warning. */
export type Member = (Value & {readonly name: string}) | readonly [name: string, value: Value, warning?: string]

/** A function delays the list, for members that are declared further down. */
export type Members = readonly Member[] | (() => readonly Member[])

/** A scope that is indexed on first use, which keeps start-up short. */
export class MemberScope implements Scope {
  private values: Map<string, Value> | undefined
  private warnings: Map<string, string> | undefined

  constructor(private readonly members: Members) {}

  get(name: string): Value | undefined {
    return (this.values ?? this.index()).get(name)
  }

  keys(): Iterable<string> {
    return [...(this.values ?? this.index()).keys()].filter((name) => !this.warnings?.has(name))
  }

  deprecation(name: string): string | undefined {
    if (!this.values) this.index()
    return this.warnings?.get(name)
  }

  private index(): Map<string, Value> {
    const values = new Map<string, Value>()
    for (const member of typeof this.members === 'function' ? this.members() : this.members) {
      const [name, value, warning] = 'name' in member ? [member.name, member] : member
      values.set(name, value)
      if (warning) this.warnings = (this.warnings ?? new Map()).set(name, warning)
    }
    this.values = values
    return values
  }
}
