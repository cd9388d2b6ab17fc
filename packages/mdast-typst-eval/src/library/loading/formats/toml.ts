import type {AST} from 'toml-eslint-parser'
import type {Engine} from '../../../engine/engine.js'
import {Lazy} from '../../../engine/lazy.js'
import {Datetime} from '../../../values/datetime.js'
import {Float} from '../../../values/number.js'
import type {Value} from '../../../values/value.js'
import {checkDepth, intOrFloat} from '../data.js'
import type {DataFile} from '../data-file.js'

// A syntax tree keeps what plain objects lose: the order of numeric keys, and a datetime as it was written.
const library = new Lazy('the TOML reader', () => import('toml-eslint-parser'), 'toml-eslint-parser')

const STEPS_PER_CHARACTER = 10

type Table = Map<string, Value>

function parse(file: DataFile): AST.TOMLProgram {
  const {parseTOML, ParseError} = library.get()
  try {
    return parseTOML(file.text, {tomlVersion: '1.1'})
  } catch (error) {
    if (!(error instanceof ParseError)) throw error
    // What is missing at the end belongs to the last line that has something on it.
    return file.fail(`this is not valid TOML: ${error.message}`, Math.min(error.index, file.text.trimEnd().length))
  }
}

/** Typst has neither time zones nor fractions of a second. */
function readDatetime(text: string): Datetime {
  const date = /^(\d{4})-(\d\d)-(\d\d)/.exec(text)?.map(Number)
  const time = /(\d\d):(\d\d)(?::(\d\d))?/.exec(text)?.map((part) => Number(part ?? 0))
  return new Datetime(
    date && {year: date[1], month: date[2], day: date[3]},
    time && {hour: time[1], minute: time[2], second: Math.min(time[3], 59)}
  )
}

/** The table at a path, made if need be. Of an array of tables, the last one is meant. */
function tableAt(root: Table, path: readonly string[]): Table {
  return path.reduce((table, key) => {
    const found = table.get(key)
    const existing = Array.isArray(found) ? found.at(-1) : found
    const child: Table = existing instanceof Map ? existing : new Map()
    if (found === undefined) table.set(key, child)
    return child
  }, root)
}

export function readToml(file: DataFile, {budget}: Engine): Value {
  budget.spend(file.text.length * STEPS_PER_CHARACTER)

  function pathOf({keys}: AST.TOMLKey, depth: number): string[] {
    checkDepth(depth + keys.length, budget)
    return keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value))
  }

  function fill(table: Table, pairs: readonly AST.TOMLKeyValue[], depth: number): Table {
    for (const {key, value} of pairs) {
      const path = pathOf(key, depth)
      tableAt(table, path.slice(0, -1)).set(path[path.length - 1], convert(value, depth + path.length))
    }
    return table
  }

  function convert(node: AST.TOMLContentNode, depth: number): Value {
    checkDepth(depth, budget)
    if (node.type === 'TOMLArray') return node.elements.map((item) => convert(item, depth + 1))
    if (node.type === 'TOMLInlineTable') return fill(new Map(), node.body, depth)
    if (node.kind === 'string' || node.kind === 'boolean') return node.value
    if (node.kind === 'float') return new Float(node.value)
    if (node.kind !== 'integer') return readDatetime(node.datetime)
    const number = intOrFloat(node.bigint)
    return number instanceof Float ? file.fail('this integer does not fit in 64 bits', node.range[0]) : number
  }

  const root: Table = new Map()
  for (const node of parse(file).body[0].body) {
    const path = pathOf(node.key, 0)
    if (node.type === 'TOMLKeyValue') fill(root, [node], 0)
    else {
      const [parent, name] = [tableAt(root, path.slice(0, -1)), path[path.length - 1]]
      const tables = parent.get(name)
      if (Array.isArray(tables)) tables.push(new Map())
      else if (node.kind === 'array') parent.set(name, [new Map()])
      fill(tableAt(parent, [name]), node.body, path.length)
    }
  }
  return root
}
