import {fail, placed} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {suggest} from '../engine/suggest.js'
import {repr} from './repr.js'
import {typeName, type Value} from './value.js'

/** How a parameter or field reads a Typst value, and how it gives one back. */
export interface Cast<T> {
  /** What it accepts, for messages and docs: type names, and strings in quotes. */
  readonly expected: readonly string[]
  /** Nothing if the value is of another type. It fails if the type is right and the value is not. */
  from(value: Value, span?: Span): T | undefined
  to(value: T): Value
}

export type CastType<C> = C extends Cast<infer T> ? T : never

/** Cast a value, or fail with what was expected. */
export function castValue<T>(cast: Cast<T>, value: Value, span?: Span): T {
  let result: T | undefined
  try {
    result = cast.from(value, span)
  } catch (error) {
    throw placed(error, span)
  }
  return result === undefined ? mismatch(cast.expected, value, span) : result
}

export function mismatch(expected: readonly string[], value: Value, span?: Span): never {
  const names = [...new Set(expected)]
  const choices = names.filter((name) => name.startsWith('"')).map((name) => name.slice(1, -1))
  const isChoice = typeof value === 'string' && choices.length > 0
  const hints = isChoice ? suggest(value, choices) : []
  if (typeof value === 'number' && names.some((name) => name.endsWith('length'))) {
    hints.push(`a length has a unit, as in \`${value}pt\``)
  }
  const shown = names.length > 16 ? [...names.slice(0, 12), `${names.length - 12} others`] : names
  const list = shown.length > 1 ? `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}` : shown[0]
  return fail(`this must be ${list}, not ${isChoice ? repr(value) : typeName(value)}`, {
    span,
    hints,
    ruleId: 'type-mismatch'
  })
}
