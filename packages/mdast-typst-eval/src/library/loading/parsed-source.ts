import {type DataSource, dataSource, loadBytes} from '../../declare/sources.js'
import type {Engine} from '../../engine/engine.js'
import {at} from '../../engine/error.js'
import type {Cast} from '../../values/cast.js'
import {DataFile} from './data-file.js'

/** A field's source, with what the field's `parse` has read from it. Documents see only the source. */
export interface ParsedSource<T> extends DataSource {
  readonly parsed?: T
}

export function parsedSource<T>(): Cast<ParsedSource<T>> {
  return dataSource
}

/** A function that reads sources, and each only once in a document, however often a rule names it. */
export function sourceParser<T>(
  read: (file: DataFile, engine: Engine) => T
): (source: DataSource, engine: Engine) => Required<ParsedSource<T>> {
  const results = (): WeakMap<Uint8Array, T> => new WeakMap()
  return (source, engine) => {
    const bytes = loadBytes(source, engine)
    const parsed = engine.memo(results).get(bytes) ?? at(source.span, () => read(new DataFile(source, engine), engine))
    engine.memo(results).set(bytes, parsed)
    return {...source, parsed}
  }
}

/** Like `sourceParser`, for a function that wants only the result. */
export function sourceLoader<T>(
  read: (file: DataFile, engine: Engine) => T
): (source: DataSource, engine: Engine) => T {
  const parse = sourceParser(read)
  return (source, engine) => parse(source, engine).parsed
}
