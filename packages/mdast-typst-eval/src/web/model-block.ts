import type {StyleChain} from '../styles/chain.js'
import type {WebNode} from './node.js'

/** On pages, headings, lists, figures and quotes are blocks, and so obey `set block`. */
export function withBlockStyle(node: WebNode, _styles: StyleChain): WebNode {
  return node
}
