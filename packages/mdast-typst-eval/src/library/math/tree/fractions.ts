// Fractions, binomials and roots.
import type {Span} from '../../../engine/span.js'
import type {StyleChain} from '../../../styles/chain.js'
import type {Content} from '../../../values/content.js'
import {zeroLength} from '../../../values/length.js'
import {sequence, symbolElement} from '../../../values/markup.js'
import {binomElement, fracElement} from '../frac.js'
import {joinWithCommas, lrElement, wholeSize} from '../lr.js'
import {rootElement} from '../root.js'
import {DELIMITER_SHORTFALL, enclose, stretched} from './delimiters.js'
import {MathNode} from './node.js'
import {mathRule, type Resolver} from './resolver.js'
import {crampedStyles, fractionStyles, withMathSize} from './sizes.js'

function parts(
  upper: Content,
  lower: Content,
  styles: StyleChain,
  resolver: Resolver
): {numerator: MathNode; denominator: MathNode} {
  return {
    numerator: resolver.node(upper, fractionStyles(styles, false)),
    denominator: resolver.node(lower, fractionStyles(styles, true))
  }
}

function inParentheses(body: Content, span: Span | undefined): Content {
  const [open, close] = ['(', ')'].map((text) => symbolElement.create({text}, span))
  return lrElement.create({body: sequence([open, body, close])}, span)
}

export const fractionRules = [
  mathRule(fracElement, (frac, styles, resolver) => {
    const {fields, span} = frac
    const style = frac.get('style', styles)
    if (style === 'horizontal') {
      const side = (body: Content, hadParentheses: boolean | undefined): MathNode =>
        resolver.node(hadParentheses ? inParentheses(body, span) : body, styles)
      // No room is added beside the slash, whatever stands there.
      const tight = (): MathNode => new MathNode({kind: 'gap', amount: zeroLength, weak: true}, styles)
      return [
        side(fields.num, fields.numDeparenthesized),
        tight(),
        resolver.symbol('/', styles, span),
        tight(),
        side(fields.denom, fields.denomDeparenthesized)
      ]
    }
    const both = parts(fields.num, fields.denom, styles, resolver)
    if (style === 'vertical') return new MathNode({kind: 'fraction', ...both, hasRule: true}, styles, span)
    const slash = resolver.symbol('⁄', styles, span)
    stretched(slash, {axis: 'y', size: wholeSize, spanning: true, shortfall: DELIMITER_SHORTFALL})
    return new MathNode({kind: 'skewed', ...both, slash}, styles, span)
  }),
  mathRule(binomElement, ({fields, span}, styles, resolver) => {
    const both = parts(fields.upper, joinWithCommas(fields.lower), styles, resolver)
    const stack = new MathNode({kind: 'fraction', ...both, hasRule: false}, styles, span)
    return enclose(stack, ['(', ')'], wholeSize, span, resolver)
  }),
  mathRule(rootElement, (root, styles, resolver) => {
    const given = root.get('index', styles)
    const radicand = resolver.node(root.fields.radicand, crampedStyles(styles))
    const index = given ? resolver.node(given, withMathSize(styles, 'script-script', true)) : undefined
    const sign = resolver.symbol('√', styles, root.span).classed('normal')
    stretched(sign, {axis: 'y', size: wholeSize, spanning: true, shortfall: 0})
    return new MathNode({kind: 'radical', radicand, index, sign}, styles, root.span)
  })
]
