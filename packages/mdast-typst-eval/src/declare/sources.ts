import type {Engine} from '../engine/engine.js'
import {at} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import type {Cast} from '../values/cast.js'
import {RootedPath, resolvePath} from '../values/path.js'
import {valueCast} from './casts.js'

/** A path, or a string as a path from the file in which it is written. */
export const path = valueCast<RootedPath>(['path', 'string'], (value, span) => {
  if (typeof value === 'string') return resolvePath(value, span)
  return value instanceof RootedPath ? value : undefined
})

/** Where data comes from: a file, or bytes. */
export interface DataSource {
  readonly data: RootedPath | Uint8Array
  /** As the document gave it. */
  readonly given: string | RootedPath | Uint8Array
  readonly span: Span | undefined
}

export const dataSource: Cast<DataSource> = {
  expected: [...path.expected, 'bytes'],
  from(given, span) {
    if (typeof given === 'string') return {data: resolvePath(given, span), given, span}
    return given instanceof RootedPath || given instanceof Uint8Array ? {data: given, given, span} : undefined
  },
  to: ({given}) => given
}

/** The bytes of a source. An unchanged file gives the same array each time, so a `WeakMap` can cache what is parsed from it. */
export function loadBytes({data, span}: DataSource, engine: Engine): Uint8Array {
  return data instanceof Uint8Array ? data : at(span, () => engine.readFile(data))
}
