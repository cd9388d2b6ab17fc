// The methods that make another array of an array.
import {anything, array, bool, int64, positive, spanned} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named, required, variadic} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {Budget} from '../../engine/limits.js'
import {equals} from '../../values/equality.js'
import {add} from '../../values/operators.js'
import {isArray, type Value} from '../../values/value.js'
import {callback, passes} from './callbacks.js'

const self = required(array)
/** An array's own header takes as much memory as this many items. */
const ARRAY_OVERHEAD = 6

function flatten(items: readonly Value[], budget: Budget): Value[] {
  const flat: Value[] = []
  const pending: Value[] = [items]
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (isArray(item)) {
      budget.checkItems(flat.length + pending.length + item.length)
      budget.spend(item.length)
      for (let index = item.length - 1; index >= 0; index--) pending.push(item[index])
    } else flat.push(item)
  }
  return flat
}

/** `count` slices of `size` items, each `stride` after the last. */
function slices(items: readonly Value[], count: number, size: number, stride: number, budget: Budget): Value[][] {
  budget.spend(Math.max(0, count) * (Math.min(size, items.length) + ARRAY_OVERHEAD))
  return Array.from({length: count}, (_, index) => items.slice(index * stride, index * stride + size))
}

export const reshapingMethods = [
  /** The items that the function accepts. */
  defineFunction('filter', {self, test: required(callback)}, ({self, test}, call) =>
    self.filter((item) => passes(test, item, call))
  ),

  /** What the function makes of each item. */
  defineFunction('map', {self, mapper: required(callback)}, ({self, mapper}, call) =>
    self.map((item) => mapper.apply(call, item))
  ),

  /** Pairs of an index, counted from `start`, and an item. */
  defineFunction('enumerate', {self, start: named(int64, 0)}, ({self, start}, {engine: {budget}}) => {
    budget.spend(self.length * ARRAY_OVERHEAD)
    return self.map((item, index) => [add(start, index, budget), item])
  }),

  /** For each index, the items of all the arrays there. It ends with the shortest, unless `exact` forbids that. */
  defineFunction(
    'zip',
    {self, exact: named(bool, false), others: variadic(spanned(array))},
    ({self, exact, others}, {engine}) => {
      const odd = exact && others.find(({value}) => value.length !== self.length)
      if (odd) fail(`this array has ${odd.value.length} items, and the first has ${self.length}`, {span: odd.span})
      const arrays = [self, ...others.map(({value}) => value)]
      const length = arrays.reduce((shortest, items) => Math.min(shortest, items.length), self.length)
      engine.budget.spend(length * (arrays.length + ARRAY_OVERHEAD))
      return Array.from({length}, (_, index) => arrays.map((items) => items[index]))
    }
  ),

  /** The items, with those of nested arrays in their place. */
  defineFunction('flatten', {self}, ({self}, {engine}) => flatten(self, engine.budget)),

  /** The items from last to first. */
  defineFunction('rev', {self}, ({self}, {engine}) => {
    engine.budget.allocate(self.length)
    return self.toReversed()
  }),

  /** The runs of items between those that equal `at`. */
  defineFunction('split', {self, at: required(anything)}, ({self, at}, {engine}) => {
    engine.budget.spend(self.length * 2)
    const runs: Value[][] = [[]]
    for (const item of self) {
      if (equals(item, at)) runs.push([])
      else runs[runs.length - 1].push(item)
    }
    return runs
  }),

  /** The items with a separator between each two. */
  defineFunction('intersperse', {self, separator: required(anything)}, ({self, separator}, {engine}) => {
    const length = Math.max(0, self.length * 2 - 1)
    engine.budget.allocate(length)
    return Array.from({length}, (_, index) => (index % 2 === 0 ? self[index / 2] : separator))
  }),

  /** The items in groups of one size. A shorter last group stays, unless `exact` is set. */
  defineFunction(
    'chunks',
    {self, chunkSize: required(positive), exact: named(bool, false)},
    ({self, chunkSize, exact}, {engine}) =>
      slices(self, (exact ? Math.floor : Math.ceil)(self.length / chunkSize), chunkSize, chunkSize, engine.budget)
  ),

  /** Every run of neighbouring items of one size. */
  defineFunction('windows', {self, windowSize: required(positive)}, ({self, windowSize}, {engine}) =>
    slices(self, self.length - windowSize + 1, windowSize, 1, engine.budget)
  )
]
