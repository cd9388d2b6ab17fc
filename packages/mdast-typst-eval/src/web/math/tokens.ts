// Glyphs, numbers and words as MathML's token elements.
import type {Element, Properties} from 'hast'
import {characterClass, isDelimiterClass} from '../../library/math/character-class.js'
import {wholeSize} from '../../library/math/lr.js'
import type {Glyph, MathNode} from '../../library/math/tree/node.js'
import {mathSize} from '../../library/math/tree/sizes.js'
import {MEDIUM_SPACE, THICK_SPACE, THIN_SPACE} from '../../library/math/tree/spacing.js'
import {fontSize} from '../../library/text/text.js'
import {appendStyle, ems, type MathHost, mathElement} from './host.js'

/** The letters that a browser slants when one stands alone in an `mi`. */
const slantedByBrowser = /^[A-Za-zıȷΑ-Ωα-ωϑϕϖϰϱϴϵ∂∇]$/
const slantedLetter = /^[\u{1d434}-\u{1d467}\u{1d6e2}-\u{1d714}ℎ]$/u
/** They stretch upwards, where other glyphs stretch sideways. */
const verticalGlyph = /^[/\\↑↓↕↟↡↥↧↾↿⇂⇃⇅⇈⇊⇑⇓⇕⇵⤊⤋⥮⥯⁄∕∣∥√∫-∳∏-∑⋀-⋃]/
const brackets = '()[]{}'
const unspaced = `${brackets}′″‴⁗⏞⏟⎴⎵⏜⏝`

export function tokenElement(tagName: string, text: string, properties: Properties = {}): Element {
  return mathElement(tagName, properties, [{type: 'text', value: text}])
}

export function stretchesUpwards({text, stretch}: Glyph): boolean {
  if (stretch && stretch.axis !== 'either') return stretch.axis === 'y'
  return isDelimiterClass(characterClass(text)) || verticalGlyph.test(text)
}

/** Whether a node is written as an `mo`. */
export function isOperator({form, class: mathClass}: MathNode): boolean {
  if (form.kind !== 'glyph') return false
  const isSymbol = (): boolean => !/^[\p{L}\p{N}]/u.test(form.text)
  return form.stretch !== undefined || (mathClass === 'normal' ? /^[′-‴⁗!]/.test(form.text) : isSymbol())
}

/** An upright word that a browser will not slant. */
export function identifier(text: string): Element {
  return tokenElement('mi', text, slantedByBrowser.test(text) ? {mathvariant: 'normal'} : {})
}

export function wordElement(node: MathNode, text: string): Element {
  if (node.form.kind === 'number') return tokenElement('mn', text)
  // Browsers drop the spaces at the ends of a token, and collapse the others.
  const kept = text.replace(/^ | (?= |$)/g, '\u00a0')
  return node.class === 'large' ? identifier(kept) : tokenElement('mtext', kept)
}

/** The plain letter is what a reader searches for and copies, so slanting is left to the browser where it can be. */
function letterElement(text: string): Element {
  return slantedLetter.test(text) && text !== '𝛳' ? tokenElement('mi', text.normalize('NFKC')) : identifier(text)
}

/** Whether the operator dictionary of MathML Core has this spacing for a glyph that does not start its row. */
function hasUsualSpacing(text: string, before: number, after: number): boolean {
  if (before === THICK_SPACE && after === before) return '=<>≤≥≠≈≡∈⊂⊆→⇒↦'.includes(text)
  if (before === MEDIUM_SPACE && after === before) return '+−±∪∩'.includes(text)
  return text === ',' && before === 0 && after === THIN_SPACE
}

/** Give an `mo` the room around it. Every `mo` needs this, or the browser chooses. */
export function spaceOperator(element: Element, text: string, before: number, after: number, isFirst: boolean): void {
  if (before === 0 && after === 0 && unspaced.includes(text)) return
  if (!isFirst && hasUsualSpacing(text, before, after)) return
  element.properties.lspace = before ? ems(before) : '0'
  element.properties.rspace = after ? ems(after) : '0'
}

/** Hold an operator to a height in em. */
function pin(properties: Properties, height: number): void {
  properties.minsize = ems(Math.max(0, height))
  properties.maxsize = properties.minsize
}

/** In points: how long a glyph is asked to be, given what it spans. */
export function stretchTarget(node: MathNode, {stretch}: Glyph, spanned: number): number {
  const size = fontSize(node.styles)
  return stretch ? stretch.size.resolve(size, spanned) - stretch.shortfall * size : spanned
}

function stretchUpwards(node: MathNode, glyph: Glyph, host: MathHost, spanned: (() => number) | undefined): Properties {
  const size = fontSize(node.styles)
  const properties: Properties = brackets.includes(glyph.text) ? {} : {stretchy: 'true', symmetric: 'true'}
  const {ascent, descent} = host.extent(node)
  // A little less, so that rounding never selects the next larger variant.
  if (host.exact) pin(properties, (ascent + descent) / size - 0.02)
  else if (!glyph.stretch?.spanning) pin(properties, stretchTarget(node, glyph, Math.max(size, ascent + descent)) / size)
  else if (spanned && !glyph.stretch.size.equals(wholeSize)) pin(properties, stretchTarget(node, glyph, spanned()) / size)
  return properties
}

/** `spanned` gives the height of what a delimiter encloses, where its size is relative to that. */
export function glyphElement(node: MathNode, glyph: Glyph, host: MathHost, spanned?: () => number): Element {
  const {text, stretch} = glyph
  if (!isOperator(node)) {
    const correction = host.italicsCorrection?.(node)
    // A font that is cut down to the characters of the page must hold the slanted ones.
    const element = host.exact ? identifier(text) : letterElement(text)
    return correction ? appendStyle(element, `padding-right:${ems(correction / fontSize(node.styles))}`) : element
  }
  const isUpwards = stretchesUpwards(glyph)
  const properties = stretch && isUpwards ? stretchUpwards(node, glyph, host, spanned) : {}
  if (stretch && !isUpwards) properties.stretchy = 'true'
  else if (!stretch && isUpwards && node.class !== 'large') properties.stretchy = 'false'
  const isLarge = node.class === 'large'
  if (isLarge !== (characterClass(text) === 'large') && mathSize(node.styles) === 'display') {
    properties.largeop = String(isLarge)
  }
  return tokenElement('mo', text, properties)
}
