import {
  auto,
  type BottomEdge,
  type Decoration,
  defaultJustificationLimits,
  type Engine,
  type FontFamily,
  hideElement,
  Length,
  languageTag,
  mathStyleElement,
  openTypeFeatures,
  parElement,
  type Relative,
  type Shift,
  type Style,
  type StyleChain,
  type TopEdge,
  textElement
} from 'mdast-typst-eval/internal'
import type {Request} from '../fonts/face.js'
import {type Font, type FontBook, fallbackFamilies, fontBook, fontRequest} from '../fonts/index.js'
import {currentLink} from '../frame/modifiers.js'
import type {TextLook} from '../frame/text-item.js'
import type {PunctuationStyle} from './cjk.js'
import {markElement} from './marks.js'
import type {WordShaper} from './words.js'

/** How far justification may change gaps. `ratio` is of a space's own width; the rest is in em. */
export interface Limits {
  readonly spaceStretch: {readonly ratio: number; readonly em: number}
  readonly spaceShrink: {readonly ratio: number; readonly em: number}
  readonly letterStretch: number
  readonly letterShrink: number
}

const lastResorts: readonly FontFamily[] = fallbackFamilies.map((name) => ({name}))
const {fields} = textElement

/** The text settings at one place in a document, read once. */
export class TextSetting {
  readonly book: FontBook
  readonly request: Request
  /** With the last resorts, unless fallback is off. */
  readonly families: readonly FontFamily[]
  readonly fallback: boolean
  readonly size: number
  readonly language: string
  readonly script: string | undefined
  readonly punctuationStyle: PunctuationStyle
  /** Nothing for `auto`. */
  readonly hyphenate: boolean | undefined
  /** In em. */
  readonly tracking: number
  readonly spacing: Relative
  /** Nothing for the usual ones. */
  readonly limits: Limits | undefined
  readonly shift: Shift | null
  /** Downwards, in points. */
  readonly baseline: number
  readonly topEdge: TopEdge
  readonly bottomEdge: BottomEdge
  readonly overhang: boolean
  readonly hidden: boolean
  readonly decorations: readonly Decoration[]
  readonly look: TextLook
  /** Kept by `shape.ts`. */
  lastShaper:
    | {readonly script: string | undefined; readonly rightToLeft: boolean; readonly shaper: WordShaper | undefined}
    | undefined = undefined
  /** The settings that result when a list of styles is added to this one. */
  readonly derived = new WeakMap<readonly Style[], TextSetting>()

  constructor(
    styles: StyleChain,
    readonly engine: Engine
  ) {
    this.book = fontBook(engine)
    this.book.familiesAt(styles)
    this.request = fontRequest(styles)
    const {size} = this.request
    const script = styles.get(fields.script)
    const hyphenate = styles.get(fields.hyphenate)
    this.fallback = styles.get(fields.fallback)
    this.families = this.fallback ? [...styles.get(fields.font), ...lastResorts] : styles.get(fields.font)
    this.size = size
    this.language = styles.get(fields.lang)
    this.script = script === auto ? undefined : script
    this.punctuationStyle = punctuationStyle(languageTag(styles))
    this.hyphenate = hyphenate === auto ? undefined : hyphenate
    this.tracking = toEm(styles.get(fields.tracking), size)
    this.spacing = styles.get(fields.spacing)
    this.limits = readLimits(styles, size)
    this.shift = styles.get(fields.shift)
    this.baseline = styles.get(fields.baseline).resolve(size)
    this.topEdge = styles.get(fields.topEdge)
    this.bottomEdge = styles.get(fields.bottomEdge)
    this.overhang = styles.get(fields.overhang)
    this.hidden = styles.get(hideElement.fields.hidden)
    this.decorations = styles.get(fields.deco)
    this.look = {
      fill: styles.get(fields.fill),
      stroke: styles.get(fields.stroke)?.resolve(size) ?? null,
      language: languageTag(styles),
      features: openTypeFeatures(styles),
      mark: styles.get(markElement.fields.mark),
      link: currentLink(styles)
    }
  }

  /** The font that gives empty text its height. */
  get firstFont(): Font | undefined {
    for (const {name} of this.families) {
      const face = this.book.select(name, this.request)
      if (face) return face.instance(this.request)
    }
    return undefined
  }
}

export function toEm(length: Length, size: number): number {
  const fromPoints = length.pt / size
  return length.em + (Number.isFinite(fromPoints) ? fromPoints : 0)
}

/** How far an edge lies above the baseline, in points. `ink` is the same for the glyphs' bounds, in em. */
export function edgeHeight(edge: TopEdge | BottomEdge, font: Font, size: number, ink: () => number): number {
  if (edge === 'cap-height') return font.metrics.capHeight * size
  if (edge === 'baseline') return 0
  if (edge instanceof Length) return edge.resolve(size)
  return size * (edge === 'bounds' ? ink() : font.metrics[edge === 'x-height' ? 'xHeight' : edge])
}

function punctuationStyle(language: string): PunctuationStyle {
  if (language === 'zh-TW' || language === 'zh-HK') return 'traditional'
  return language === 'ja' || language.startsWith('ja-') ? 'japanese' : 'simplified'
}

function readLimits(styles: StyleChain, size: number): Limits | undefined {
  const usual = defaultJustificationLimits
  const {spacing = usual.spacing, tracking = usual.tracking} = styles.get(parElement.fields.justificationLimits)
  if (spacing === usual.spacing && tracking === usual.tracking) return undefined
  const [letterStretch, letterShrink] = [toEm(tracking.max, size), -toEm(tracking.min, size)]
  return {
    spaceStretch: {ratio: spacing.max.ratio - 1, em: toEm(spacing.max.length, size) + letterStretch},
    spaceShrink: {ratio: 1 - spacing.min.ratio, em: letterShrink - toEm(spacing.min.length, size)},
    letterStretch,
    letterShrink
  }
}

const knownSettings = (): WeakMap<StyleChain, TextSetting> => new WeakMap()

/** Chains that differ in nothing that text reads share one setting, as do all `strong`s of a paragraph. */
export function textSetting(styles: StyleChain, engine: Engine): TextSetting {
  const known = engine.memo(knownSettings)
  let setting = known.get(styles)
  if (setting) return setting
  let deciding = styles
  while (deciding.parent && !affectsText(deciding)) deciding = deciding.parent
  setting = known.get(deciding)
  if (!setting) {
    const outer = deciding.parent && knownAround(deciding.parent, known)
    setting = outer?.derived.get(deciding.styles) ?? new TextSetting(deciding, engine)
    outer?.derived.set(deciding.styles, setting)
  }
  known.set(styles, setting).set(deciding, setting)
  return setting
}

function knownAround(styles: StyleChain, known: WeakMap<StyleChain, TextSetting>): TextSetting | undefined {
  let link = styles
  while (link.parent && !known.has(link) && !affectsText(link)) link = link.parent
  return known.get(link)
}

const elementsOfText = new Set<unknown>([textElement, parElement, hideElement, markElement, mathStyleElement])

/** Whether the innermost link of a chain changes anything that a setting holds. */
function affectsText(link: StyleChain): boolean {
  const isSet = link.styles.some((style) => style.kind === 'property' && elementsOfText.has(style.field.element))
  return isSet || !link.parent || currentLink(link) !== currentLink(link.parent)
}
