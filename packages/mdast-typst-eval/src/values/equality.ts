import {fail} from '../engine/error.js'
import {isArray, isDictionary, isInt, ObjectValue, typeName, type Value} from './value.js'

/** Typst's `==`. */
export function equals(left: Value, right: Value): boolean {
  if (left instanceof ObjectValue) return left.equals(right) || (isOtherType(right, left) && right.equals(left))
  if (right instanceof ObjectValue) return right.equals(left)
  if (typeof left !== 'object' || left === null) return left === right
  if (isArray(left)) {
    return isArray(right) && left.length === right.length && left.every((item, index) => equals(item, right[index]))
  }
  if (left instanceof Uint8Array) {
    return right instanceof Uint8Array && left.length === right.length && left.every((it, index) => it === right[index])
  }
  if (!isDictionary(right) || left.size !== right.size) return false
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
  if (isArray(left) && isArray(right)) {
    for (let index = 0; index < left.length && index < right.length; index++) {
      const order = compare(left[index], right[index])
      if (order !== 0) return order
    }
    return left.length - right.length
  }
  const order = left instanceof ObjectValue ? left.compare(right) : undefined
  if (order !== undefined) return order
  const reversed = right instanceof ObjectValue ? right.compare(left) : undefined
  if (reversed !== undefined) return -reversed
  return fail(`there is no order between ${typeName(left)} and ${typeName(right)}`, {ruleId: 'type-mismatch'})
}

/** By code point. JavaScript's own order puts surrogate pairs before U+E000. */
function compareStrings(left: string, right: string): number {
  const length = Math.min(left.length, right.length)
  for (let index = 0; index < length; index++) {
    if (left.charCodeAt(index) !== right.charCodeAt(index)) {
      return (left.codePointAt(index) ?? 0) - (right.codePointAt(index) ?? 0)
    }
  }
  return left.length - right.length
}
