// The type `array`, with the methods that read or change single items.
import {anything, array, bool, bytes, either, instanceOf, int, int64, refine, valueCast} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {named, optional, required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {toInt} from '../../values/number.js'
import {contains} from '../../values/operators.js'
import {arrayType, isArray, type Value} from '../../values/value.js'
import {Version} from '../../values/version.js'
import {foldingMethods} from './array-fold.js'
import {orderingMethods} from './array-order.js'
import {reshapingMethods} from './array-reshape.js'
import {callback, passes} from './callbacks.js'
import {defaultOrFail, defaultParameter, gapPosition, itemPosition, sliceBounds, sliceParameters} from './indices.js'

const self = required(array)
const changing = required(valueCast<Value[]>('array', (value) => (Array.isArray(value) ? value : undefined)))
const mutates = {mutates: true}

function itemAt(items: readonly Value[], index: number, fallback: Value | undefined): Value {
  const position = itemPosition(index, items.length)
  return position === undefined ? defaultOrFail(fallback, index, items.length) : items[position]
}

/** The integers from `start`, or zero, up to `end`. */
export const range = defineFunction(
  'range',
  {
    start: {...required(int64), parse: (args) => args.expect('end', int64)},
    end: optional(int64),
    inclusive: named(bool, false),
    step: named(
      refine(int64, (step) => step !== 0, 'the step must not be zero'),
      1
    )
  },
  ({start, end, inclusive, step}, {engine}) => {
    const [first, bound, stride] = [BigInt(end === undefined ? 0 : start), BigInt(end ?? start), BigInt(step)]
    const sign = stride < 0n ? -1n : 1n
    const distance = (bound - first) * sign - (inclusive ? 0n : 1n)
    const count = distance < 0n ? 0 : Number(distance / (stride * sign)) + 1
    engine.budget.allocate(count)
    const items: Value[] = []
    if (typeof start === 'number' && typeof end !== 'bigint' && typeof step === 'number') {
      for (let item = Number(first); items.length < count; item += step) items.push(item)
    } else for (let item = first; items.length < count; item += stride) items.push(toInt(item))
    return items
  }
)

/** The items of bytes or of a version, as an array. */
const construct = defineFunction(
  'array',
  {value: required(either(bytes, array, instanceOf('version', Version)))},
  ({value}, {engine}) => {
    if (value instanceof Version) return value.components
    if (isArray(value)) return value
    engine.budget.allocate(value.length)
    return Array.from(value)
  }
)

const accessMethods = [
  /** The number of items. */
  defineFunction('len', {self}, ({self}) => self.length),

  /** The first item. */
  defineFunction('first', {self, ...defaultParameter}, (given) => itemAt(given.self, 0, given.default)),

  /** The last item. */
  defineFunction('last', {self, ...defaultParameter}, (given) => itemAt(given.self, -1, given.default)),

  /** The item at an index. */
  defineFunction('at', {self, index: required(int), ...defaultParameter}, (given) =>
    itemAt(given.self, given.index, given.default)
  ),

  /** Add an item at the end. */
  defineFunction(
    'push',
    {self: changing, value: required(anything)},
    ({self, value}, {engine}) => {
      engine.budget.checkItems(self.length + 1)
      self.push(value)
      return null
    },
    mutates
  ),

  /** Take the last item out. */
  defineFunction(
    'pop',
    {self: changing},
    ({self}) => (self.length > 0 ? (self.pop() ?? null) : fail('the array is empty', {ruleId: 'out-of-bounds'})),
    mutates
  ),

  /** Add an item before an index. */
  defineFunction(
    'insert',
    {self: changing, index: required(int), value: required(anything)},
    ({self, index, value}, {engine}) => {
      const position = gapPosition(index, self.length)
      engine.budget.checkItems(self.length + 1)
      engine.budget.spend((self.length - position) / 64)
      self.splice(position, 0, value)
      return null
    },
    mutates
  ),

  /** Take the item at an index out. */
  defineFunction(
    'remove',
    {self: changing, index: required(int), ...defaultParameter},
    ({self, index, default: fallback}, {engine}) => {
      const position = itemPosition(index, self.length)
      if (position === undefined) return defaultOrFail(fallback, index, self.length)
      engine.budget.spend((self.length - position) / 64)
      return self.splice(position, 1)[0]
    },
    mutates
  ),

  /** The items from `start` up to `end`, or `count` of them. */
  defineFunction('slice', {self, ...sliceParameters}, (given, {engine}) => {
    const [start, end] = sliceBounds(given, given.self.length)
    engine.budget.spend((end - start) / 8)
    return given.self.slice(start, end)
  }),

  /** Whether an item equals the value. */
  defineFunction('contains', {self, value: required(anything)}, ({self, value}, {engine}) =>
    contains(self, value, engine.budget)
  ),

  /** The first item that the function accepts, or `none`. */
  defineFunction(
    'find',
    {self, searcher: required(callback)},
    ({self, searcher}, call) => self.find((item) => passes(searcher, item, call)) ?? null
  ),

  /** The index of the first item that the function accepts, or `none`. */
  defineFunction('position', {self, searcher: required(callback)}, ({self, searcher}, call) => {
    const index = self.findIndex((item) => passes(searcher, item, call))
    return index < 0 ? null : index
  })
]

/** A list of values. */
export const arrayDefinition = defineType(arrayType, {
  construct,
  members: [...accessMethods, range, ...reshapingMethods, ...foldingMethods, ...orderingMethods]
})
