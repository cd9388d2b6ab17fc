import {instanceOf, refine, str} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named} from '../../declare/parameters.js'
import type {DataSource} from '../../declare/sources.js'
import type {Engine} from '../../engine/engine.js'
import type {Budget} from '../../engine/limits.js'
import type {ValuesOf} from '../../values/parameter.js'
import {arrayType, dictionaryType, Type, type Value} from '../../values/value.js'
import {decodeWarning, inlineData, inlineSource, source} from './data.js'
import {DataFile} from './data-file.js'

const options = {
  delimiter: named(
    refine(str, (text) => /^\p{ASCII}$/u.test(text), 'a delimiter is one ASCII character'),
    ','
  ),
  rowType: named(
    refine(
      instanceOf('type', Type),
      (type) => type === arrayType || type === dictionaryType,
      'rows are of the type `array` or `dictionary`'
    ),
    arrayType
  )
}

/** RFC 4180, as lenient as Typst: blank lines are skipped, and a quote counts only at the start of a field. */
function readRows(file: DataFile, delimiter: string, budget: Budget): string[][] {
  const {text} = file
  const rows: string[][] = []
  let offset = 0

  function quoted(): string {
    const start = ++offset
    for (offset = text.indexOf('"', offset); offset >= 0 && text[offset + 1] === '"'; )
      offset = text.indexOf('"', offset + 2)
    if (offset < 0) offset = text.length
    return text.slice(start, offset++).replaceAll('""', '"')
  }

  function field(): string {
    const opening = text[offset] === '"' ? quoted() : ''
    const start = offset
    while (offset < text.length && text[offset] !== delimiter && text[offset] !== '\n') offset++
    return opening + text.slice(start, offset)
  }

  for (; offset < text.length; offset++) {
    if (text[offset] === '\n') continue
    const [start, row] = [offset, [field()]]
    while (text[offset] === delimiter) {
      offset++
      budget.checkItems(row.push(field()))
    }
    budget.checkItems(rows.push(row))
    if (row.length !== rows[0].length) {
      file.fail(`this row of the CSV has ${row.length} fields, and the first has ${rows[0].length}`, start)
    }
  }
  return rows
}

function load(from: DataSource, {delimiter, rowType}: ValuesOf<typeof options>, engine: Engine): Value {
  const rows = readRows(new DataFile(from, engine), delimiter, engine.budget)
  if (rowType === arrayType) return rows
  return rows.slice(1).map((row) => new Map(row.map((field, index) => [rows[0][index], field])))
}

/** The older way to read CSV from a string or from bytes. */
const decode = defineFunction('decode', {data: inlineData, ...options}, (given, {engine}) =>
  load(inlineSource(given.data), given, engine)
)

/** The rows of a CSV file, or of bytes: arrays of strings, or dictionaries with the first row for keys. */
export const csv = defineFunction('csv', {source, ...options}, (given, {engine}) => load(given.source, given, engine), {
  members: [['decode', decode, decodeWarning('csv')]]
})
