import type {Call, Context, Engine} from '../engine/engine.js'
import type {Span} from '../engine/span.js'
import {Args, type Argument} from './args.js'
import {equals} from './equality.js'
import {Namespace, Type, type Value} from './value.js'

export const functionType = new Type('function')

export abstract class Func extends Namespace {
  /** Empty for an unnamed function. */
  abstract readonly name: string
  /** Where a closure was written: the place for an error about its result. */
  span: Span | undefined = undefined

  /** Call with arguments, all of which must be used. */
  abstract call(args: Args, engine: Engine, context: Context): Value

  get type(): Type {
    return functionType
  }

  /** Call from the library, with positional values. */
  apply({engine, context, span}: Call, ...values: Value[]): Value {
    const args = Args.positional(values, this.span ?? span)
    // Only the outermost calls of a located element are worth recalling, not each turn of a `map` inside them.
    if (!context.location || engine.runtime.callDepth > 0) return this.call(args, engine, context)
    return engine.recall(context.location, [this, values, context.styles], () => this.call(args, engine, context))
  }

  repr(): string {
    return this.name || '(..) => ..'
  }
}

/** A function with arguments given in advance, as `with` makes. */
export class BoundFunc extends Func {
  readonly name: string

  constructor(
    readonly inner: Func,
    readonly given: readonly Argument[]
  ) {
    super()
    this.name = inner.name
    this.span = inner.span
    this.members = inner.members
  }

  call(args: Args, engine: Engine, context: Context): Value {
    if (this.given.length === 0) return this.inner.call(args, engine, context)
    const values = [...this.given.map((item) => item.value), ...args.values]
    const all = new Args(args.span, values, [...this.given, ...args.places])
    all.announced = args.announced
    return this.inner.call(all, engine, context)
  }

  override repr(): string {
    return '(..) => ..'
  }

  override equals(other: Value): boolean {
    if (!(other instanceof BoundFunc) || !this.inner.equals(other.inner)) return false
    const pairs = (func: BoundFunc): Value => func.given.map(({name, value}) => [name ?? null, value])
    return equals(pairs(this), pairs(other))
  }
}
