// What the data formats have in common.
import {anything, bool, bytes, either, spanned, str} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import {type DataSource, dataSource} from '../../declare/sources.js'
import type {Engine} from '../../engine/engine.js'
import type {Budget} from '../../engine/limits.js'
import type {Spanned} from '../../engine/span.js'
import {Content} from '../../values/content.js'
import {Float, MAX_INT, MIN_INT, toInt} from '../../values/number.js'
import {repr} from '../../values/repr.js'
import type {Member} from '../../values/scope.js'
import {auto, type Int, isArray, isDictionary, ObjectValue, type Value} from '../../values/value.js'

/** The values that the formats can write. */
export type Data = null | boolean | Int | Float | string | Uint8Array | Data[] | Map<string, Data>

export const source = required(dataSource)
export const encoded = required(spanned(anything))
export const pretty = named(bool, true)
/** What `decode` took: the data itself. */
export const inlineData = required(spanned(either(str, bytes)))

export function checkDepth(depth: number, budget: Budget): void {
  if (depth > budget.limits.nesting) budget.exceed('nesting', 'the data is nested too deeply')
}

/** An integer, or the nearest float if it has more than 64 bits. */
export function intOrFloat(value: bigint): Int | Float {
  return MIN_INT <= value && value <= MAX_INT ? toInt(value) : new Float(Number(value))
}

/** A whole number in decimal digits, perhaps with a sign. */
export function parseWhole(digits: string): Int | Float {
  return digits.length < 16
    ? Number(digits) + 0
    : digits.length < 22
      ? intOrFloat(BigInt(digits))
      : new Float(Number(digits))
}

/** Content becomes its fields, and what no format knows becomes its `repr`. Only CBOR keeps bytes. */
export function toData(root: Value, budget: Budget, keepsBytes = false): Data {
  let size = 0
  const count = (characters: number, depth: number): void => {
    size += characters + 2 * depth + 4
    budget.checkText(size)
    budget.spend(16 + characters / 4)
  }
  const convert = (value: Value, depth: number): Data => {
    checkDepth(depth, budget)
    count(0, depth)
    if (isArray(value)) return value.map((item) => convert(item, depth + 1))
    if (value instanceof Content)
      return convert(new Map([['func', value.element.name], ...value.toDictionary()]), depth)
    if (isDictionary(value)) {
      for (const key of value.keys()) count(key.length, 0)
      return new Map([...value].map(([key, item]) => [key, convert(item, depth + 1)]))
    }
    const leaf = toLeaf(value, keepsBytes)
    if (typeof leaf === 'string' || leaf instanceof Uint8Array) count(leaf.length, 0)
    return leaf
  }
  return convert(root, 0)
}

function toLeaf(value: Exclude<Value, readonly Value[] | ReadonlyMap<string, Value>>, keepsBytes: boolean): Data {
  if (value instanceof ObjectValue) return value instanceof Float ? value : (value.toText() ?? value.repr())
  return value === auto || (value instanceof Uint8Array && !keepsBytes) ? repr(value) : value
}

/** A float's shortest digits, with an exponent from 1e16 on and below 1e-5. */
export function floatDigits(number: Float): string {
  const size = Math.abs(number.value)
  return size >= 1e-5 && size < 1e-4 ? String(number.value) : number.repr()
}

export function inlineSource({value, span}: Spanned<string | Uint8Array>): DataSource {
  const data = typeof value === 'string' ? new TextEncoder().encode(value) : value
  return {data, given: data, span}
}

export function decodeWarning(format: string): string {
  return `Typst 0.15 no longer has \`${format}.decode\`: write \`${format}(bytes(…))\``
}

export function removedDecode(format: string, load: (source: DataSource, engine: Engine) => Value): Member {
  /** The older way to read data from a string or from bytes. */
  const decode = defineFunction('decode', {data: inlineData}, ({data}, {engine}) => load(inlineSource(data), engine))
  return ['decode', decode, decodeWarning(format)]
}
