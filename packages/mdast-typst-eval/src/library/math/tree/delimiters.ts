// `lr`, `mid` and `stretch`.
import type {Span} from '../../../engine/span.js'
import type {StyleChain} from '../../../styles/chain.js'
import {Relative} from '../../../values/length.js'
import {stretchElement} from '../attach.js'
import {isDelimiterClass, type MathClass} from '../character-class.js'
import {lrElement, midElement} from '../lr.js'
import {MathNode, type Piece, type Stretch} from './node.js'
import {mathRule, type Resolver} from './resolver.js'
import {isMathNode} from './row.js'
import {applySpacing, isWeakGap, type SpacedPiece, splitLines} from './spacing.js'

/** As TeX's \delimitershortfall: a delimiter need not quite cover its content. */
export const DELIMITER_SHORTFALL = 0.1

/** Ask a node to stretch, if it is a glyph. */
export function stretched(node: MathNode, stretch: Stretch): MathNode {
  if (node.form.kind === 'glyph') node.form.stretch = stretch
  return node
}

function delimiterStretch(size: Relative, spanning = true): Stretch {
  return {axis: 'y', size, spanning, shortfall: DELIMITER_SHORTFALL}
}

/** Whether a node is a delimiter that grows with the row that it stands in. */
export function spansItsRow({form}: MathNode): boolean {
  return form.kind === 'glyph' && form.stretch?.axis === 'y' && form.stretch.spanning
}

function fencedNode(items: MathNode[], enclosed: MathNode[], balanced: boolean, styles: StyleChain): MathNode {
  const node = new MathNode({kind: 'fenced', items, enclosed, balanced}, styles)
  const solid = items.filter((item) => !item.ignorant)
  if (solid[0]?.class === 'opening') node.leftClass = 'opening'
  if (solid.at(-1)?.class === 'closing') node.rightClass = 'closing'
  return node
}

/** Delimiters that an element brings itself, around a matrix or a binomial. */
export function enclose(
  body: MathNode,
  [open, close]: readonly [string | null, string | null],
  size: Relative,
  span: Span | undefined,
  resolver: Resolver
): MathNode {
  const side = (text: string | null, mathClass: MathClass): MathNode[] =>
    text ? [stretched(resolver.symbol(text, body.styles, span), delimiterStretch(size)).classed(mathClass)] : []
  return fencedNode([...side(open, 'opening'), body, ...side(close, 'closing')], [body], false, body.styles)
}

/** `lr` around a single thing sizes that thing, or the delimiters that it has. */
function resize(node: MathNode, size: Relative): void {
  if (node.form.kind === 'glyph') stretched(node, delimiterStretch(size, false))
  if (node.form.kind !== 'fenced' || !node.form.balanced) return
  for (const item of node.form.items) if (spansItsRow(item)) stretched(item, delimiterStretch(size))
}

/** Each column of each line becomes a node of its own, so that the lines around can take them in. */
function segments(pieces: readonly SpacedPiece[], make: (items: MathNode[]) => MathNode): Piece[] {
  const result: Piece[] = []
  let items: MathNode[] = []
  for (const piece of [...pieces, undefined]) {
    if (isMathNode(piece)) items.push(piece)
    else {
      if (items.length > 0) result.push(make(items))
      if (piece) result.push(piece)
      items = []
    }
  }
  return result
}

function resolveDelimited(pieces: Piece[], size: Relative, styles: StyleChain): Piece[] {
  const counts = (piece: Piece): boolean => piece !== 'space' && !(isMathNode(piece) && piece.ignorant)
  const [start, end] = [pieces.findIndex(counts), pieces.findLastIndex(counts)]
  if (start === end) {
    const only = pieces[start]
    if (isMathNode(only)) resize(only, size)
    return pieces
  }
  const stretch = delimiterStretch(size)
  const mark = (piece: Piece, mathClass: MathClass): boolean => {
    if (!isMathNode(piece) || !isDelimiterClass(piece.class)) return false
    stretched(piece, stretch).classed(mathClass)
    return true
  }
  const [opens, closes] = [mark(pieces[start], 'opening'), mark(pieces[end], 'closing')]
  const kept = pieces.filter((piece, index) => {
    if (isMathNode(piece) && piece.form.kind === 'glyph' && piece.form.isMid) {
      piece.form.isMid = false
      piece.form.stretch = stretch
    }
    return !isWeakGap(piece) || !((opens && index === start + 1) || (closes && index === end - 1))
  })
  const spaced = applySpacing(kept)
  const nodes = spaced.filter(isMathNode)
  const enclosed = nodes.filter((node) => !(opens && node === pieces[start]) && !(closes && node === pieces[end]))
  const make = (items: MathNode[]): MathNode => fencedNode(items, enclosed, true, styles)
  return splitLines(spaced).length > 1 ? segments(spaced, make) : [make(nodes)]
}

export const delimiterRules = [
  mathRule(lrElement, (lr, styles, resolver) =>
    resolveDelimited(resolver.pieces(lr.fields.body, styles), lr.get('size', styles), styles)
  ),
  mathRule(midElement, ({fields}, styles, resolver) => {
    const pieces = resolver.pieces(fields.body, styles)
    for (const piece of pieces) {
      if (!isMathNode(piece) || piece.form.kind !== 'glyph') continue
      piece.form.isMid = true
      piece.class = 'relation'
    }
    return pieces
  }),
  mathRule(stretchElement, (stretch, styles, resolver) => {
    const node = resolver.node(stretch.fields.body, styles)
    const outer = stretch.get('size', styles)
    // A ratio of a glyph that is stretched already refers to that stretched size.
    const inner = node.form.kind === 'glyph' ? node.form.stretch?.size : undefined
    const size = inner ? inner.times(outer.ratio).plus(new Relative(0, outer.length)) : outer
    return stretched(node, {axis: 'either', size, spanning: false, shortfall: 0})
  })
]
