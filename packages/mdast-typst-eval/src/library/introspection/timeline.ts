import {countBefore, type Entry, type Introspector} from '../../introspect/introspector.js'
import type {Location} from '../../values/location.js'

/** The values that a counter or state takes through the document. They are worked out as far as they are asked for. */
export class Timeline<T> {
  private readonly values: T[]

  constructor(
    private readonly introspector: Introspector,
    readonly updates: readonly Entry[],
    readonly initial: T
  ) {
    this.values = [initial]
  }

  /** How many updates take effect up to a location, its own included; all of them without one. */
  countAt(location: Location | undefined): number {
    const entry = location && this.introspector.nearest(location)
    return entry ? countBefore(this.updates, entry.index + 1) : this.updates.length
  }

  /** The value after some of the updates. */
  after(count: number, apply: (value: T, index: number) => T): T {
    const {values} = this
    while (values.length <= count) values.push(apply(values[values.length - 1], values.length - 1))
    return values[count]
  }
}
