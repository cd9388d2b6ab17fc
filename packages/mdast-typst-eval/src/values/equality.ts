import {fail} from '../engine/error.js'
import {currentBudget, descend} from '../engine/limits.js'
import {payForReading} from './ropes.js'
import {isArray, isDictionary, isInt, ObjectValue, typeName, type Value} from './value.js'

/** Comparing this many characters is one step of work. */
const LONG_TEXT = 256

/** Typst's `==`. */
export function equals(left: Value, right: Value): boolean {
  if (typeof left === 'object' && left !== null) return descend(1, objectEquals, left, right)
  if (typeof left === 'string' && left.length > LONG_TEXT) currentBudget().spend(left.length / LONG_TEXT)
  return right instanceof ObjectValue ? right.equals(left) : left === right
}

function objectEquals(left: Value & object, right: Value): boolean {
  if (left instanceof ObjectValue) return left.equals(right) || (isOtherType(right, left) && right.equals(left))
  if (isArray(left)) {
    if (!isArray(right) || left.length !== right.length) return false
    currentBudget().spend(left.length / 4)
    return left.every((item, index) => equals(item, right[index]))
  }
  if (left instanceof Uint8Array) {
    if (!(right instanceof Uint8Array) || left.length !== right.length) return false
    currentBudget().spend(left.length / 8)
    return left.every((byte, index) => byte === right[index])
  }
  if (!isDictionary(right) || left.size !== right.size) return false
  currentBudget().spend(left.size)
  for (const [key, item] of left) {
    const other = right.get(key)
    if (other === undefined || !equals(item, other)) return false
  }
  return true
}

function isOtherType(value: Value, than: ObjectValue): value is ObjectValue {
  return value instanceof ObjectValue && value.type !== than.type
}

/** Typst's order: negative, zero or positive. It fails for values that have none. */
export function compare(left: Value, right: Value): number {
  if (isInt(left) && isInt(right)) return left < right ? -1 : left > right ? 1 : 0
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right)
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right)
  if (isArray(left) && isArray(right)) return descend(1 + left.length / 4, compareArrays, left, right)
  const order = left instanceof ObjectValue ? left.compare(right) : undefined
  if (order !== undefined) return order
  const reversed = right instanceof ObjectValue ? right.compare(left) : undefined
  if (reversed !== undefined) return -reversed
  return fail(`there is no order between ${typeName(left)} and ${typeName(right)}`, {ruleId: 'type-mismatch'})
}

function compareArrays(left: readonly Value[], right: readonly Value[]): number {
  for (let index = 0; index < left.length && index < right.length; index++) {
    const order = compare(left[index], right[index])
    if (order !== 0) return order
  }
  return left.length - right.length
}

/** By code point. JavaScript's own order puts surrogate pairs before U+E000. */
function compareStrings(left: string, right: string): number {
  payForReading(left)
  payForReading(right)
  const length = Math.min(left.length, right.length)
  if (length > LONG_TEXT) currentBudget().spend(length / 16)
  for (let index = 0; index < length; index++) {
    if (left.charCodeAt(index) !== right.charCodeAt(index)) {
      return (left.codePointAt(index) ?? 0) - (right.codePointAt(index) ?? 0)
    }
  }
  return left.length - right.length
}
