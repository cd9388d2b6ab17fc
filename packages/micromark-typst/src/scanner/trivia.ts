import {Char, isNewline, isWhitespace, pointAt, unitAt} from './characters.js'
import {Kind} from './kind.js'
import type {Scanner} from './scanner.js'

/**
 * The end of the white space and comments at `from`. Sets the scanner's `lineEndings`. In markup,
 * the wider Unicode spaces are text.
 */
export function skipTrivia(scanner: Scanner, from: number, markup: boolean): number {
  const {text} = scanner
  let most = 0
  let index = from
  for (;;) {
    index = skipSpace(scanner, index, markup)
    if (scanner.lineEndings > most) most = scanner.lineEndings
    if (!startsComment(text, index)) break
    index = commentEnd(text, index)
  }
  scanner.lineEndings = most
  return index
}

/** Record the trivia up to `end`. `space` is the kind of its white space; `Parbreak` tells the two of markup apart. */
export function recordTrivia(scanner: Scanner, end: number, space: Kind): void {
  const {text, lineEndings} = scanner
  const markup = space === Kind.Parbreak
  while (scanner.position < end) {
    const after = skipSpace(scanner, scanner.position, markup)
    if (after === scanner.position) scanner.leaf(Kind.Comment, commentEnd(text, after))
    else scanner.leaf(markup && scanner.lineEndings < 2 ? Kind.Space : space, after)
  }
  scanner.lineEndings = lineEndings
}

/** Whether a marker that ends at `index` stands free. */
export function isSpaceOrEnd(text: string, index: number): boolean {
  return index >= text.length || isWhitespace(pointAt(text, index)) || startsComment(text, index)
}

export function lineEnd(text: string, from: number): number {
  let index = from
  while (index < text.length && !isNewline(text.charCodeAt(index))) index++
  return index
}

function skipSpace(scanner: Scanner, from: number, markup: boolean): number {
  const {text} = scanner
  let lineEndings = 0
  let index = from
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === Char.Space || code === Char.Tab) continue
    if (code > Char.Space && code < 0x85) break
    if (!isNewline(code)) {
      if (markup || !isWhitespace(code)) break
    } else if (code !== Char.CarriageReturn || unitAt(text, index + 1) !== Char.LineFeed) {
      lineEndings++
    }
  }
  scanner.lineEndings = lineEndings
  return index
}

function startsComment(text: string, index: number): boolean {
  if (unitAt(text, index) !== Char.Slash) return false
  const next = unitAt(text, index + 1)
  return next === Char.Slash || next === Char.Star
}

/** Block comments nest, and need not be closed. */
function commentEnd(text: string, start: number): number {
  if (unitAt(text, start + 1) === Char.Slash) return lineEnd(text, start)
  let depth = 1
  let index = start + 2
  while (index < text.length && depth > 0) {
    const code = text.charCodeAt(index++)
    if (code === Char.Star && unitAt(text, index) === Char.Slash) depth--
    else if (code === Char.Slash && unitAt(text, index) === Char.Star) depth++
    else continue
    index++
  }
  return index
}
