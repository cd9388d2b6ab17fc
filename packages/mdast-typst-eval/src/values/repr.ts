import {currentBudget, descend} from '../engine/limits.js'
import {utf8Length} from './utf8.js'
import {auto, isArray, ObjectValue, type Value} from './value.js'

const LINE_WIDTH = 50
const SHOWN_ITEMS = 40
const STEPS_PER_ESCAPE = 12
const needsEscape = /["\\\p{C}\p{Grapheme_Extend}]|(?! )\p{Z}/gu
const escapes = new Map(Object.entries({'\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t'}))

/** A value as Typst's `repr` writes it. */
export function repr(value: Value): string {
  if (value === null) return 'none'
  if (value === auto) return 'auto'
  if (typeof value === 'string') return reprString(value)
  if (typeof value !== 'object') return String(value)
  return descend(4, reprObject, value, undefined)
}

function reprObject(value: Value & object): string {
  if (value instanceof ObjectValue) return value.repr()
  if (value instanceof Uint8Array) return `bytes(${value.length})`
  if (isArray(value)) {
    const pieces = value.slice(0, SHOWN_ITEMS).map(repr)
    if (value.length > SHOWN_ITEMS) pieces.push(`.. (${value.length - SHOWN_ITEMS} items omitted)`)
    return parenthesize(pieces, value.length === 1)
  }
  if (value.size === 0) return '(:)'
  const pieces: string[] = []
  for (const [key, item] of value) if (pieces.push(`${reprKey(key)}: ${repr(item)}`) === SHOWN_ITEMS) break
  if (value.size > SHOWN_ITEMS) pieces.push(`.. (${value.size - SHOWN_ITEMS} pairs omitted)`)
  return parenthesize(pieces)
}

export function isIdentifier(text: string): boolean {
  return /^[\p{XID_Start}_][\p{XID_Continue}_-]*$/u.test(text)
}

function reprKey(key: string): string {
  return isIdentifier(key) ? key : reprString(key)
}

function reprString(text: string): string {
  currentBudget().spend(text.length)
  // The runtime gathers all matches before it replaces one, so the worst case is paid for first.
  if (text.search(needsEscape) >= 0) currentBudget().spend(text.length * STEPS_PER_ESCAPE)
  const escaped = text.replace(
    needsEscape,
    (character) => escapes.get(character) ?? `\\u{${character.codePointAt(0)?.toString(16)}}`
  )
  return `"${escaped}"`
}

/** A list in parentheses: on one line if it is short, else one piece to a line. */
export function parenthesize(pieces: readonly string[], trailingComma = false): string {
  currentBudget().allocateText(4 * pieces.reduce((length, piece) => length + piece.length, 0))
  const line = pieces.join(', ')
  const fits = line.length <= LINE_WIDTH && utf8Length(line) <= LINE_WIDTH
  if (fits && !line.includes('\n')) return `(${line}${trailingComma ? ',' : ''})`
  const list = fits ? line + (trailingComma ? ',' : '') : pieces.map((piece) => `${piece.trim()},`).join('\n')
  return `(\n  ${list.replaceAll('\n', '\n  ')}\n)`
}
