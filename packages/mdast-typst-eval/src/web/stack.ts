import {stackElement} from '../library/layout/stack.js'
import {textDirection} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import {type Alignment, alignmentShare} from '../values/alignment.js'
import {Content} from '../values/content.js'
import type {Direction} from '../values/direction.js'
import {Fraction, type Relative} from '../values/length.js'
import {inFlow} from './block-style.js'
import {alignmentOfBody, containerBody, flexAlignments} from './container.js'
import {webHandler} from './handler.js'
import {addStyle, css, element, type WebNode} from './node.js'
import {rounded} from './paint/units.js'
import {claimWidth, cssShare, regionOf, sideGap} from './region.js'

function gapSize(gap: Relative, direction: Direction, styles: StyleChain): string {
  return direction.isHorizontal ? sideGap(gap, styles) : cssShare(gap, regionOf(styles).height)
}

function filler(share: number): WebNode {
  return element('div', {style: `flex-grow:${share}`})
}

function spacer(gap: Relative | Fraction, direction: Direction, styles: StyleChain): WebNode {
  // There may be no free space, least of all downwards, and the items must still not touch.
  if (gap instanceof Fraction) return element('div', {style: `flex:${rounded(gap.value)} 0 .65em`})
  const side = direction.isHorizontal ? 'left' : 'top'
  return element('div', {style: `margin-${side}:${gapSize(gap, direction, styles)}`})
}

/** How far along a row an alignment puts an item: 0, 0.5 or 1. */
function progress({x = 'start'}: Alignment, direction: Direction, styles: StyleChain): number {
  const share = alignmentShare(x, textDirection(styles))
  return direction.isPositive ? share : 1 - share
}

function flexDirection(direction: Direction, styles: StyleChain): string {
  if (!direction.isHorizontal) return direction.isPositive ? 'column' : 'column-reverse'
  return direction === textDirection(styles) ? 'row' : 'row-reverse'
}

export const stackHandler = webHandler(stackElement, {
  convert(stack, styles, site, web) {
    const [direction, spacing] = [stack.get('dir', styles), stack.get('spacing', styles)]
    const {isHorizontal} = direction
    const {children} = stack.fields
    const isEven = !(spacing instanceof Fraction) && children.every((child) => child instanceof Content)
    const spreads = spacing instanceof Fraction || children.some((child) => child instanceof Fraction)
    const outer = regionOf(styles)
    const region = {...outer, shrinks: isHorizontal || Boolean(outer.shrinks), padding: undefined}
    const items: WebNode[] = []
    // An aligned item pushes those after it along, and none goes back.
    let reached = 0
    for (const [index, child] of children.entries()) {
      if (!(child instanceof Content)) {
        items.push(spacer(child, direction, styles))
        continue
      }
      if (!isEven && spacing && children[index - 1] instanceof Content) items.push(spacer(spacing, direction, styles))
      const {nodes, realized, isWide} = containerBody(child, region, styles, site.child(index), web)
      const item = element('div', {}, nodes)
      if (isHorizontal) {
        const alignment = alignmentOfBody(realized, styles)
        const place = spreads ? 0 : progress(alignment, direction, styles)
        if (place > reached) items.push(filler(2 * (place - reached)))
        reached = Math.max(reached, place)
        const {y: vertical = 'top'} = alignment
        addStyle(item, css({'align-self': vertical !== 'top' && flexAlignments[vertical], 'flex-grow': isWide && '99'}))
      }
      items.push(item)
    }
    if (reached === 0.5) items.push(filler(1))
    if (isHorizontal && spreads) claimWidth(web.engine)
    const style = css({
      'flex-flow': `${flexDirection(direction, styles)}${isHorizontal ? ' wrap' : ''}`,
      [isHorizontal ? 'column-gap' : 'row-gap']: isEven && spacing ? gapSize(spacing, direction, styles) : undefined
    })
    return inFlow(element('div', {className: ['typst-stack'], style}, items), styles)
  }
})
