// The settings of `text` as CSS. Only what the author set is written.

import type {FontFamily, TagValues} from '../library/text/font-settings.js'
import {rawFont} from '../library/text/raw.js'
import {languageTag, openTypeFeatures, textDirection, textElement} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import {Color} from '../values/color.js'
import type {Field} from '../values/element.js'
import {em, Length} from '../values/length.js'
import {auto} from '../values/value.js'
import {needsPageFill} from './fill.js'
import type {StyleWriter} from './handler.js'
import {addedStyles} from './inherit.js'
import {cssString, type Declarations} from './node.js'
import {cssBackground, cssColor} from './paint/css.js'
import {cssLength, rounded} from './paint/units.js'

const {fields} = textElement

/** About the width of a space in a text font. */
const SPACE_WIDTH = em(0.25)
const monospaced = /mono|code\b|courier|consol|menlo|monaco|typewriter|iosevka/
const sansSerif =
  /sans|arial|helvet|grotes|gothic|inter\b|roboto$|lato|calibri|verdana|segoe|ubuntu|montserrat|poppins|raleway|nunito|futura|heros|biolinum|hei\b/

const plainName = /^[a-z][a-z\d-]*( [a-z][a-z\d-]*)*$/
const keyword =
  /^(serif|sans-serif|monospace|cursive|fantasy|math|emoji|fangsong|system-ui|ui-)|\b(inherit|initial|unset|revert|default)\b/

/** Quotes would be escaped in the attribute, so a name has them only if it needs them. */
function familyName(name: string): string {
  return plainName.test(name) && !keyword.test(name) ? name : cssString(name)
}

/** The reader may have none of the fonts, so the list ends in the generic family that the first name suggests. */
export function fontFamilies(families: readonly FontFamily[]): string {
  if (families === rawFont) return 'var(--typst-mono,ui-monospace,monospace)'
  // CSS cannot keep a font to some characters. Put last, such a font at least takes over no others.
  const isPartial = ({covers}: FontFamily): boolean => typeof covers === 'object'
  const names = [...families.filter((it) => !isPartial(it)), ...families.filter(isPartial)].map(({name}) => name)
  const generic = monospaced.test(names[0]) ? 'monospace' : sansSerif.test(names[0]) ? 'sans-serif' : 'serif'
  return [...names.map(familyName), generic].join(',')
}

function tagList(values: TagValues): string {
  return [...values].map(([tag, value]) => `${cssString(tag)} ${rounded(value)}`).join(',') || 'normal'
}

/** A size that was given in `em` stays relative, and so follows the site. */
function size(styles: StyleChain, outer: StyleChain): Declarations {
  const isAbsolute = addedStyles(styles, outer).some(
    (style) =>
      style.kind === 'property' && style.field === fields.size && style.value instanceof Length && style.value.pt !== 0
  )
  const points = Math.max(0, styles.get(fields.size).pt)
  return {'font-size': isAbsolute ? `${rounded(points)}pt` : `${rounded(points / outer.get(fields.size).pt)}em`}
}

const writeFill: StyleWriter = ({css}, styles, outer, engine) => {
  const fill = styles.get(fields.fill)
  css.color = fill instanceof Color && needsPageFill(fill, styles, engine) ? 'inherit' : cssColor(fill)
  if (!(fill instanceof Color)) {
    css.background = cssBackground(fill, engine)
    css['background-clip'] = 'text'
    css['-webkit-text-fill-color'] = 'transparent'
  } else if (!(outer.get(fields.fill) instanceof Color)) css['-webkit-text-fill-color'] = 'currentColor'
}

function stroke(styles: StyleChain): Declarations {
  const given = styles.get(fields.stroke)
  const width = given ? cssLength(given.thickness ?? new Length(1, 0)) : '0'
  return {'-webkit-text-stroke': given?.paint ? `${width} ${cssColor(given.paint)}` : width}
}

function wordSpacing(styles: StyleChain): Declarations {
  const {ratio, length} = styles.get(fields.spacing)
  return {'word-spacing': cssLength(length.plus(SPACE_WIDTH.times(ratio - 1)))}
}

function hyphens(styles: StyleChain, outer: StyleChain): Declarations {
  const hyphenate = styles.get(fields.hyphenate)
  return {hyphens: hyphenate !== outer.get(fields.hyphenate) && hyphenate !== auto && (hyphenate ? 'auto' : 'manual')}
}

function declaring(read: (styles: StyleChain, outer: StyleChain) => Declarations): StyleWriter {
  return (style, styles, outer) => Object.assign(style.css, read(styles, outer))
}

const writeLanguage: StyleWriter = ({attributes}, styles, outer) => {
  if (languageTag(styles) !== languageTag(outer) || styles.get(fields.lang) !== 'en')
    attributes.lang = languageTag(styles)
  if (textDirection(styles) !== textDirection(outer)) attributes.dir = textDirection(styles).name
}

const writeBaseline: StyleWriter = ({block, css}, styles, outer) => {
  const shift = outer.get(fields.baseline).plus(styles.get(fields.baseline).negate())
  if (!block && !shift.isZero) css['vertical-align'] = cssLength(shift)
}

const writeFeatures = declaring((styles) => ({'font-feature-settings': tagList(openTypeFeatures(styles))}))
const featureFields: readonly Field[] = [
  fields.kerning,
  fields.alternates,
  fields.stylisticSet,
  fields.ligatures,
  fields.discretionaryLigatures,
  fields.historicalLigatures,
  fields.numberType,
  fields.numberWidth,
  fields.slashedZero,
  fields.fractions,
  fields.features
]

export const textWriters: readonly (readonly [Field, StyleWriter])[] = [
  [fields.font, declaring((styles) => ({'font-family': fontFamilies(styles.get(fields.font))}))],
  [fields.style, declaring((styles) => ({'font-style': styles.get(fields.style)}))],
  [fields.weight, declaring((styles) => ({'font-weight': String(styles.get(fields.weight))}))],
  [fields.stretch, declaring((styles) => ({'font-stretch': `${rounded(styles.get(fields.stretch) * 100)}%`}))],
  [fields.size, declaring(size)],
  [fields.fill, writeFill],
  [fields.stroke, declaring(stroke)],
  [fields.tracking, declaring((styles) => ({'letter-spacing': cssLength(styles.get(fields.tracking))}))],
  [fields.spacing, declaring(wordSpacing)],
  [
    fields.cjkLatinSpacing,
    declaring((styles) => ({'text-autospace': styles.get(fields.cjkLatinSpacing) === auto && 'normal'}))
  ],
  [fields.baseline, writeBaseline],
  [fields.lang, writeLanguage],
  [fields.region, writeLanguage],
  [fields.dir, writeLanguage],
  [fields.hyphenate, declaring(hyphens)],
  [fields.variations, declaring((styles) => ({'font-variation-settings': tagList(styles.get(fields.variations))}))],
  ...featureFields.map((field) => [field, writeFeatures] as const)
]
