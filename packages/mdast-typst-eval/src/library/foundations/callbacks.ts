import {bool, func, valueCast} from '../../declare/casts.js'
import type {Call} from '../../engine/engine.js'
import {castValue} from '../../values/cast.js'
import {BoundFunc, Func} from '../../values/func.js'
import type {Value} from '../../values/value.js'

/** A function to call for each item. One from the library has no place of its own, so errors go to the argument. */
export const callback = valueCast<Func>('function', (value, span) => {
  if (!(value instanceof Func) || value.span) return func.from(value)
  const placed = new BoundFunc(value, [])
  placed.span = span
  return placed
})

/** Call a function that must answer with a boolean. */
export function passes(test: Func, value: Value, call: Call): boolean {
  const result = test.apply(call, value)
  return typeof result === 'boolean' ? result : castValue(bool, result, test.span)
}
