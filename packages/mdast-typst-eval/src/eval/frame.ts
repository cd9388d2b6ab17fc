import type {Context, Engine} from '../engine/engine.js'
import {fail} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import type {Value} from '../values/value.js'

/** A compiled expression. */
export type Run = (frame: Frame) => Value

/** A `break`, `continue` or `return` on its way out. The expressions around it still finish. */
export interface Flow {
  readonly kind: 'break' | 'continue' | 'return'
  readonly span: Span
  readonly value: Value | undefined
  /** Whether it has come through an `if` or a loop. */
  conditional: boolean
}

/** For each array or dictionary that only one variable can reach, the collection (or the slots) that holds it. */
export type Ownership = Map<object, object>

/** The variables of one call or one module. */
export class Frame {
  flow: Flow | undefined = undefined
  /** By slot. A collection that its variable owns is changed in place; reading the variable gives that up. */
  owned: (Ownership | undefined)[] | undefined = undefined

  constructor(
    readonly engine: Engine,
    readonly context: Context,
    readonly slots: (Value | undefined)[],
    readonly captured: readonly (Value | undefined)[]
  ) {}
}

export function rejectFlow({kind, span}: Flow): never {
  return fail(`\`${kind}\` works only inside a ${kind === 'return' ? 'function' : 'loop'}`, {span, ruleId: 'misplaced'})
}
