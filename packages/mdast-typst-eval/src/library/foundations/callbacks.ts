import {bool} from '../../declare/casts.js'
import type {Call} from '../../engine/engine.js'
import {castValue} from '../../values/cast.js'
import type {Func} from '../../values/func.js'
import type {Value} from '../../values/value.js'

/** Call a function that must answer with a boolean. */
export function passes(test: Func, value: Value, call: Call): boolean {
  const result = test.apply(call, value)
  return typeof result === 'boolean' ? result : castValue(bool, result, test.span)
}
