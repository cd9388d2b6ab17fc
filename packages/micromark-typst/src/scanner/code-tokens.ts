import {
  afterPoint,
  Char,
  continuesIdentifier,
  isAsciiAlphanumeric,
  isDigit,
  pointAt,
  skipWhile,
  startsIdentifier,
  unitAt
} from './characters.js'
import {Kind} from './kind.js'
import {badToken, readLabel, readRaw, readStrayCommentEnd, readString, token} from './literals.js'
import {fitsBits} from './markup-tokens.js'
import {problem} from './problems.js'
import type {Scanner} from './scanner.js'

const words = new Map([
  ['_', Kind.Placeholder],
  ['none', Kind.None],
  ['auto', Kind.Auto],
  ['true', Kind.Boolean],
  ['false', Kind.Boolean],
  ['not', Kind.NotKeyword],
  ['and', Kind.AndKeyword],
  ['or', Kind.OrKeyword],
  ['in', Kind.InKeyword],
  ['as', Kind.AsKeyword],
  ['else', Kind.ElseKeyword],
  ['let', Kind.LetKeyword],
  ['set', Kind.SetKeyword],
  ['show', Kind.ShowKeyword],
  ['import', Kind.ImportKeyword],
  ['include', Kind.IncludeKeyword],
  ['return', Kind.ReturnKeyword],
  ['context', Kind.ContextKeyword],
  ['if', Kind.IfKeyword],
  ['for', Kind.ForKeyword],
  ['while', Kind.WhileKeyword],
  ['break', Kind.BreakKeyword],
  ['continue', Kind.ContinueKeyword]
])

const alone = kindTable({
  '{': Kind.LeftBrace,
  '}': Kind.RightBrace,
  '[': Kind.LeftBracket,
  ']': Kind.RightBracket,
  '(': Kind.LeftParenthesis,
  ')': Kind.RightParenthesis,
  $: Kind.Dollar,
  ',': Kind.Comma,
  ';': Kind.Semicolon,
  ':': Kind.Colon,
  '.': Kind.Dot,
  '+': Kind.Plus,
  '-': Kind.Minus,
  '*': Kind.Star,
  '/': Kind.Slash,
  '=': Kind.Assign,
  '<': Kind.Less,
  '>': Kind.Greater
})

const beforeEquals = kindTable({
  '=': Kind.Equal,
  '!': Kind.NotEqual,
  '<': Kind.LessOrEqual,
  '>': Kind.GreaterOrEqual,
  '+': Kind.PlusAssign,
  '-': Kind.MinusAssign,
  '*': Kind.StarAssign,
  '/': Kind.SlashAssign
})

const units = new Set(['pt', 'mm', 'cm', 'in', 'deg', 'rad', 'em', 'fr', '%'])
const digitsOfBase = new Map([
  ['0b', /^0b[01]+$/],
  ['0o', /^0o[0-7]+$/],
  ['0x', /^0x[\da-fA-F]+$/]
])
const foreignHints = new Map([
  ['#', 'this is code already, so leave out the `#`'],
  ['&&', 'write `and`'],
  ['||', 'write `or`'],
  ['!', 'write `not`'],
  ['%', 'for a remainder, use `calc.rem`'],
  ['^', 'for a power, use `calc.pow`'],
  ["'", 'strings take double quotes']
])

export function readCodeToken(scanner: Scanner, start: number): Kind {
  const {text} = scanner
  const point = pointAt(text, start)
  if (startsIdentifier(point)) return readWord(scanner, start)
  const code = point === Char.MinusSign ? Char.Dash : point
  const next = pointAt(text, start + 1)
  if (isDigit(code) || (code === Char.Dot && isDigit(next))) return readNumber(scanner, start)
  if (code === Char.Quote) return readString(scanner, start)
  if (code === Char.Backtick) return readRaw(scanner, start)
  if (code === Char.Less && continuesIdentifier(next)) return readLabel(scanner, start)
  if (code === Char.Star && next === Char.Slash) return readStrayCommentEnd(scanner, start)
  if (code === Char.Dot && next === Char.Dot) return token(scanner, Kind.Dots, start + 2)
  if (code === Char.Equals && next === Char.Greater) return token(scanner, Kind.Arrow, start + 2)
  if (code < 128 && next === Char.Equals && beforeEquals[code]) return token(scanner, beforeEquals[code], start + 2)
  if (code < 128 && alone[code]) return token(scanner, alone[code], start + 1)

  const end = next === code && (code === Char.Ampersand || code === Char.Bar) ? start + 2 : afterPoint(text, start)
  const source = text.slice(start, end)
  const hint = foreignHints.get(source)
  const hints = hint ? [hint] : []
  return badToken(scanner, problem('unexpected-syntax', `\`${source}\` has no meaning in code`, ...hints), end)
}

function readWord(scanner: Scanner, start: number): Kind {
  const {text} = scanner
  let lower = start
  while (isLowercase(unitAt(text, lower))) lower++
  const end = skipWhile(text, lower > start ? lower : afterPoint(text, start), continuesIdentifier)
  const kind = end - start > 8 || end > lower + 1 ? undefined : words.get(text.slice(start, end))
  if (kind === undefined) return token(scanner, Kind.Identifier, end)
  // A field may have a keyword's name.
  const isField = text[start - 1] === '.' && text[start - 2] !== '.' && kind !== Kind.Placeholder
  return token(scanner, isField ? Kind.Identifier : kind, end)
}

function readNumber(scanner: Scanner, start: number): Kind {
  const {text} = scanner
  const base = text.charCodeAt(start) === Char.Zero ? digitsOfBase.get(text.slice(start, start + 2)) : undefined
  if (base) {
    const end = skipWhile(text, start, isSuffix)
    const source = text.slice(start, end)
    if (!base.test(source)) return badNumber(scanner, 'this is no valid number in its base, which takes no unit', end)
    return fitsBits(source, 63) ? token(scanner, Kind.Integer, end) : badNumber(scanner, 'this needs over 64 bits', end)
  }

  const whole = skipWhile(text, start, isDigit)
  let index = whole
  // In `1..` and `1.abs()` the dot belongs to what follows.
  const afterDot = pointAt(text, index + 1)
  if (unitAt(text, index) === Char.Dot && afterDot !== Char.Dot && !startsIdentifier(afterDot)) {
    index = skipWhile(text, index + 1, isDigit)
  }
  let complete = true
  if ((unitAt(text, index) | 32) === Char.LowerE && !text.startsWith('em', index)) {
    const sign = unitAt(text, ++index)
    if (sign === Char.Plus || sign === Char.Dash) index++
    complete = isDigit(unitAt(text, index))
    index = skipWhile(text, index, isDigit)
  }
  const end = skipWhile(text, index, isSuffix)
  if (!complete) return badNumber(scanner, 'the exponent of this number has no digits', end)
  if (end === index) {
    return token(scanner, end === whole && fitsBits(text.slice(start, end), 63) ? Kind.Integer : Kind.Float, end)
  }
  if (units.has(text.slice(index, end))) return token(scanner, Kind.Numeric, end)
  return badNumber(scanner, 'this number has an unknown unit', end, `the units are ${[...units].join(', ')}`)
}

function badNumber(scanner: Scanner, message: string, end: number, ...hints: string[]): Kind {
  return badToken(scanner, problem('invalid-number', message, ...hints), end)
}

function isLowercase(code: number): boolean {
  return code >= 97 && code <= 122
}

function isSuffix(code: number): boolean {
  return code === Char.Percent || isAsciiAlphanumeric(code)
}

export function kindTable(kinds: Record<string, Kind>): Uint8Array {
  const table = new Uint8Array(128)
  for (const [character, kind] of Object.entries(kinds)) table[character.charCodeAt(0)] = kind
  return table
}
