// Tokens that more than one mode has. Each reader returns the kind, and sets the scanner's `end` and `problem`.
import {
  afterPoint,
  Char,
  continuesLabel,
  isAsciiAlphanumeric,
  isWhitespace,
  pointAt,
  skipRun,
  skipWhile,
  unitAt
} from './characters.js'
import {Kind} from './kind.js'
import {escapeHint, type Problem, problem, unclosed} from './problems.js'
import type {Scanner} from './scanner.js'

export function token(scanner: Scanner, kind: Kind, end: number): Kind {
  scanner.end = end
  return kind
}

export function badToken(scanner: Scanner, reason: Problem, end: number): Kind {
  scanner.problem = reason
  return token(scanner, Kind.Error, end)
}

/** Record the token that a reader has just returned. */
export function recordToken(scanner: Scanner, kind: Kind): void {
  if (kind === Kind.Error && scanner.problem) scanner.error(scanner.problem, scanner.end)
  else scanner.leaf(kind, scanner.end)
}

export function readString(scanner: Scanner, start: number): Kind {
  const {text} = scanner
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === Char.Quote) return token(scanner, Kind.String, index + 1)
    if (code === Char.Backslash) index++
  }
  return badToken(scanner, unclosed('"', '"'), text.length)
}

export function readRaw(scanner: Scanner, start: number): Kind {
  const {text} = scanner
  const open = skipRun(text, start, Char.Backtick)
  if (open - start === 2) return token(scanner, Kind.Raw, open)
  const size = open - start
  for (let close = text.indexOf('`', open); close >= 0; ) {
    const after = skipRun(text, close, Char.Backtick)
    if (after - close >= size) return token(scanner, Kind.Raw, close + size)
    close = text.indexOf('`', after)
  }
  const message = `this raw text is not closed by ${size === 1 ? 'a backtick' : `${size} backticks`}`
  return badToken(scanner, problem('unclosed-delimiter', message), text.length)
}

export function readLabel(scanner: Scanner, start: number): Kind {
  const end = skipWhile(scanner.text, start + 1, continuesLabel)
  if (unitAt(scanner.text, end) === Char.Greater) return token(scanner, Kind.Label, end + 1)
  const hint = 'a label has only letters, digits, `_`, `-`, `.` and `:`'
  return badToken(scanner, unclosed('<', '>', hint, escapeHint('<')), end)
}

export function readBackslash(scanner: Scanner, start: number): Kind {
  const {text} = scanner
  const next = start + 1
  if (next >= text.length || isWhitespace(pointAt(text, next))) return token(scanner, Kind.Linebreak, next)
  if (!text.startsWith('u{', next)) return token(scanner, Kind.Escape, afterPoint(text, next))
  const end = skipWhile(text, next + 2, isAsciiAlphanumeric)
  if (unitAt(text, end) !== Char.RightBrace) return badToken(scanner, unclosed('\\u{', '}'), end)
  if (characterOfHex(text.slice(next + 2, end)) !== undefined) return token(scanner, Kind.Escape, end + 1)
  const hint = 'write a hexadecimal number up to 10ffff, as in `\\u{1f600}`'
  return badToken(scanner, problem('invalid-escape', 'this escape names no Unicode character', hint), end + 1)
}

export function readStrayCommentEnd(scanner: Scanner, start: number): Kind {
  const reason = problem('unexpected-syntax', 'this `*/` closes no comment', escapeHint('*'))
  return badToken(scanner, reason, start + 2)
}

/** The character that the digits of a `\u{…}` escape name. */
export function characterOfHex(digits: string): string | undefined {
  const code = /^[\da-f]+$/i.test(digits) ? Number.parseInt(digits, 16) : Number.POSITIVE_INFINITY
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code)
}
