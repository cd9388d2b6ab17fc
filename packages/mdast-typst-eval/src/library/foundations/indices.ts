// Indices into strings, arrays and bytes. A negative one counts from the end.
import {anything, int, noneOr} from '../../declare/casts.js'
import {named, optional, required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {ValuesOf} from '../../values/parameter.js'
import type {Value} from '../../values/value.js'

export const defaultParameter = {default: named(anything)}
export const sliceParameters = {start: required(int), end: optional(noneOr(int), null), count: named(int)}

export function outOfBounds(index: number, length: number, hints?: string[]): never {
  return fail(`the index ${index} is outside a length of ${length}`, {ruleId: 'out-of-bounds', hints})
}

/** What an access to an index that is not there gives. */
export function defaultOrFail(fallback: Value | undefined, index: number, length: number): Value {
  return fallback === undefined ? outOfBounds(index, length, ['give a `default` for this case']) : fallback
}

/** The position of an item; nothing if there is none. */
export function itemPosition(index: number, length: number): number | undefined {
  const position = index < 0 ? index + length : index
  return position >= 0 && position < length ? position : undefined
}

/** A position between items, which may be the end. */
export function gapPosition(index: number, length: number): number {
  return index === length ? index : (itemPosition(index, length) ?? outOfBounds(index, length))
}

export function sliceBounds({start, end, count}: ValuesOf<typeof sliceParameters>, length: number): [number, number] {
  if (end !== null && count !== undefined) fail('a slice takes an `end` or a `count`, not both')
  const first = gapPosition(start, length)
  return [first, Math.max(first, gapPosition(end ?? (count === undefined ? length : first + count), length))]
}
