// TOML in the layout that Typst gives it, which documents show as it is.
import {fail} from '../../../engine/error.js'
import type {Budget} from '../../../engine/limits.js'
import {Float, plainDigits} from '../../../values/number.js'
import type {Data} from '../data.js'

function basicString(text: string): string {
  return JSON.stringify(text).replaceAll('\x7f', '\\u007F')
}

/** The spelling that needs the fewest escapes. */
function writeString(text: string): string {
  const newline = text.includes('\n') ? '\n' : ''
  if (/["\\]/.test(text) && !/(?![\t\n])\p{Cc}/u.test(text)) {
    if (!/['\n]/.test(text)) return `'${text}'`
    if (!/\\|"{3}/.test(text)) return `"""${newline}${text}"""`
    if (!text.includes("'''")) return `'''${newline}${text}'''`
  }
  const lines = text.split('\n').map((line) => basicString(line).slice(1, -1))
  return newline ? `"""\n${lines.join('\n')}"""` : `"${lines[0]}"`
}

function writeKey(key: string): string {
  return /^[\w-]+$/.test(key) ? key : basicString(key)
}

function pairsOf(table: Map<string, Data>): [string, Data][] {
  return [...table].filter(([, item]) => item !== null)
}

function writeValue(data: Data, isPretty: boolean): string {
  if (data === null) fail('TOML cannot hold `none` in an array')
  if (typeof data === 'string') return writeString(data)
  if (data instanceof Float) {
    const hasExponent = Number.isFinite(data.value) && data.repr().includes('e')
    return hasExponent ? plainDigits(data.value).replace(/^[^.]*$/, '$&.0') : data.repr().replace('float.', '')
  }
  if (data instanceof Map) {
    const pairs = pairsOf(data).map(([key, item]) => `${writeKey(key)} = ${writeValue(item, isPretty)}`)
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}'
  }
  if (!Array.isArray(data)) return String(data)
  const items = data.map((item) => writeValue(item, isPretty))
  return isPretty && items.length > 1
    ? `[\n${items.map((item) => `    ${item},\n`).join('')}]`
    : `[${items.join(', ')}]`
}

/** The tables that a value consists of; none if it is written on its key's line. */
function tablesIn(data: Data): Map<string, Data>[] {
  if (data instanceof Map) return [data]
  return Array.isArray(data) && data.every((item) => item instanceof Map) ? data : []
}

export function writeToml(root: Data, isPretty: boolean, budget: Budget): string {
  let result = ''

  function writeTables(data: Data, path: readonly string[]): void {
    for (const table of tablesIn(data)) {
      const pairs = pairsOf(table)
      const inline = pairs.filter(([, item]) => tablesIn(item).length === 0)
      const isImplied = path.length === 0 || (data instanceof Map && inline.length === 0 && pairs.length > 0)
      const name = data instanceof Map ? path.join('.') : `[${path.join('.')}]`
      budget.checkText(result.length + name.length)
      if (!isImplied) result += `${result && '\n'}[${name}]\n`
      for (const [key, item] of inline) result += `${writeKey(key)} = ${writeValue(item, isPretty)}\n`
      for (const [key, item] of pairs) writeTables(item, [...path, writeKey(key)])
    }
  }

  writeTables(root, [])
  return result
}
