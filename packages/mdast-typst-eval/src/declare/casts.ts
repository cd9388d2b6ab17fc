// Casts for the basic types, and the ways to combine casts.
import {fail} from '../engine/error.js'
import type {Spanned} from '../engine/span.js'
import {suggest} from '../engine/suggest.js'
import {type Cast, type CastType, castValue} from '../values/cast.js'
import type {Content} from '../values/content.js'
import {Element} from '../values/element.js'
import {Func} from '../values/func.js'
import {Label} from '../values/label.js'
import {Location} from '../values/location.js'
import {toContent, toText} from '../values/markup.js'
import {Float, toNumber} from '../values/number.js'
import {typstName} from '../values/parameter.js'
import {payForReading} from '../values/ropes.js'
import {type Auto, auto, type Int, isArray, isDictionary, isInt, Type, typeOf, type Value} from '../values/value.js'

/** A cast whose result is itself a Typst value. */
export function valueCast<T extends Value>(expected: string | readonly string[], from: Cast<T>['from']): Cast<T> {
  return {expected: [expected].flat(), from, to: (value) => value}
}

export function instanceOf<T extends Value>(name: string, kind: abstract new (...values: never[]) => T): Cast<T> {
  return valueCast(name, (value) => (value instanceof kind ? value : undefined))
}

/** Narrow or reshape what another cast gives. `from` may fail. */
export function convert<A, B>(cast: Cast<A>, from: (value: A) => B, to: (value: B) => A): Cast<B> {
  return {
    expected: cast.expected,
    from(value, span) {
      const result = cast.from(value, span)
      return result === undefined ? undefined : from(result)
    },
    to: (value) => cast.to(to(value))
  }
}

/** Accept only the values that pass a test. */
export function refine<T>(cast: Cast<T>, test: (value: T) => boolean, problem: string): Cast<T> {
  return convert(
    cast,
    (value) => (test(value) ? value : fail(problem)),
    (value) => value
  )
}

export const anything = valueCast<Value>('any', (value) => value)
export const none = valueCast('none', (value) => (value === null ? null : undefined))
export const bool = valueCast('boolean', (value) => (typeof value === 'boolean' ? value : undefined))
/** An integer, exact to 64 bits. */
export const int64 = valueCast<Int>('integer', (value) => (isInt(value) ? value : undefined))
/** An integer as a `number`, for counts and indices. Beyond 53 bits it is rounded. */
export const int: Cast<number> = {
  expected: ['integer'],
  from: (value) => (isInt(value) ? Number(value) : undefined),
  to: (value) => (Number.isSafeInteger(value) ? value : BigInt.asIntN(64, BigInt(value) - (value >= 2 ** 63 ? 1n : 0n)))
}
export const natural = refine(int, (value) => value >= 0, 'this number must not be negative')
export const positive = refine(int, (value) => value > 0, 'this number must be 1 or more')
/** A float, or an integer as one. */
export const float: Cast<number> = {expected: ['float'], from: toNumber, to: (value) => new Float(value)}
/** A string, or a symbol as one. */
export const str = valueCast('string', (value) => {
  if (typeof value === 'string') payForReading(value)
  return toText(value)
})
export const bytes = valueCast<Uint8Array>('bytes', (value) => (value instanceof Uint8Array ? value : undefined))
export const array = valueCast('array', (value) => (isArray(value) ? value : undefined))
export const dictionary = valueCast('dictionary', (value) => (isDictionary(value) ? value : undefined))
/** Content, or a string, a symbol or `none` as content. */
export const content = valueCast<Content>('content', toContent)
export const label = instanceOf('label', Label)
export const location = instanceOf('location', Location)
/** A function, a type as its constructor, or a symbol that can be called. */
export const func = valueCast<Func>('function', (value) => {
  if (value instanceof Type) return value.construct ?? fail(`the type \`${value.name}\` has no constructor`)
  return value instanceof Func ? value : typeOf(value).asFunction?.(value)
})
export const element = valueCast<Element>('function', (value) => {
  if (!(value instanceof Func)) return undefined
  return value instanceof Element ? value : fail('this function is no element', {ruleId: 'type-mismatch'})
})

export function noneOr<T>(cast: Cast<T>): Cast<T | null> {
  return {
    expected: [...cast.expected, 'none'],
    from: (value, span) => (value === null ? null : cast.from(value, span)),
    to: (value) => (value === null ? null : cast.to(value))
  }
}

export function autoOr<T>(cast: Cast<T>): Cast<T | Auto> {
  return {
    expected: [...cast.expected, 'auto'],
    from: (value, span) => (value === auto ? auto : cast.from(value, span)),
    to: (value) => (value === auto ? auto : cast.to(value))
  }
}

/** The first cast that fits, among casts whose results are Typst values. (`float` gives a `number`, which is none.) */
export function either<C extends Cast<Value>[]>(...casts: C): Cast<CastType<C[number]>> {
  const from: Cast<Value>['from'] = (value, span) => {
    for (const cast of casts) {
      const result = cast.from(value, span)
      if (result !== undefined) return result
    }
    return undefined
  }
  return valueCast(
    casts.flatMap((cast) => cast.expected),
    from
  ) as Cast<CastType<C[number]>>
}

/** One of some strings. */
export function oneOf<const T extends string>(...choices: T[]): Cast<T> {
  return valueCast(
    choices.map((choice) => `"${choice}"`),
    (value) => choices.find((choice) => choice === value)
  )
}

export function arrayOf<T>(cast: Cast<T>): Cast<readonly T[]> {
  return {
    expected: ['array'],
    from: (value, span) => (isArray(value) ? value.map((item) => castValue(cast, item, span)) : undefined),
    to: (items) => items.map((item) => cast.to(item))
  }
}

/** An array, or a single item as an array of one. */
export function oneOrMany<T>(cast: Cast<T>): Cast<readonly T[]> {
  const many = arrayOf(cast)
  return {
    expected: [...cast.expected, 'array'],
    from(value, span) {
      const one = cast.from(value, span)
      return one === undefined ? many.from(value, span) : [one]
    },
    to: many.to
  }
}

type RecordOf<C> = {readonly [K in keyof C]?: CastType<C[K]>}

/** A dictionary with known keys, each of which may be absent. Keys are camel case here and kebab case in Typst. */
export function record<C extends Record<string, Cast<unknown>>>(casts: C): Cast<RecordOf<C>> {
  const keys = new Map(Object.keys(casts).map((key) => [typstName(key), key]))
  return {
    expected: ['dictionary'],
    from(value, span) {
      if (!isDictionary(value)) return undefined
      const entries = [...value].map(([name, item]) => {
        const key = keys.get(name)
        if (key !== undefined) return [key, castValue(casts[key], item, span)]
        const hints = [...suggest(name, keys.keys()), `the keys are ${[...keys.keys()].join(', ')}`]
        return fail(`the key \`${name}\` is not known here`, {hints})
      })
      return Object.fromEntries(entries)
    },
    to: (value) =>
      new Map([...keys].flatMap(([name, key]) => (value[key] === undefined ? [] : [[name, casts[key].to(value[key])]])))
  }
}

/** A value with the span of its argument, for an error that is found later. */
export function spanned<T>(cast: Cast<T>): Cast<Spanned<T>> {
  return {
    expected: cast.expected,
    from(value, span) {
      const result = cast.from(value, span)
      return result === undefined ? undefined : {value: result, span}
    },
    to: ({value}) => cast.to(value)
  }
}
