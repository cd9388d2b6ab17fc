import {fail, placed} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {suggest} from '../engine/suggest.js'
import {type Cast, castValue} from './cast.js'
import {equals} from './equality.js'
import {parenthesize, repr} from './repr.js'
import {type Arithmetic, type Dictionary, ObjectValue, Type, type Value} from './value.js'

/** Where an argument was written. A call site makes these once. */
export interface ArgumentPlace {
  readonly name: string | undefined
  /** The whole argument, with its name. */
  readonly span: Span | undefined
  readonly valueSpan: Span | undefined
}

export interface Argument extends ArgumentPlace {
  readonly value: Value
}

export const argumentsType = new Type('arguments')

/** Arguments as a value, such as a sink holds. */
export class Arguments extends ObjectValue {
  constructor(readonly items: readonly Argument[]) {
    super()
  }

  get type(): Type {
    return argumentsType
  }

  positional(): Value[] {
    return this.items.filter((item) => item.name === undefined).map((item) => item.value)
  }

  named(): Dictionary {
    const named = new Map<string, Value>()
    for (const {name, value} of this.items) if (name !== undefined) named.set(name, value)
    return named
  }

  repr(): string {
    const pieces = this.items.map(({name, value}) => (name === undefined ? '' : `${name}: `) + repr(value))
    return `arguments${parenthesize(pieces)}`
  }

  override equals(other: Value): boolean {
    if (!(other instanceof Arguments)) return false
    return equals(this.positional(), other.positional()) && equals(this.named(), other.named())
  }

  override operate(operator: Arithmetic, other: Value): Value | undefined {
    if (operator !== '+' || !(other instanceof Arguments)) return undefined
    const replaced = other.named()
    return new Arguments([...this.items.filter(({name}) => name === undefined || !replaced.has(name)), ...other.items])
  }

  override field(name: string): Value | undefined {
    return this.items.findLast((item) => item.name === name)?.value
  }

  override fieldNames(): Iterable<string> {
    return this.named().keys()
  }
}

/** The arguments of a call under way. The callee takes them one by one, and `finish` rejects the rest. */
export class Args {
  /** Set by the evaluator when a mutating method may change its receiver in place. */
  ownsReceiver = false
  /** Whether the last argument was announced with a colon. */
  announced = false
  /** The span of the value that was taken last. */
  lastSpan: Span | undefined = undefined
  /** No positional argument is left before this index. */
  private cursor = 0

  constructor(
    readonly span: Span | undefined,
    /** A value that has been taken is `undefined`. */
    readonly values: (Value | undefined)[],
    readonly places: readonly ArgumentPlace[]
  ) {}

  static positional(values: readonly Value[], span: Span | undefined): Args {
    const place = {name: undefined, span, valueSpan: span}
    return new Args(
      span,
      [...values],
      values.map(() => place)
    )
  }

  static from(items: readonly Argument[], span: Span | undefined): Args {
    return new Args(
      span,
      items.map((item) => item.value),
      items
    )
  }

  /** The next positional value, if there is one. */
  next(): Value | undefined {
    const {values, places} = this
    while (this.cursor < values.length) {
      const index = this.cursor++
      const value = values[index]
      if (value !== undefined && places[index].name === undefined) {
        values[index] = undefined
        this.lastSpan = places[index].valueSpan
        return value
      }
    }
    return undefined
  }

  /** The next positional argument, if there is one. It must fit the cast. */
  eat<T>(cast: Cast<T>): T | undefined {
    const value = this.next()
    return value === undefined ? undefined : castValue(cast, value, this.lastSpan)
  }

  /** The next positional argument, which must be there. */
  expect<T>(name: string, cast: Cast<T>): T {
    const value = this.next()
    return value === undefined ? this.missing(name) : castValue(cast, value, this.lastSpan)
  }

  /** The first positional argument of a type that the cast accepts. */
  find<T>(cast: Cast<T>): T | undefined {
    for (let index = this.cursor; index < this.values.length; index++) {
      const value = this.values[index]
      const {name, valueSpan} = this.places[index]
      if (value === undefined || name !== undefined) continue
      try {
        const result = cast.from(value, valueSpan)
        if (result === undefined) continue
        this.values[index] = undefined
        this.lastSpan = valueSpan
        return result
      } catch (error) {
        throw placed(error, valueSpan)
      }
    }
    return undefined
  }

  /** All positional arguments that are left. */
  all<T>(cast: Cast<T>): T[] {
    const results: T[] = []
    for (let value = this.next(); value !== undefined; value = this.next()) {
      results.push(castValue(cast, value, this.lastSpan))
    }
    return results
  }

  /** A named argument. Of several with one name, the last counts. */
  named<T>(name: string, cast: Cast<T>): T | undefined {
    let result: T | undefined
    for (let index = 0; index < this.values.length; index++) {
      const value = this.values[index]
      if (value === undefined || this.places[index].name !== name) continue
      this.values[index] = undefined
      this.lastSpan = this.places[index].valueSpan
      result = castValue(cast, value, this.lastSpan)
    }
    return result
  }

  /** How many positional arguments are left. */
  count(): number {
    let count = 0
    for (let index = this.cursor; index < this.values.length; index++) {
      if (this.values[index] !== undefined && this.places[index].name === undefined) count++
    }
    return count
  }

  /** Take the next few positional arguments. */
  takePositional(count: number): Argument[] {
    const items: Argument[] = []
    while (items.length < count) {
      const value = this.next()
      if (value === undefined) break
      const {span, valueSpan} = this.places[this.cursor - 1]
      items.push({name: undefined, span, valueSpan, value})
    }
    return items
  }

  /** Take all that is left, but for the last `keep` positional arguments. */
  rest(keep = 0): Arguments {
    const items: Argument[] = []
    let positional = keep > 0 ? this.count() - keep : Number.POSITIVE_INFINITY
    for (let index = 0; index < this.values.length; index++) {
      const value = this.values[index]
      const {name, span, valueSpan} = this.places[index]
      if (value === undefined || (name === undefined && positional-- <= 0)) continue
      items.push({name, span, valueSpan, value})
      this.values[index] = undefined
    }
    return new Arguments(items)
  }

  missing(name: string): never {
    const ruleId = 'missing-argument'
    const named = this.places.find((place, index) => place.name === name && this.values[index] !== undefined)
    if (named) fail(`\`${name}\` is given by position`, {span: named.span, ruleId, hints: [`remove \`${name}:\``]})
    return fail(`the argument \`${name}\` is missing`, {span: this.span, ruleId})
  }

  /** Fail if an argument is left. `known` has the callee's named parameters, for a hint. */
  finish(known?: {parameterNames(): Iterable<string>}): void {
    for (let index = 0; index < this.values.length; index++) {
      if (this.values[index] === undefined) continue
      const {name, span} = this.places[index]
      const details = {span, ruleId: 'unexpected-argument'}
      if (name !== undefined) {
        fail(`there is no parameter \`${name}\``, {...details, hints: suggest(name, known?.parameterNames() ?? [])})
      }
      const hints = this.announced ? ['the colon announces what follows as an argument; write `\\:` for a colon'] : []
      fail('this argument is one too many', {...details, hints})
    }
  }
}
