// Glyphs, numbers and words as MathML's token elements.
import type {Element, Properties} from 'hast'
import {characterClass, isDelimiterClass} from '../../library/math/character-class.js'
import {DELIMITER_SHORTFALL} from '../../library/math/tree/delimiters.js'
import type {Glyph, MathNode} from '../../library/math/tree/node.js'
import {isScriptSize, mathSize} from '../../library/math/tree/sizes.js'
import {MEDIUM_SPACE, THICK_SPACE, THIN_SPACE} from '../../library/math/tree/spacing.js'
import {fontSize} from '../../library/text/text.js'
import {ems, type MathHost, mathElement} from './host.js'

/** The letters that a browser slants when one stands alone in an `mi`. */
const slantedByBrowser = /^[A-Za-zıȷΑ-Ωα-ωϑϕϖϰϱϴϵ∂∇]$/
const slantedLetter = /^[\u{1d434}-\u{1d467}\u{1d6e2}-\u{1d714}ℎ]$/u
/** They stretch upwards, where other glyphs stretch sideways. */
const verticalGlyph = /^[/\\↑↓↕↟↡↥↧↾↿⇂⇃⇅⇈⇊⇑⇓⇕⇵⤊⤋⥮⥯⁄∕∣∥√∫-∳∏-∑⋀-⋃]/
const prime = /^[′-‷⁗]/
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
  return (
    form.stretch !== undefined || (mathClass === 'normal' ? prime.test(form.text) || form.text === '!' : isSymbol())
  )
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

/** In points: how long a glyph is asked to be, given what it spans. */
export function stretchTarget(node: MathNode, {stretch}: Glyph, spanned: number): number {
  const size = fontSize(node.styles)
  return stretch ? stretch.size.resolve(size, spanned) - stretch.shortfall * size : spanned
}

/** In em: the height of a delimiter that is not stretched, with some tolerance. */
const NATURAL_HEIGHT = 1.06
/** In em: from this height on, a delimiter is as wide as it gets. */
const FULL_HEIGHT = 2.8

/** In em: the widths of delimiters at their natural size. They gain a fifth of what they gain in height. */
const naturalWidths = new Map([...'()⟨⟩'].map((it) => [it, 0.39]))
for (const delimiter of '[]') naturalWidths.set(delimiter, 0.28)
for (const delimiter of '⌊⌋⌈⌉⟦⟧') naturalWidths.set(delimiter, 0.42)
for (const delimiter of '{}/⁄\\') naturalWidths.set(delimiter, 0.5)

/** In em: how tall a glyph that stretches upwards will be. */
function stretchedHeight(node: MathNode, glyph: Glyph, host: MathHost, spanned: (() => number) | undefined): number {
  const size = fontSize(node.styles)
  if (!host.exact) return stretchTarget(node, glyph, glyph.stretch?.spanning && spanned ? spanned() : size) / size
  const {ascent, descent} = host.extent(node)
  // A little less, so that rounding never selects the next larger variant.
  return (ascent + descent) / size - 0.02
}

function stretchUpwards(node: MathNode, glyph: Glyph, host: MathHost, spanned: (() => number) | undefined): Properties {
  const height = stretchedHeight(node, glyph, host, spanned)
  const size = !host.exact && glyph.stretch?.spanning ? glyph.stretch.size : undefined
  // The browser can do this by itself: to cover the content, as for a matrix, perhaps with a little to spare.
  const isAutomatic = size?.length.isZero && size.ratio >= 1 && size.ratio <= 1.1
  if (height + (isAutomatic ? DELIMITER_SHORTFALL : 0) <= NATURAL_HEIGHT) return {stretchy: 'false'}
  const properties: Properties = brackets.includes(glyph.text) ? {} : {stretchy: 'true', symmetric: 'true'}
  if (!isAutomatic) Object.assign(properties, {minsize: ems(height), maxsize: ems(height)})
  // Chromium gives a stretchy operator the width of its widest form, whichever form it draws.
  const natural = naturalWidths.get(glyph.text)
  if (host.exact) properties.style = `width:${ems(host.extent(node).width / fontSize(node.styles))}`
  else if (natural && height < FULL_HEIGHT)
    properties.style = `width:${ems(natural + Math.round(10 * height - 9) / 50)}`
  return properties
}

/** A prime in a script. Fonts have a low, large form for that, which Chromium does not select; the stylesheet mimics it. */
export function markPrime(element: Element, {styles}: MathNode): Element {
  if (isScriptSize(styles)) element.properties.className = ['typst-math-prime']
  return element
}

/** `spanned` gives the height of what a delimiter encloses, where its size is relative to that. */
export function glyphElement(node: MathNode, glyph: Glyph, host: MathHost, spanned?: () => number): Element {
  const {text, stretch} = glyph
  // A font that is cut down to the characters of the page must hold the slanted ones.
  if (!isOperator(node)) return host.exact ? identifier(text) : letterElement(text)
  const isUpwards = stretchesUpwards(glyph)
  const properties = stretch && isUpwards ? stretchUpwards(node, glyph, host, spanned) : {}
  if (stretch && !isUpwards) properties.stretchy = 'true'
  else if (!stretch && isUpwards && node.class !== 'large') properties.stretchy = 'false'
  const isLarge = node.class === 'large'
  if (isLarge !== (characterClass(text) === 'large') && mathSize(node.styles) === 'display') {
    properties.largeop = String(isLarge)
  }
  const element = tokenElement('mo', text, properties)
  return prime.test(text) ? markPrime(element, node) : element
}
