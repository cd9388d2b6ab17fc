// The kinds of parameters and fields. They are read from the arguments in the order of their declaration.
import type {Args} from '../values/args.js'
import type {Cast} from '../values/cast.js'
import type {Parameter, ParameterOptions} from '../values/parameter.js'
import {arrayOf} from './casts.js'

function opaque<T>(): Cast<T> {
  return {expected: [], from: () => undefined, to: () => null}
}

/** A positional argument that must be given. */
export function required<T>(cast: Cast<T>, options?: ParameterOptions<T>): Parameter<T, true> {
  return {kind: 'required', cast, fallback: undefined, always: true, ...options}
}

/** All positional arguments that are left. */
export function variadic<T>(cast: Cast<T>, options?: ParameterOptions<readonly T[]>): Parameter<readonly T[], true> {
  const list = {...arrayOf(cast), expected: cast.expected}
  return {kind: 'variadic', cast: list, fallback: undefined, always: true, parse: (args) => args.all(cast), ...options}
}

/** A function's positional argument that may be left out. */
export function optional<T>(cast: Cast<T>): Parameter<T, false>
export function optional<T>(cast: Cast<T>, fallback: NoInfer<T>): Parameter<T, true>
export function optional<T>(cast: Cast<T>, fallback?: T): Parameter<T> {
  return {kind: 'optional', cast, fallback, always: fallback !== undefined}
}

/** A function's named argument. */
export function named<T>(cast: Cast<T>): Parameter<T, false>
export function named<T>(cast: Cast<T>, fallback: NoInfer<T>): Parameter<T, true>
export function named<T>(cast: Cast<T>, fallback?: T): Parameter<T> {
  return {kind: 'named', cast, fallback, always: fallback !== undefined}
}

/** The arguments themselves, for a function that takes them in its own way. What it leaves is an error. */
export function remaining(): Parameter<Args, true> {
  return {kind: 'remaining', cast: opaque(), fallback: undefined, always: true, parse: (args) => args}
}

/** An element's field that a set rule can give. */
export function setting<T>(
  cast: Cast<T>,
  fallback: NoInfer<T>,
  options?: ParameterOptions<NoInfer<T>>
): Parameter<T, false> {
  return {kind: 'setting', cast, fallback, always: false, ...options}
}

/** A setting that only our own code reads and writes, such as the depth of a list. It lives in styles or on elements. */
export function hiddenSetting<T>(fallback: T, fold?: (inner: T, outer: T) => T): Parameter<T, false> {
  return {kind: 'setting', cast: opaque(), fallback, always: false, fold, hidden: true, stylesOnly: true}
}

/** Data that our own code gives an element when it makes it. */
export function hiddenField<T>(): Parameter<T, true> {
  return {kind: 'required', cast: opaque(), fallback: undefined, always: true, hidden: true}
}

/** A field that the element's `synthesize` or `parse` works out. Without a cast, documents cannot read it. */
export function synthesized<T>(cast?: Cast<T>): Parameter<T, false> {
  return {kind: 'synthesized', cast: cast ?? opaque(), fallback: undefined, always: false, hidden: !cast}
}

/** A parameter that is no field, such as `page`'s `paper`. It is listed for docs and hints; `parse` or the function's body reads it. */
export function external<T>(cast: Cast<T>, options?: ParameterOptions<T>): Parameter<T, false> {
  return {kind: 'external', cast, fallback: undefined, always: false, ...options}
}
