import type {Engine} from '../../../engine/engine.js'
import type {StyleChain} from '../../../styles/chain.js'
import type {Content} from '../../../values/content.js'
import type {Element} from '../../../values/element.js'
import {Fraction} from '../../../values/length.js'
import type {Site} from '../../../values/location.js'
import {bareTextElement, spaceElement, symbolElement} from '../../../values/markup.js'
import {hElement} from '../../layout/spacing.js'
import {parbreakElement} from '../../model/par.js'
import {linebreakElement} from '../../text/linebreak.js'
import {alignPointElement} from '../align-point.js'
import {equationElement} from '../equation.js'
import {delimiterRules} from './delimiters.js'
import {fractionRules} from './fractions.js'
import {markRules} from './marks.js'
import {MathNode} from './node.js'
import {type MathRule, mathRule, NODE_COST, Resolver} from './resolver.js'
import {scriptRules} from './scripts.js'
import {tableRules} from './tables.js'
import {glyphNodes, textualNode} from './tokens.js'

const rules = new Map<Element, MathRule>([
  mathRule(symbolElement, ({fields, span}, styles, {engine}) => {
    engine.budget.spend((fields.text.length - 1) * NODE_COST)
    return glyphNodes(fields.text, styles, span)
  }),
  mathRule(bareTextElement, ({fields, span}, styles, {engine}) =>
    textualNode(fields.text, styles, span, engine.budget)
  ),
  mathRule(spaceElement, () => 'space'),
  mathRule(parbreakElement, () => 'space'),
  mathRule(linebreakElement, () => 'linebreak'),
  mathRule(alignPointElement, () => 'align'),
  mathRule(equationElement, ({fields}, styles, resolver) => resolver.pieces(fields.body, styles)),
  mathRule(hElement, (h, styles) => {
    const {amount} = h.fields
    // An equation is as wide as its content, so there is nothing for a share to refer to.
    if (amount instanceof Fraction || amount.ratio !== 0) return []
    return new MathNode({kind: 'gap', amount: amount.length, weak: h.get('weak', styles)}, styles)
  }),
  ...scriptRules,
  ...delimiterRules,
  ...fractionRules,
  ...markRules,
  ...tableRules
])

/** The body of an equation as a tree, with the document's show rules applied inside it. */
export function resolveMath(body: Content, styles: StyleChain, site: Site, engine: Engine): MathNode {
  return new Resolver(engine, rules, site).node(body, styles)
}
