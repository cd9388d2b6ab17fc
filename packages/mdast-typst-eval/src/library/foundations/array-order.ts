// The methods that compare an array's items with each other.
import {array, bool} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import type {Call} from '../../engine/engine.js'
import {castValue} from '../../values/cast.js'
import {Decimal} from '../../values/decimal.js'
import {compare, equals} from '../../values/equality.js'
import type {Func} from '../../values/func.js'
import {Label} from '../../values/label.js'
import {toNumber} from '../../values/number.js'
import {isArray, isDictionary, type Value} from '../../values/value.js'
import {callback} from './callbacks.js'

const self = required(array)
const DIGESTED_ITEMS = 8

function keysOf(items: readonly Value[], key: Func | undefined, call: Call): readonly Value[] {
  return key ? items.map((item) => key.apply(call, item)) : items
}

/** Equal values have the same digest, and most others do not. */
function digest(value: Value, depth: number): string | number {
  if (typeof value === 'string') return value
  if (value instanceof Label) return value.name
  if (value instanceof Decimal) return Number(value.digits)
  if (depth === 0 || !(isArray(value) || isDictionary(value))) return toNumber(value) ?? ''
  const brief = (item: Value): string => String(digest(item, depth - 1)).slice(0, 64)
  if (isArray(value)) return value.slice(0, DIGESTED_ITEMS).map(brief).join()
  return value.size > DIGESTED_ITEMS * 2 ? value.size : [...value.values()].map(brief).sort().join()
}

export const orderingMethods = [
  /** The items in order, by themselves or by their `key`. `by` says whether two stand in order. The sort is stable. */
  defineFunction('sorted', {self, key: named(callback), by: named(callback)}, ({self, key, by}, call) => {
    if (self.length < 2) return self
    call.engine.budget.spend(self.length * Math.log2(self.length))
    const keys = keysOf(self, key, call)
    if (!key && !by) return self.toSorted(compare)
    const order = (left: number, right: number): number => {
      if (!by) return compare(keys[left], keys[right])
      // Asking about the earlier item first keeps equal items as they are.
      if (left > right) return -order(right, left)
      return castValue(bool, by.apply(call, keys[left], keys[right])) ? -1 : 1
    }
    return [...self.keys()].sort(order).map((index) => self[index])
  }),

  /** The items without those that equal an earlier one, by themselves or by their `key`. */
  defineFunction('dedup', {self, key: named(callback)}, ({self, key}, call) => {
    const keys = keysOf(self, key, call)
    const seen = new Map<string | number, Value[]>()
    return self.filter((_, index) => {
      const hash = digest(keys[index], 2)
      const similar = seen.get(hash) ?? []
      call.engine.budget.spend(4 + similar.length)
      if (similar.some((other) => equals(other, keys[index]))) return false
      if (similar.push(keys[index]) === 1) seen.set(hash, similar)
      return true
    })
  })
]
