import {
  afterPoint,
  Char,
  continuesIdentifier,
  continuesLabel,
  isAlphanumeric,
  isDigit,
  isNumeric,
  isWhitespace,
  isWordy,
  pointAt,
  pointBefore,
  skipRun,
  skipWhile,
  unitAt
} from './characters.js'
import {Kind} from './kind.js'
import {badToken, readBackslash, readLabel, readRaw, readStrayCommentEnd, token} from './literals.js'
import {problem} from './problems.js'
import type {Scanner} from './scanner.js'
import {isSpaceOrEnd, lineEnd} from './trivia.js'

const endsText = asciiTable(' \t\n\v\f\r\\/[]~-.\'"*_:h`$<>@#')
const linkPunctuation = asciiTable("!#$%&*+,-./:;=?@_~'")
const sentencePunctuation = asciiTable("!,.:;?'")

export function readMarkupToken(scanner: Scanner, start: number): Kind {
  const {text} = scanner
  const next = start + 1
  const code = text.charCodeAt(start)
  switch (code) {
    case Char.Backslash:
      return readBackslash(scanner, start)
    case Char.Backtick:
      return readRaw(scanner, start)
    case Char.Hash:
      if (start === 0 && unitAt(text, next) === Char.Bang) return token(scanner, Kind.Comment, lineEnd(text, next))
      return token(scanner, Kind.Hash, next)
    case Char.Dollar:
      return token(scanner, Kind.Dollar, next)
    case Char.LeftBracket:
      return token(scanner, Kind.LeftBracket, next)
    case Char.RightBracket:
      return token(scanner, Kind.RightBracket, next)
    case Char.Colon:
      return token(scanner, Kind.Colon, next)
    case Char.Quote:
    case Char.Apostrophe:
      return token(scanner, Kind.SmartQuote, next)
    case Char.Tilde:
      return token(scanner, Kind.Shorthand, next)
    case Char.Star:
      if (unitAt(text, next) === Char.Slash) return readStrayCommentEnd(scanner, start)
      if (!isInWord(text, start)) return token(scanner, Kind.StrongMarker, next)
      break
    case Char.Underscore:
      if (!isInWord(text, start)) return token(scanner, Kind.EmphasisMarker, next)
      break
    case Char.LowerH:
      if (startsLink(text, start)) return readLink(scanner, start)
      break
    case Char.Less:
      if (continuesIdentifier(pointAt(text, next))) return readLabel(scanner, start)
      break
    case Char.At:
      if (continuesIdentifier(pointAt(text, next)))
        return token(scanner, Kind.ReferenceMarker, referenceEnd(text, next))
      break
    case Char.Dot:
      if (text.startsWith('..', next)) return token(scanner, Kind.Shorthand, start + 3)
      break
    case Char.Dash:
      return readDash(scanner, next)
    case Char.Plus:
      if (isSpaceOrEnd(text, next)) return token(scanner, Kind.EnumMarker, next)
      break
    case Char.Slash:
      if (isSpaceOrEnd(text, next)) return token(scanner, Kind.TermMarker, next)
      break
    case Char.Equals: {
      const end = skipRun(text, next, Char.Equals)
      return isSpaceOrEnd(text, end) ? token(scanner, Kind.HeadingMarker, end) : readText(scanner, end)
    }
    default:
      if (isDigit(code)) return readDigits(scanner, start)
  }
  return readText(scanner, afterPoint(text, start))
}

/** A reference leaves out the dots and colons at its end, which belong to the sentence. */
export function referenceEnd(text: string, from: number): number {
  let end = skipWhile(text, from, continuesLabel)
  while (text.charCodeAt(end - 1) === Char.Dot || text.charCodeAt(end - 1) === Char.Colon) end--
  return end
}

function readText(scanner: Scanner, from: number): Kind {
  const {text} = scanner
  let index = from
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 128) {
      if (endsText[code] === 1 && !staysInText(text, index, code)) break
    } else if (mayBeWhitespace(code) && isWhitespace(code)) {
      break
    }
  }
  return token(scanner, Kind.Text, index)
}

function mayBeWhitespace(code: number): boolean {
  return code <= 0xa0 || code === 0x1680 || (code >= 0x2000 && code <= 0x205f) || code === 0x3000
}

/** Whether a character that could start something else starts nothing here. */
function staysInText(text: string, index: number, code: number): boolean {
  const next = pointAt(text, index + 1)
  switch (code) {
    case Char.Space:
      return (next >= 97 && next <= 122) || isAlphanumeric(next)
    case Char.LowerH:
      return next !== 116 || !startsLink(text, index)
    case Char.Slash:
      return next !== Char.Slash && next !== Char.Star
    case Char.Dash:
      return next !== Char.Dash && next !== Char.Question
    case Char.Dot:
      return next !== Char.Dot || unitAt(text, index + 2) !== Char.Dot
    case Char.At:
      return !continuesLabel(next)
    default:
      return false
  }
}

function readDash(scanner: Scanner, next: number): Kind {
  const {text} = scanner
  const code = pointAt(text, next)
  if (code === Char.Dash) return token(scanner, Kind.Shorthand, next + (unitAt(text, next + 1) === Char.Dash ? 2 : 1))
  if (code === Char.Question) return token(scanner, Kind.Shorthand, next + 1)
  if (isNumeric(code)) return token(scanner, Kind.Shorthand, next)
  return isSpaceOrEnd(text, next) ? token(scanner, Kind.ListMarker, next) : readText(scanner, next)
}

function readDigits(scanner: Scanner, start: number): Kind {
  const {text} = scanner
  const end = skipWhile(text, start, isDigit)
  if (unitAt(text, end) !== Char.Dot) return readText(scanner, end)
  const isMarker = isSpaceOrEnd(text, end + 1) && fitsBits(text.slice(start, end), 64)
  return isMarker ? token(scanner, Kind.EnumMarker, end + 1) : readText(scanner, end + 1)
}

/** Whether a whole number, in any base that JavaScript reads, is below two to the power of `bits`. */
export function fitsBits(digits: string, bits: number): boolean {
  if (digits.length < 16) return true
  // The rough comparison keeps an endless literal away from `BigInt`, which is slower than linear.
  return Number(digits) <= 2 ** bits && BigInt(digits) < 2n ** BigInt(bits)
}

function isInWord(text: string, index: number): boolean {
  return isWordy(pointAt(text, index + 1)) && isWordy(pointBefore(text, index))
}

function startsLink(text: string, index: number): boolean {
  return text.startsWith('http://', index) || text.startsWith('https://', index)
}

function readLink(scanner: Scanner, start: number): Kind {
  const {text} = scanner
  const open: number[] = []
  let end = start
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end)
    if (code === Char.LeftBracket) open.push(Char.RightBracket)
    else if (code === Char.LeftParenthesis) open.push(Char.RightParenthesis)
    else if (code === Char.RightBracket || code === Char.RightParenthesis) {
      if (open.pop() !== code) break
    } else if (code >= 128 || !(linkPunctuation[code] || isAlphanumeric(code))) break
  }
  while (sentencePunctuation[text.charCodeAt(end - 1)]) end--
  if (open.length === 0) return token(scanner, Kind.Link, end)
  const hint = 'write it as `#link("…")`'
  return badToken(scanner, problem('unclosed-delimiter', 'this URL opens a bracket that it does not close', hint), end)
}

function asciiTable(characters: string): Uint8Array {
  const table = new Uint8Array(128)
  for (const character of characters) table[character.charCodeAt(0)] = 1
  return table
}
