// Spacing in Chinese and Japanese text, after the W3C's requirements for the layout of each.
import type {Glyph} from './glyph.js'
import type {InlineItem, ShapedText} from './items.js'

/** Which national standard says where a punctuation mark sits in its square. */
export type PunctuationStyle = 'simplified' | 'traditional' | 'japanese'

const codes = (characters: string): Set<number> => new Set([...characters].map((it) => it.charCodeAt(0)))
const stops = codes('，。．、：；')
const closers = codes('》）』」】〗〕〉］｝')
const openers = codes('《（『「【〖〔〈［｛')
const closingQuotes = codes('”’')
const openingQuotes = codes('“‘')
const questions = codes('？！')
const middleDots = codes('・·')
const ideographic = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/u
const western = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\d#$%&]/u

/** The gap between an ideograph and a letter, in em. Half of it may shrink. */
const LATIN_GAP = 0.25

export function isIdeographic(character: number): boolean {
  return character >= 0x2e80 && ideographic.test(String.fromCodePoint(character))
}

/** Where a punctuation mark's ink is in its square; the rest of the square may be squeezed out. */
export function punctuationSide(
  character: number,
  advance: number,
  style: PunctuationStyle
): 'left' | 'right' | 'center' | undefined {
  if (character < 0xb7) return undefined
  // Quotation marks are shared with western text, where they are narrower.
  if (closers.has(character) || (advance === 1 && closingQuotes.has(character))) return 'left'
  if (openers.has(character) || (advance === 1 && openingQuotes.has(character))) return 'right'
  if (stops.has(character)) return style === 'traditional' ? 'center' : 'left'
  if (questions.has(character)) return style === 'simplified' ? 'left' : undefined
  return middleDots.has(character) ? 'center' : undefined
}

export function isCjkPunctuation({character, advance}: Glyph): boolean {
  return punctuationSide(character, advance, 'simplified') !== undefined
}

function squeezeLeft(glyph: Glyph, amount: number): Glyph {
  return {...glyph, advance: glyph.advance - amount, nudge: glyph.nudge - amount, shrinkLeft: glyph.shrinkLeft - amount}
}

function squeezeRight(glyph: Glyph, amount: number): Glyph {
  return {...glyph, advance: glyph.advance - amount, shrinkRight: glyph.shrinkRight - amount}
}

/** Two marks in a row lose half a square between them. */
export function compressPunctuation(glyphs: Glyph[], style: PunctuationStyle): void {
  if (style === 'traditional') return
  for (let index = 1; index < glyphs.length; index++) {
    const first = glyphs[index - 1]
    const second = glyphs[index]
    const amount = first.advance / 2
    if (!isCjkPunctuation(first) || !isCjkPunctuation(second) || first.shrinkRight + second.shrinkLeft < amount)
      continue
    const fromFirst = Math.min(first.shrinkRight, amount)
    glyphs[index - 1] = squeezeRight(first, fromFirst)
    glyphs[index] = squeezeLeft(second, amount - fromFirst)
  }
}

export function addLatinGaps(items: readonly InlineItem[]): void {
  const isWestern = (glyph: Glyph | undefined): boolean =>
    glyph !== undefined && western.test(String.fromCodePoint(glyph.character))
  const shown = items.filter((item) => item.kind !== 'tag')
  for (const [place, item] of shown.entries()) {
    if (item.kind !== 'text') continue
    // A footnote's number stays close to its word.
    const beside = (other: InlineItem | undefined): Glyph[] =>
      other?.kind === 'text' && other.setting.shift?.kind === item.setting.shift?.kind ? other.glyphs : []
    const {glyphs} = item
    for (const [index, glyph] of glyphs.entries()) {
      if (!isIdeographic(glyph.character)) continue
      const left = isWestern(glyphs[index - 1] ?? beside(shown[place - 1]).at(-1)) ? LATIN_GAP : 0
      const right = isWestern(glyphs[index + 1] ?? beside(shown[place + 1])[0]) ? LATIN_GAP : 0
      if (left + right === 0) continue
      // Justification widens the gap before an ideograph as much as the one after it.
      if (left > 0) makeJustifiable(index > 0 ? glyphs : beside(shown[place - 1]), index - 1)
      glyphs[index] = {
        ...glyph,
        advance: glyph.advance + left + right,
        nudge: glyph.nudge + left,
        shrinkLeft: glyph.shrinkLeft + left / 2,
        shrinkRight: glyph.shrinkRight + right / 2
      }
    }
  }
}

/** An index of -1 is the last glyph. */
function makeJustifiable(glyphs: Glyph[], index: number): void {
  const at = index < 0 ? glyphs.length - 1 : index
  glyphs[at] = {...glyphs[at], isJustifiable: true}
}

/** A glyph without the room at its left that a line's start makes needless. */
export function atLineStart(glyph: Glyph, {setting}: ShapedText): Glyph {
  const {character, advance, nudge} = glyph
  if (punctuationSide(character, advance, setting.punctuationStyle) === 'right')
    return squeezeLeft(glyph, glyph.shrinkLeft)
  return nudge > 0 && isIdeographic(character) ? {...glyph, advance: advance - nudge, nudge: 0, shrinkLeft: 0} : glyph
}

/** A glyph without the room at its right that a line's end makes needless. */
export function atLineEnd(glyph: Glyph, {setting}: ShapedText, hasLatinGaps: boolean): Glyph {
  const {character, advance, nudge} = glyph
  if (punctuationSide(character, advance, setting.punctuationStyle) === 'left')
    return squeezeRight(glyph, glyph.shrinkRight)
  const hasGap = hasLatinGaps && advance - nudge > 1 && isIdeographic(character)
  return hasGap ? {...glyph, advance: 1 + nudge, shrinkRight: 0} : glyph
}
