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

/** A row in the parts between which running text may break: after an operator, or after a chain of relations. */
export function splitAtBreaks(items: readonly MathNode[]): MathNode[][] {
  const parts: MathNode[][] = [[]]
  for (const [index, item] of items.entries()) {
    parts[parts.length - 1].push(item)
    const next = items[index + 1]
    if (!next || next.class === 'closing') continue
    if (item.class === 'binary' || (item.class === 'relation' && next.class !== 'relation')) parts.push([])
  }
  return parts
}
