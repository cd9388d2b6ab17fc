import type {StyleChain} from '../../../styles/chain.js'
import {MathNode, type Piece} from './node.js'
import {applySpacing, splitColumns, splitLines} from './spacing.js'

export function isMathNode(piece: Piece | undefined): piece is MathNode {
  return piece instanceof MathNode
}

/** Pieces as one node: the only one among them, a row, or several lines. */
export function joinPieces(pieces: readonly Piece[], styles: StyleChain): MathNode {
  const [first] = pieces
  if (pieces.length === 1 && isMathNode(first) && first.form.kind !== 'gap') return first
  const lines = splitLines(applySpacing(pieces))
  if (lines.length > 1) return new MathNode({kind: 'lines', rows: lines.map(splitColumns), centered: false}, styles)
  const items = lines[0].filter(isMathNode)
  return items.length === 1 && items[0].form.kind !== 'gap' ? items[0] : new MathNode({kind: 'row', items}, styles)
}

/** The items of a node that is a row; else the node alone. */
export function rowItems(node: MathNode): readonly MathNode[] {
  return node.form.kind === 'row' && node.tagsBefore.length + node.tagsAfter.length === 0 ? node.form.items : [node]
}

/** Whether a line of running text may end after an item: after an operator or a chain of relations. */
export function mayBreakAfter(item: MathNode, next: MathNode | undefined): boolean {
  if (!next || next.class === 'closing') return false
  return item.class === 'binary' || (item.class === 'relation' && next.class !== 'relation')
}
