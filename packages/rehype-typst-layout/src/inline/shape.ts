// Turns a range of text into glyphs, taking each character from the first font that has it.
import {auto, type Engine, type FontFamily, type Shift} from 'mdast-typst-eval/internal'
import type {Font, ShapeOptions} from '../fonts/index.js'
import type {Glyph, GlyphShift, Glyphs} from './glyph.js'
import type {ShapedText, TextRange} from './items.js'
import {imitateSmallCapitals} from './small-capitals.js'
import {applySpacing} from './spacing.js'
import {createGlyph, type WordShaper, wordShaper} from './words.js'

const visible = /[^\n\t\p{Default_Ignorable_Code_Point}]/u
const inked = /[^\p{White_Space}\p{Default_Ignorable_Code_Point}]/u
/** Punctuation that Latin fonts have, but that CJK text should take from its own font. */
const sharedWithCjk = /[·–—‘’“”‥-‧⸺]/
const emoji = /^(?:\p{Emoji_Presentation}|.\ufe0f)/u
const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/u

export function shapeText(text: string, start: number, end: number, range: TextRange): ShapedText {
  const {setting, rightToLeft, script} = range
  const part = text.slice(start, end)
  const usual = usualShaper(range)?.shape(part, start)
  const shaped = usual?.glyphs.every(exists) ? usual : shapeWithFallback(part, start, range, 0, [])
  applySpacing(shaped, part, range)
  const {glyphs, starts} = shaped
  return {kind: 'text', start, end, setting, rightToLeft, script, glyphs, starts, isHyphen: false}
}

/** Nearly all text is in its first font. This skips the search for that, unless the font needs a closer look. */
function usualShaper(range: TextRange): WordShaper | undefined {
  const {setting, script, rightToLeft} = range
  const known = setting.lastShaper
  if (known && known.script === script && known.rightToLeft === rightToLeft) return known.shaper
  const choice = setting.shift || setting.look.features.has('smcp') ? undefined : chooseFont('', range, 0, [])
  const shaper = choice && !choice.covers ? wordShaper(choice.font, shapeOptions(range)) : undefined
  setting.lastShaper = {script, rightToLeft, shaper}
  return shaper
}

function shapeOptions({setting: {look}, script, rightToLeft}: TextRange): ShapeOptions {
  return {features: look.features, script, language: look.language, rightToLeft}
}

/** A hyphen in the style of some text, at one of its ends. */
export function shapeHyphen(beside: ShapedText, at: number): ShapedText | undefined {
  const {setting, rightToLeft, script} = beside
  const usual = usualShaper(beside)?.shape('-', 0)
  const {glyphs} = usual?.glyphs[0]?.id ? usual : shapeWithFallback('-', 0, beside, 0, [], true)
  if (!glyphs[0]?.id) return undefined
  return {kind: 'text', start: at, end: at, setting, rightToLeft, script, glyphs, starts: [at], isHyphen: true}
}

/** `next` is the first family that is yet to be tried, and `tried` are the fonts that lack this text. */
function shapeWithFallback(
  text: string,
  base: number,
  range: TextRange,
  next: number,
  tried: readonly Font[],
  isOptional = false
): Glyphs {
  if (!visible.test(text)) return {glyphs: [], starts: []}
  const choice = chooseFont(text, range, next, tried)
  if (!choice) return isOptional ? {glyphs: [], starts: []} : shapeMissing(text, base, range, tried[0])
  const {font, covers} = choice
  const shaped = shapeInFont(text, base, range, font)
  const {glyphs, starts} = shaped
  if (!covers && glyphs.every(exists)) return shaped

  const result: Glyphs = {glyphs: [], starts: []}
  const append = (from: Glyphs, first = 0, end = from.glyphs.length): void => {
    for (let index = first; index < end; index++) {
      result.glyphs.push(from.glyphs[index])
      result.starts.push(from.starts[index])
    }
  }
  const lacking = new Set(
    starts.filter((_, index) => !exists(glyphs[index]) || !isCovered(glyphs[index].character, covers))
  )
  for (let first = 0, end = 1; first < glyphs.length; end++) {
    const lacks = lacking.has(starts[first])
    if (end < glyphs.length && lacking.has(starts[end]) === lacks) continue
    if (lacks) {
      const part = text.slice(starts[first] - base, end < glyphs.length ? starts[end] - base : undefined)
      append(shapeWithFallback(part, starts[first], range, choice.next, covers ? tried : [...tried, font], isOptional))
    } else {
      append(shaped, first, end)
    }
    first = end
  }
  return result
}

function exists(glyph: Glyph): boolean {
  return glyph.id !== 0
}

export function isCovered(character: number, covers: FontFamily['covers']): boolean {
  if (!covers) return true
  const text = String.fromCodePoint(character)
  return covers === 'latin-in-cjk' ? !sharedWithCjk.test(text) : covers.firstMatch(text) !== undefined
}

interface Choice {
  readonly font: Font
  readonly covers: FontFamily['covers']
  readonly next: number
}

/** Each step of fallback is a nested call, and a document can list any number of families. */
const MAXIMUM_FAMILIES = 256

function chooseFont(text: string, {setting}: TextRange, next: number, tried: readonly Font[]): Choice | undefined {
  const {book, families, request} = setting
  const count = Math.min(families.length, MAXIMUM_FAMILIES)
  for (let index = next; index < count; index++) {
    const font = book.select(families[index].name, request)?.instance(request)
    if (font && !tried.includes(font)) return {font, covers: families[index].covers, next: index + 1}
  }
  const character = setting.fallback ? inked.exec(text)?.[0].codePointAt(0) : undefined
  const font = character && book.fallback(character, tried[0]?.source.description, request)?.instance(request)
  return font && !tried.includes(font) ? {font, covers: undefined, next: count} : undefined
}

function shapeInFont(text: string, base: number, range: TextRange, font: Font): Glyphs {
  const {setting} = range
  const options = shapeOptions(range)
  const {features} = setting.look
  const shift = setting.shift ? chooseShift(text, font, setting.shift, options) : undefined
  const shaper = wordShaper(font, withFeature(options, shift?.feature))
  if (font.source.description.lacksSmallCapitals && features.get('smcp')) {
    return imitateSmallCapitals(text, base, shaper, Boolean(features.get('c2sc')), shift)
  }
  const {glyphs, starts} = shaper.shape(text, base)
  return {glyphs: shift ? glyphs.map((glyph) => ({...glyph, shift})) : glyphs, starts}
}

function withFeature(options: ShapeOptions, feature: string | undefined): ShapeOptions {
  return feature ? {...options, features: new Map(options.features).set(feature, 1)} : options
}

/** The font's own raised or lowered glyphs if it has them for all of the text; otherwise smaller ones, moved. */
function chooseShift(
  text: string,
  font: Font,
  {kind, typographic, shift, size}: Shift,
  options: ShapeOptions
): GlyphShift {
  const feature = kind === 'sub' ? 'subs' : 'sups'
  const bare = {...options, features: undefined}
  const [plain, shifted] = [wordShaper(font, bare), wordShaper(font, withFeature(bare, feature))]
  const changes = (letter: string): boolean =>
    plain.shape(letter, 0).glyphs[0]?.id !== shifted.shape(letter, 0).glyphs[0]?.id
  if (typographic && [...text].every(changes)) return {feature, scale: 1, right: 0, rise: 0}
  const {scale, right, rise} = font.metrics[kind]
  return {feature: undefined, scale: size === auto ? scale : size, right, rise: shift === auto ? rise : shift}
}

const reportedMissing = (): {reported: boolean} => ({reported: false})

/** A character with its marks, or an emoji with its modifiers and all that is joined to it. */
const clusters =
  /\p{RI}\p{RI}|.(?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}?){0,32}/gsu
/** In em: about the width of a glyph in the common emoji fonts. */
const EMOJI_WIDTH = 1.25

/** Room for characters that no font has. The reader's browser may still have a font for them. */
function shapeMissing(text: string, base: number, {setting}: TextRange, font: Font | undefined): Glyphs {
  const result: Glyphs = {glyphs: [], starts: []}
  if (!font) return result
  for (const {0: cluster, index} of text.matchAll(clusters)) {
    const isEmoji = emoji.test(cluster)
    if (!isEmoji) warnOfMissing(cluster, setting.engine)
    const advance = isEmoji ? EMOJI_WIDTH : wide.test(cluster) ? 1 : font.advance(0)
    const shaped = {id: 0, advance, offsetX: 0, offsetY: 0, isSafeToBreak: true}
    result.glyphs.push(createGlyph(font, cluster.codePointAt(0) ?? 0, shaped))
    result.starts.push(base + index)
  }
  return result
}

function warnOfMissing(text: string, engine: Engine): void {
  const state = engine.memo(reportedMissing)
  const character = inked.exec(text)?.[0].codePointAt(0)
  if (state.reported || !character) return
  state.reported = true
  engine.warn(`no font has the character U+${character.toString(16).toUpperCase().padStart(4, '0')}`, {
    ruleId: 'missing-glyph',
    lasting: true,
    hints: ['room is left for it, and the browser draws it if it can', 'add a font that has it to `fontPaths`']
  })
}
