import type {StyleChain} from '../styles/chain.js'
import type {Length, Relative} from '../values/length.js'
import type {WebNode} from './node.js'

export function cssLength({pt, em}: Length): string {
  return pt && em ? `calc(${pt}pt + ${em}em)` : em ? `${em}em` : `${pt}pt`
}

export function cssRelative({ratio, length}: Relative): string {
  return ratio ? `calc(${ratio * 100}% + ${cssLength(length)})` : cssLength(length)
}

/** On pages, headings, lists, figures and quotes are blocks, and so obey `set block`. */
export function withBlockStyle(node: WebNode, _styles: StyleChain): WebNode {
  return node
}
