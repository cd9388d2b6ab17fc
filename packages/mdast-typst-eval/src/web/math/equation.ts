import {alignElement} from '../../library/layout/align.js'
import {type Equation, equationNumber, numberAlignment} from '../../library/math/equation.js'
import type {MathNode} from '../../library/math/tree/node.js'
import {resolveMath} from '../../library/math/tree/resolve.js'
import {rowItems, splitAtBreaks} from '../../library/math/tree/row.js'
import {sharedChain} from '../../library/math/tree/sizes.js'
import {fontSize, textDirection} from '../../library/text/text.js'
import type {StyleChain} from '../../styles/chain.js'
import {alignmentShare} from '../../values/alignment.js'
import type {Site} from '../../values/location.js'
import {styleAsBlock} from '../block.js'
import type {Web} from '../handler.js'
import {addClass, css, element, propertiesOf, type WebNode} from '../node.js'
import {FlowingHost} from './flowing-host.js'
import {writeMath} from './math-element.js'

/** In em. An equation of this width may not fit a phone, so it gets a way to break or to scroll. */
const WIDE = 14

function inlineEquation(equation: Equation, root: MathNode, styles: StyleChain, web: Web): WebNode {
  const host = new FlowingHost(web, styles)
  const isWide = host.extent(root).width > WIDE * fontSize(styles)
  const parts = isWide ? splitAtBreaks(rowItems(root)) : [rowItems(root)]
  const math = host.toNode(writeMath(parts, styles, {block: false, alt: equation.get('alt', styles)}, host))
  if (isWide) addClass(math, parts.length > 1 ? 'typst-math-breaks' : 'typst-math-scrolls')
  return math
}

function numberOf(equation: Equation, styles: StyleChain, site: Site, web: Web): WebNode[] {
  const number = equationNumber(equation, styles, web.engine)
  if (!number) return []
  const {x, y} = numberAlignment(equation, styles)
  const className = [
    'typst-equation-number',
    ...(alignmentShare(x, textDirection(styles)) === 0 ? ['typst-math-left'] : [])
  ]
  const style = css({'align-self': y === 'top' ? 'start' : y === 'bottom' && 'end'})
  return [element('span', {className, style}, web.body(number, styles, site.child('number')))]
}

function blockEquation(equation: Equation, root: MathNode, styles: StyleChain, site: Site, web: Web): WebNode {
  const host = new FlowingHost(web, styles)
  const math = host.toNode(writeMath([rowItems(root)], styles, {block: true, alt: equation.get('alt', styles)}, host))
  // What scrolls must be within the keyboard's reach.
  if (host.extent(root).width > WIDE * fontSize(styles)) propertiesOf(math).tabIndex = 0
  const share = alignmentShare(styles.get(alignElement.fields.alignment).x ?? 'start', textDirection(styles))
  const className = ['typst-equation', ...(share === 0.5 ? [] : [share === 0 ? 'typst-math-left' : 'typst-math-right'])]
  return styleAsBlock(element('div', {className}, [math, ...numberOf(equation, styles, site, web)]), styles, web.engine)
}

export function convertEquation(equation: Equation, given: StyleChain, site: Site, web: Web): WebNode {
  const styles = sharedChain(given)
  const root = resolveMath(equation.fields.body, styles, site, web.engine)
  return equation.get('block', styles)
    ? blockEquation(equation, root, styles, site, web)
    : inlineEquation(equation, root, styles, web)
}
