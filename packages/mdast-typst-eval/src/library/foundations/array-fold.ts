// The methods that make one value of an array's items.
import {anything, array} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named, optional, required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {Budget} from '../../engine/limits.js'
import {Joiner} from '../../values/joiner.js'
import {toText} from '../../values/markup.js'
import {add, multiply} from '../../values/operators.js'
import {isArray, typeName, type Value} from '../../values/value.js'
import {callback, passes} from './callbacks.js'
import {defaultParameter} from './indices.js'

const self = required(array)

function total(items: readonly Value[], fallback: Value | undefined, operate: typeof add, budget: Budget): Value {
  budget.spend(items.length)
  if (items.length > 0) return items.reduce((result, item) => operate(result, item, budget))
  return fallback === undefined ? fail('the array is empty', {hints: ['give a `default` for this case']}) : fallback
}

function toPair(item: Value): [string, Value] {
  if (!isArray(item) || item.length !== 2) {
    const found = isArray(item) ? `an array of ${item.length}` : typeName(item)
    fail(`each item must be a pair of a key and a value, not ${found}`, {ruleId: 'type-mismatch'})
  }
  return [
    toText(item[0]) ?? fail(`a key must be a string, not ${typeName(item[0])}`, {ruleId: 'type-mismatch'}),
    item[1]
  ]
}

export const foldingMethods = [
  /** Start with `init`, and let the function combine the result so far with each item. */
  defineFunction('fold', {self, init: required(anything), folder: required(callback)}, ({self, init, folder}, call) =>
    self.reduce((result, item) => folder.apply(call, result, item), init)
  ),

  /** Like `fold`, starting with the first item; `none` for an empty array. */
  defineFunction('reduce', {self, reducer: required(callback)}, ({self, reducer}, call) =>
    self.length === 0 ? null : self.reduce((result, item) => reducer.apply(call, result, item))
  ),

  /** All items added up. */
  defineFunction('sum', {self, ...defaultParameter}, (given, {engine}) =>
    total(given.self, given.default, add, engine.budget)
  ),

  /** All items multiplied. */
  defineFunction('product', {self, ...defaultParameter}, (given, {engine}) =>
    total(given.self, given.default, multiply, engine.budget)
  ),

  /** Whether the function accepts at least one item. */
  defineFunction('any', {self, test: required(callback)}, ({self, test}, call) =>
    self.some((item) => passes(test, item, call))
  ),

  /** Whether the function accepts every item. */
  defineFunction('all', {self, test: required(callback)}, ({self, test}, call) =>
    self.every((item) => passes(test, item, call))
  ),

  /** The items joined as a block joins them, with a separator between them and `last` before the final one. */
  defineFunction(
    'join',
    {self, separator: optional(anything, null), last: named(anything), ...defaultParameter},
    ({self, separator, last = separator, default: fallback = null}, {engine}) => {
      if (self.length === 0) return fallback
      engine.budget.spend(self.length)
      const joiner = new Joiner(engine.budget)
      for (let index = 0; index < self.length; index++) {
        if (index > 0) joiner.add(index === self.length - 1 ? last : separator)
        joiner.add(self[index])
      }
      return joiner.result
    }
  ),

  /** A dictionary from pairs of a key and a value. */
  defineFunction('to-dict', {self}, ({self}, {engine}) => {
    engine.budget.spend(self.length * 4)
    return new Map(self.map(toPair))
  })
]
