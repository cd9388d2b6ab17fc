import {
  afterPoint,
  Char,
  continuesMathIdentifier,
  isNumeric,
  pointAt,
  skipRun,
  skipWhile,
  startsMathIdentifier,
  unitAt
} from './characters.js'
import {kindTable} from './code-tokens.js'
import {Kind} from './kind.js'
import {readBackslash, readStrayCommentEnd, readString, token} from './literals.js'
import type {Scanner} from './scanner.js'
import {mathShorthands} from './shorthands.js'

const alone = kindTable({
  '#': Kind.Hash,
  $: Kind.Dollar,
  _: Kind.Underscore,
  '^': Kind.Hat,
  '/': Kind.Slash,
  '!': Kind.Bang,
  '&': Kind.MathAlignPoint,
  ',': Kind.MathSeparator,
  ';': Kind.MathSeparator,
  '(': Kind.MathOpening,
  '[': Kind.MathOpening,
  '{': Kind.MathOpening,
  ')': Kind.MathClosing,
  ']': Kind.MathClosing,
  '}': Kind.MathClosing
})
// Unicode's math classes Opening and Closing. Each closing character follows its opening one.
const openings = new Set([...'⌈⌊⌜⌞⎰❲⟅⟦⟨⟪⟬⟮⦃⦅⦇⦉⦋⦍⦏⦑⦓⦕⦗⧘⧚⧼'].map((character) => character.charCodeAt(0)))
const shorthandsByStart = new Map<number, string[]>()
for (const shorthand of [...mathShorthands.keys()].sort((a, b) => b.length - a.length)) {
  const start = shorthand.charCodeAt(0)
  shorthandsByStart.set(start, [...(shorthandsByStart.get(start) ?? []), shorthand])
}
let segmenter: Intl.Segmenter | undefined

export function readMathToken(scanner: Scanner, start: number): Kind {
  const {text} = scanner
  const code = pointAt(text, start)
  const next = afterPoint(text, start)
  if (startsMathIdentifier(code)) {
    const end = skipWhile(text, next, continuesMathIdentifier)
    const grapheme = graphemeEnd(text, start)
    return end > grapheme ? token(scanner, Kind.MathIdentifier, end) : token(scanner, Kind.MathText, grapheme)
  }
  if (code === Char.Backslash) return readBackslash(scanner, start)
  if (code === Char.Quote) return readString(scanner, start)
  if (code === Char.Apostrophe) return token(scanner, Kind.MathPrimes, skipRun(text, next, code))
  if (code === Char.Star && unitAt(text, next) === Char.Slash) return readStrayCommentEnd(scanner, start)

  const shorthand = shorthandsByStart.get(code)?.find((each) => text.startsWith(each, start))
  if (shorthand) {
    const kind = shorthand === '[|' ? Kind.MathOpening : shorthand === '|]' ? Kind.MathClosing : Kind.MathShorthand
    return token(scanner, kind, start + shorthand.length)
  }
  if (code < 128 && alone[code]) return token(scanner, alone[code], next)
  if (code >= 0x221a && code <= 0x221c) return token(scanner, Kind.RootSign, next)
  if (openings.has(code)) return token(scanner, Kind.MathOpening, next)
  if (openings.has(code - 1)) return token(scanner, Kind.MathClosing, next)
  if (!isNumeric(code)) return token(scanner, Kind.MathText, graphemeEnd(text, start))

  const whole = skipWhile(text, next, isNumeric)
  const hasFraction = unitAt(text, whole) === Char.Dot && isNumeric(pointAt(text, whole + 1))
  return token(scanner, Kind.MathNumber, hasFraction ? skipWhile(text, whole + 1, isNumeric) : whole)
}

function graphemeEnd(text: string, start: number): number {
  const next = afterPoint(text, start)
  // Nothing below the combining marks extends a cluster, and loading the segmenter takes milliseconds.
  if (unitAt(text, next) < 0x300) return next
  segmenter ??= new Intl.Segmenter(undefined, {granularity: 'grapheme'})
  return start + (segmenter.segment(text.slice(start, start + 64)).containing(0)?.segment.length ?? 1)
}
