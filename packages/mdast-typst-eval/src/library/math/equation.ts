import {bool, content, noneOr, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignmentOf} from '../../declare/geometry.js'
import {required, setting} from '../../declare/parameters.js'
import type {Engine} from '../../engine/engine.js'
import type {StyleChain} from '../../styles/chain.js'
import {Alignment, type HorizontalAlignment, type VerticalAlignment} from '../../values/alignment.js'
import type {Content} from '../../values/content.js'
import {plainText, text} from '../../values/markup.js'
import type {ValuesOf} from '../../values/parameter.js'
import type {Style} from '../../values/styles.js'
import {auto} from '../../values/value.js'
import {Counter} from '../introspection/counter.js'
import {alignElement} from '../layout/align.js'
import {blockElement} from '../layout/block.js'
import {parLineElement} from '../model/par.js'
import {resolveSupplement, supplementSetting} from '../model/supplement.js'
import {numbering} from '../numbering/numbering.js'
import type {FontFamily} from '../text/font-settings.js'
import {localName} from '../text/local-name.js'
import {textElement} from '../text/text.js'
import {mathStyleElement} from './settings.js'

const fields = {
  block: setting(bool, false),
  numbering: setting(noneOr(numbering), null),
  numberAlign: setting(
    alignmentOf('start', 'left', 'right', 'end', 'top', 'horizon', 'bottom'),
    new Alignment('end', 'horizon')
  ),
  supplement: setting(supplementSetting, auto),
  alt: setting(noneOr(str), null),
  body: required(content)
}

export type Equation = Content<ValuesOf<typeof fields>>

/** The font of equations, unless a show rule sets another. */
export const defaultMathFont: readonly FontFamily[] = [{name: 'new computer modern math'}]

/** The weight of that font's Book face. */
const MATH_WEIGHT = 450

/** What every equation sets for its text. A stylesheet says it better for a flowing page. */
export const mathFontStyles: readonly Style[] = [
  textElement.set('weight', MATH_WEIGHT),
  textElement.set('font', defaultMathFont)
]
const inlineStyles: readonly Style[] = [mathStyleElement.set('size', 'text'), ...mathFontStyles]
const blockStyles: readonly Style[] = [
  alignElement.set('alignment', new Alignment('center')),
  blockElement.set('breakable', false),
  parLineElement.set('numbering', null),
  mathStyleElement.set('size', 'display'),
  ...mathFontStyles
]

/** A formula, in running text or as a block of its own. Only blocks are numbered. */
export const equationElement = defineElement('equation', fields, {
  locatable: 'always',
  showSet: (equation, styles) => (equation.get('block', styles) ? blockStyles : inlineStyles),
  synthesize(equation, styles, engine) {
    const given = equation.get('supplement', styles)
    const call = {engine, context: {styles}, span: equation.span}
    return {supplement: given === auto ? text(localName('equation', styles)) : resolveSupplement(given, equation, call)}
  },
  count: ({fields}) => (fields.block && fields.numbering ? 1 : 0),
  plainText: ({fields}) => plainText(fields.body)
})

/** Where an equation's number goes. A part that is not given keeps its default. */
export function numberAlignment(
  equation: Equation,
  styles: StyleChain
): {x: HorizontalAlignment; y: VerticalAlignment} {
  const {x = 'end', y = 'horizon'} = equation.get('numberAlign', styles)
  return {x, y}
}

/** The number that stands beside a block equation, if it has one. */
export function equationNumber(equation: Equation, styles: StyleChain, engine: Engine): Content | undefined {
  const {location, span} = equation
  const pattern = equation.get('numbering', styles)
  if (!pattern || !location) return undefined
  return Counter.of(equationElement)
    .displayAt(location, pattern, {engine, context: {location, styles}, span})
    .spanned(span)
}
