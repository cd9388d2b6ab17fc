// Tracking, word spacing, and how far each glyph may stretch and shrink.
import {compressPunctuation, isIdeographic, type PunctuationStyle, punctuationSide} from './cjk.js'
import {type Glyph, type Glyphs, isSpace, NO_BREAK_SPACE, SPACE} from './glyph.js'
import type {TextRange} from './items.js'
import {type Limits, toEm} from './setting.js'

const usualLimits: Limits = {
  spaceStretch: {ratio: 0.5, em: 0},
  spaceShrink: {ratio: 1 / 3, em: 0},
  letterStretch: 0,
  letterShrink: 0
}

/** No glyph shrinks by more of its width than this. */
const MAXIMUM_SHRINK = 0.75

type Flexibility = Pick<Glyph, 'stretch' | 'shrinkLeft' | 'shrinkRight' | 'isJustifiable'>

export function flexibility(
  character: number,
  advance: number,
  style: PunctuationStyle = 'simplified',
  limits = usualLimits
): Flexibility {
  const side = punctuationSide(character, advance, style)
  const isJustifiable =
    isSpace(character) || isIdeographic(character) || punctuationSide(character, advance, 'simplified') !== undefined
  if (side) {
    const shrinkLeft = advance * (side === 'right' ? 0.5 : side === 'center' ? 0.25 : 0)
    return {stretch: 0, shrinkLeft, shrinkRight: advance / 2 - shrinkLeft, isJustifiable}
  }
  const {spaceStretch, spaceShrink, letterStretch, letterShrink} = limits
  const stretch = isSpace(character) ? spaceStretch.ratio * advance + spaceStretch.em : letterStretch
  const shrink = isSpace(character) ? spaceShrink.ratio * advance + spaceShrink.em : letterShrink
  const shrinkRight = shrink === 0 ? 0 : Math.min(shrink, advance * MAXIMUM_SHRINK)
  return {stretch: Math.max(0, stretch), shrinkLeft: 0, shrinkRight, isJustifiable}
}

const needsSpacing = /[\u00a0·‘’“”\u3000-\u30ff\uff00-\uffef]/

/** Shaped words come with the usual spacing. This applies any other. */
export function applySpacing({glyphs, starts}: Glyphs, text: string, {setting, rightToLeft}: TextRange): void {
  const {tracking, spacing, limits, punctuationStyle, size} = setting
  const isUsual = tracking === 0 && spacing.ratio === 1 && spacing.length.isZero && !limits
  if (isUsual && !needsSpacing.test(text)) return
  for (let index = 0; index < glyphs.length; index++) {
    const glyph = glyphs[index]
    const {character, font} = glyph
    if (isUsual && character < NO_BREAK_SPACE) continue
    let {advance} = glyph
    if (character === NO_BREAK_SPACE) {
      const [own, plain] = [font.glyphOf(NO_BREAK_SPACE), font.glyphOf(SPACE)]
      if (own && plain) advance += font.advance(plain) - font.advance(own)
    }
    if (isSpace(character)) advance = advance * spacing.ratio + toEm(spacing.length, size)
    const startAtRight = starts[rightToLeft ? index - 1 : index + 1]
    const endsCluster = startAtRight !== starts[index]
    if (endsCluster && startAtRight !== undefined) advance += tracking
    glyphs[index] = {
      ...glyph,
      advance,
      ...flexibility(character, advance, punctuationStyle, endsCluster ? limits : undefined)
    }
  }
  compressPunctuation(glyphs, punctuationStyle)
}
