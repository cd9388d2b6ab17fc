import {autoOr, bool, content, convert, none, noneOr, oneOf, record, refine, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {direction, length, ratio, relative} from '../../declare/geometry.js'
import {paint, stroke} from '../../declare/paint.js'
import {external, hiddenSetting, required, setting} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Cast} from '../../values/cast.js'
import {black, Color} from '../../values/color.js'
import type {Content} from '../../values/content.js'
import {type Direction, ltr, rtl} from '../../values/direction.js'
import {type Length, pt, Ratio, Relative} from '../../values/length.js'
import {bareTextElement, styled} from '../../values/markup.js'
import type {Parameter, ParameterOptions} from '../../values/parameter.js'
import {auto} from '../../values/value.js'
import {scriptFactor} from '../math/settings.js'
import type {Decoration} from './deco.js'
import {
  alternates,
  bottomEdge,
  foldTagValues,
  foldTextSize,
  fontFeatures,
  fontList,
  fontStretch,
  fontVariations,
  fontWeight,
  stylisticSets,
  topEdge
} from './font-settings.js'
import type {Shift} from './shift.js'

function style<T>(cast: Cast<T>, fallback: NoInfer<T>, options?: ParameterOptions<NoInfer<T>>): Parameter<T, false> {
  return setting(cast, fallback, {stylesOnly: true, ...options})
}

function code(pattern: RegExp, normalize: (code: string) => string, problem: string): Cast<string> {
  const check = (value: string): string => {
    if (pattern.test(value)) return normalize(value)
    const [, lang, region] = /^([a-z]{2,3})[-_]([a-z]{2})$/i.exec(value) ?? []
    return fail(problem, {hints: lang ? [`give the two parts apart: \`lang: "${lang}", region: "${region}"\``] : []})
  }
  return convert(str, check, (value) => value)
}

const lower = (value: string): string => value.toLowerCase()
const language = code(/^\p{ASCII}{2,3}$/u, lower, 'a language is an ISO 639 code of two or three letters')
const region = code(/^\p{ASCII}{2}$/u, (it) => it.toUpperCase(), 'a region is an ISO 3166-1 code of two letters')
const script = code(/^\p{ASCII}{3,4}$/u, lower, 'a script is an ISO 15924 code of three or four letters, or "math"')

const textFill = refine(
  paint,
  (fill) => fill instanceof Color || fill.relative !== 'self',
  'a gradient or tiling on text cannot be relative to "self"; leave `relative` out'
)
const horizontal = refine(direction, (it) => it === ltr || it === rtl, 'text runs either `ltr` or `rtl`')

const whole = new Ratio(1)
const costs = record({hyphenation: ratio, runt: ratio, widow: ratio, orphan: ratio})

/** Text, and all settings of how it looks. Called as a function, it styles its body. */
export const textElement = defineElement(
  bareTextElement,
  {
    font: style(fontList, [{name: 'libertinus serif'}]),
    fallback: style(bool, true),
    style: style(oneOf('normal', 'italic', 'oblique'), 'normal'),
    weight: style(fontWeight, 400),
    stretch: style(fontStretch, 1),
    size: style(length, pt(11), {fold: foldTextSize, positional: 'or-named'}),
    fill: style(textFill, black, {positional: 'or-named'}),
    stroke: style(noneOr(stroke), null),
    tracking: style(length, pt(0)),
    spacing: style(relative, new Relative(1, pt(0))),
    cjkLatinSpacing: style(autoOr(none), auto),
    baseline: style(length, pt(0)),
    overhang: style(bool, true),
    topEdge: style(topEdge, 'cap-height'),
    bottomEdge: style(bottomEdge, 'baseline'),
    lang: style(language, 'en'),
    region: style(noneOr(region), null),
    script: style(autoOr(script), auto),
    dir: style(autoOr(horizontal), auto),
    hyphenate: style(autoOr(bool), auto),
    costs: style(
      costs,
      {hyphenation: whole, runt: whole, widow: whole, orphan: whole},
      {fold: (inner, outer) => ({...outer, ...inner})}
    ),
    kerning: style(bool, true),
    alternates: style(alternates, 0),
    stylisticSet: style(stylisticSets, []),
    ligatures: style(bool, true),
    discretionaryLigatures: style(bool, false),
    historicalLigatures: style(bool, false),
    numberType: style(autoOr(oneOf('lining', 'old-style')), auto),
    numberWidth: style(autoOr(oneOf('proportional', 'tabular')), auto),
    slashedZero: style(bool, false),
    fractions: style(bool, false),
    features: style(fontFeatures, new Map(), {fold: foldTagValues}),
    variations: style(fontVariations, new Map(), {fold: foldTagValues}),
    body: external(content),
    text: required(str),
    /** What `strong` adds to the weight. */
    delta: hiddenSetting(0, (inner, outer) => inner + outer),
    /** Whether `emph` turns the style round. Each one toggles it. */
    emph: hiddenSetting<boolean>(false, (inner, outer) => inner !== outer),
    /** The lines and highlights in force, outermost first. */
    deco: hiddenSetting<readonly Decoration[]>([], (inner, outer) => [...outer, ...inner]),
    case: hiddenSetting<'lower' | 'upper' | null>(null),
    smallcaps: hiddenSetting<'minuscules' | 'all' | null>(null),
    /** The innermost `sub` or `super`. */
    shift: hiddenSetting<Shift | null>(null)
  },
  {
    construct(args, call): Content {
      const styles = textElement.readStyles(args, call)
      return styled(args.expect('body', content), styles)
    }
  }
)

const {fields} = textElement

/** In points. */
export function fontSize(styles: StyleChain): number {
  return styles.get(fields.size).pt * scriptFactor(styles)
}

/** A length in points, at the font size here. */
export function resolveLength(value: Length, styles: StyleChain): number {
  return value.em === 0 ? value.pt : value.resolve(fontSize(styles))
}

const rightToLeft = new Set('ar dv fa he ks pa ps sd ug ur yi'.split(' '))

export function textDirection(styles: StyleChain): Direction {
  const given = styles.get(fields.dir)
  return given === auto ? (rightToLeft.has(styles.get(fields.lang)) ? rtl : ltr) : given
}

/** The language with its region, as in `de-CH`. */
export function languageTag(styles: StyleChain): string {
  const [lang, place] = [styles.get(fields.lang), styles.get(fields.region)]
  return place ? `${lang}-${place}` : lang
}

/** The style, weight and stretch to look for in a family, with the effect of `strong` and `emph`. */
export function fontVariant(styles: StyleChain): {
  style: 'normal' | 'italic' | 'oblique'
  weight: number
  stretch: number
} {
  const given = styles.get(fields.style)
  return {
    style: styles.get(fields.emph) ? (given === 'normal' ? 'italic' : 'normal') : given,
    weight: Math.min(900, Math.max(100, styles.get(fields.weight) + styles.get(fields.delta))),
    stretch: styles.get(fields.stretch)
  }
}

/** The OpenType features that the settings turn on or off, without those of `sub` and `super`. */
export function openTypeFeatures(styles: StyleChain): Map<string, number> {
  const features = new Map<string, number>()
  const put = (when: boolean, tag: string, value = 1): unknown => when && features.set(tag, value)
  put(!styles.get(fields.kerning), 'kern', 0)
  put(styles.get(fields.smallcaps) !== null, 'smcp')
  put(styles.get(fields.smallcaps) === 'all', 'c2sc')
  put(styles.get(fields.alternates) > 0, 'salt', styles.get(fields.alternates))
  for (const set of styles.get(fields.stylisticSet)) put(true, `ss${String(set).padStart(2, '0')}`)
  for (const tag of ['liga', 'clig']) put(!styles.get(fields.ligatures), tag, 0)
  put(styles.get(fields.discretionaryLigatures), 'dlig')
  put(styles.get(fields.historicalLigatures), 'hlig')
  put(styles.get(fields.numberType) === 'lining', 'lnum')
  put(styles.get(fields.numberType) === 'old-style', 'onum')
  put(styles.get(fields.numberWidth) === 'proportional', 'pnum')
  put(styles.get(fields.numberWidth) === 'tabular', 'tnum')
  put(styles.get(fields.slashedZero), 'zero')
  put(styles.get(fields.fractions), 'frac')
  for (const [tag, value] of styles.get(fields.features)) put(true, tag, value)
  return features
}
