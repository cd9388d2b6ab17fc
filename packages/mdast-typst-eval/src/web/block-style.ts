// What every block-level element has: spacing above and below, and a place between the sides.
import {alignElement} from '../library/layout/align.js'
import {blockElement} from '../library/layout/block.js'
import {textDirection} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import {alignmentShare} from '../values/alignment.js'
import {type Fraction, Relative} from '../values/length.js'
import type {Auto} from '../values/value.js'
import {addClass, addStyle, css, type Declarations, type WebNode} from './node.js'
import {cssShare, regionOf} from './region.js'

type Gap = Relative | Fraction | Auto

/** Give a block the gaps that were set for it. The classes let them replace the margins of its neighbours. */
export function addGaps(node: WebNode, above: Gap, below: Gap, styles: StyleChain): void {
  const write = (gap: Gap, name: string, property: string): void => {
    if (!(gap instanceof Relative)) return
    addClass(node, name)
    addStyle(node, `${property}:${cssShare(gap, gap.ratio && regionOf(styles).height)}`)
  }
  write(above, 'typst-above', 'margin-top')
  write(below, 'typst-below', 'margin-bottom')
}

/** The margins that put a block which is narrower than its container where `align` says. */
export function alignedMargins(styles: StyleChain): Declarations {
  const {x = 'start'} = styles.get(alignElement.fields.alignment)
  if (x === 'start') return {}
  const share = alignmentShare(x, textDirection(styles))
  return {'margin-left': share > 0 && 'auto', 'margin-right': share < 1 && 'auto'}
}

/** Make a node a block in the flow, with the spacing that `set block` gives and, if it has a width, its alignment. */
export function inFlow<N extends WebNode>(node: N, styles: StyleChain, hasWidth = false): N {
  addClass(node, 'typst-block')
  if (hasWidth) addStyle(node, css(alignedMargins(styles)))
  addGaps(node, styles.get(blockElement.fields.above), styles.get(blockElement.fields.below), styles)
  return node
}

/** Whether there is text in some nodes, or else a node of the given type. */
export function holdsText(nodes: readonly WebNode[], orType?: WebNode['type']): boolean {
  return nodes.some(
    (node) =>
      node.type === orType ||
      ('value' in node ? node.value.trim() !== '' : node.data?.hName === 'math') ||
      ('children' in node && holdsText(node.children, orType))
  )
}

/** How many characters of text there are in some nodes. */
export function textLength(nodes: readonly WebNode[]): number {
  return nodes.reduce(
    (sum, node) => sum + ('value' in node ? node.value.length : 'children' in node ? textLength(node.children) : 0),
    0
  )
}
