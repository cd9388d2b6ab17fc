// Values pass between the host's JavaScript and a document as copies, so a document never holds a host's object.
import type {Engine} from '../engine/engine.js'
import {fail, TypstError} from '../engine/error.js'
import {descend} from '../engine/limits.js'
import type {Args} from '../values/args.js'
import {Content} from '../values/content.js'
import {Datetime} from '../values/datetime.js'
import {Func} from '../values/func.js'
import {plainText} from '../values/markup.js'
import {Float, toInt} from '../values/number.js'
import {auto, isArray, isDictionary, ObjectValue, type Value} from '../values/value.js'

const DEPTH_LIMIT = 200
const ruleId = 'host-value'

/** A JavaScript function in a document. It gets the positional arguments, then an object of the named ones if any. */
class HostFunc extends Func {
  constructor(
    readonly name: string,
    private readonly host: (...values: unknown[]) => unknown
  ) {
    super()
  }

  call(args: Args, engine: Engine): Value {
    const {span} = args
    const given = args.rest()
    const named = given.named()
    const values = [...given.positional(), ...(named.size > 0 ? [named] : [])].map((value) => toHost(value, true))
    engine.budget.spend(16)
    try {
      const result = this.host(...values)
      if (result instanceof Promise) fail('it gave a promise, but a document cannot wait')
      return fromHost(result)
    } catch (cause) {
      const error = new TypstError(`\`${this.name}\` failed: ${cause instanceof Error ? cause.message : cause}`, {
        span,
        ruleId
      })
      error.cause = cause
      throw error
    }
  }
}

/** A whole number becomes an integer, a `Date` a datetime in UTC, and any other object a dictionary of its own keys. */
export function fromHost(value: unknown, name = '', path: readonly unknown[] = []): Value {
  if (value === null || value === undefined) return null
  if (typeof value === 'string' || typeof value === 'boolean' || value instanceof ObjectValue) return value
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value + 0 : new Float(value)
  if (typeof value === 'bigint') return toInt(value)
  if (typeof value === 'function') return new HostFunc(name || value.name, (...values) => value(...values))
  if (typeof value !== 'object') return value === auto ? auto : String(value)
  if (value instanceof Uint8Array) return Uint8Array.from(value)
  if (value instanceof Date) return fromDate(value)
  if (value instanceof URL) return value.href
  if (path.includes(value) || path.length > DEPTH_LIMIT)
    fail(`the JavaScript value \`${name}\` contains itself`, {ruleId})
  const inner = [...path, value]
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, (item) => fromHost(item, name, inner))
  const entries = value instanceof Map ? [...value] : Object.entries(value)
  return new Map<string, Value>(entries.map(([key, item]) => [String(key), fromHost(item, String(key), inner)]))
}

function fromDate(date: Date): Value {
  if (Number.isNaN(date.getTime())) return null
  const day = {year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate()}
  return new Datetime(day, {hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds()})
}

/**
 * Plain JavaScript data. With `keepsObjects`, content, lengths and the like stay opaque objects that a function can
 * hand back; without, content becomes its text and the others their `repr`.
 */
export function toHost(value: Value, keepsObjects = false): unknown {
  if (value instanceof Float) return value.value
  if (isArray(value)) return value.map((item) => descend(16, toHost, item, keepsObjects))
  // `fromEntries` defines `__proto__` as an own key.
  if (isDictionary(value))
    return Object.fromEntries([...value].map(([key, item]) => [key, descend(24, toHost, item, keepsObjects)]))
  if (value instanceof Uint8Array) return value.slice()
  if (value === auto) return keepsObjects ? auto : 'auto'
  if (!(value instanceof ObjectValue)) return value
  if (keepsObjects) return value.toText() ?? value
  if (value instanceof Datetime) return value.toString()
  return value instanceof Content ? plainText(value) : (value.toText() ?? value.repr())
}
