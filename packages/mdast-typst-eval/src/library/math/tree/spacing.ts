// The room between neighbours in a row, which follows from their classes (The TeXbook, chapter 18).
import {em} from '../../../values/length.js'
import {resolveLength} from '../../text/text.js'
import type {MathClass} from '../character-class.js'
import {type Columns, MathNode, type Piece} from './node.js'
import {isScriptSize} from './sizes.js'

export const THIN_SPACE = 1 / 6
export const MEDIUM_SPACE = 2 / 9
export const THICK_SPACE = 5 / 18

export type SpacedPiece = Exclude<Piece, 'space'>

export function isWeakGap(piece: Piece | undefined): piece is MathNode {
  return piece instanceof MathNode && piece.form.kind === 'gap' && piece.form.weak
}

function gapWidth({form, styles}: MathNode): number {
  return form.kind === 'gap' && form.amount !== 'word' ? resolveLength(form.amount, styles) : 0
}

function isOperand(mathClass: MathClass): boolean {
  return mathClass === 'normal' || mathClass === 'closing' || mathClass === 'fence'
}

function keepsSpace(node: MathNode): boolean {
  return node.class === 'fence' || (node.spaced && node.class === 'normal')
}

/** Put the room between two neighbours on the one that causes it. False if their classes leave it open. */
function separate(left: MathNode, right: MathNode): boolean {
  const before = left.rightClass ?? left.class
  const after = right.leftClass ?? right.class
  if (before === 'normal' && after === 'normal') return false
  if (after === 'punctuation') return true
  const [leftIsFull, rightIsFull] = [!isScriptSize(left.styles), !isScriptSize(right.styles)]
  if (before === 'punctuation' && leftIsFull) left.spaceAfter = THIN_SPACE
  else if (before === 'opening' || after === 'closing' || (before === 'relation' && after === 'relation')) return true
  else if (before === 'relation' && leftIsFull) left.spaceAfter = THICK_SPACE
  else if (after === 'relation' && rightIsFull) right.spaceBefore = THICK_SPACE
  else if (before === 'binary' && leftIsFull) left.spaceAfter = MEDIUM_SPACE
  else if (after === 'binary' && rightIsFull) right.spaceBefore = MEDIUM_SPACE
  else if (before === 'large') left.spaceAfter = after === 'opening' || after === 'fence' ? 0 : THIN_SPACE
  else if (after === 'large') right.spaceBefore = THIN_SPACE
  else return false
  return true
}

/** Work out the spacing of a row. An explicit gap replaces the automatic room. */
export function applySpacing(pieces: readonly Piece[]): SpacedPiece[] {
  const result: SpacedPiece[] = []
  let last: MathNode | undefined
  let lastIndex = 0
  let sawSpace = false
  for (const piece of pieces) {
    if (piece === 'space') sawSpace = true
    else if (piece === 'align' || (piece !== 'linebreak' && piece.ignorant)) result.push(piece)
    else if (piece === 'linebreak' || piece.form.kind === 'gap') {
      last = undefined
      const previous = result.at(-1)
      if (!isWeakGap(piece) || (previous && !isWeakGap(previous))) result.push(piece)
      else if (isWeakGap(previous) && gapWidth(piece) > gapWidth(previous)) result[result.length - 1] = piece
    } else {
      if (piece.class === 'vary' && last && isOperand(last.rightClass ?? last.class)) piece.class = 'binary'
      if (last && !separate(last, piece) && sawSpace && (keepsSpace(last) || keepsSpace(piece))) {
        const {styles} = last.styles.depth < piece.styles.depth ? last : piece
        result.splice(lastIndex + 1, 0, new MathNode({kind: 'gap', amount: 'word', weak: false}, styles))
      }
      sawSpace = false
      last = piece
      lastIndex = result.push(piece) - 1
    }
  }
  if (isWeakGap(result.at(-1))) result.pop()
  return result
}

/** Split one line at its alignment points. */
export function splitColumns(line: readonly SpacedPiece[]): Columns {
  const columns: MathNode[][] = [[]]
  for (const piece of line) {
    if (piece === 'align') columns.push([])
    else if (piece !== 'linebreak') columns[columns.length - 1].push(piece)
  }
  // What lines up at a point is the operator itself, so the room before it goes to the column on its left.
  for (let index = 1; index < columns.length; index += 2) {
    const [first] = columns[index]
    if (!first?.spaceBefore) continue
    columns[index - 1].push(new MathNode({kind: 'gap', amount: em(first.spaceBefore), weak: false}, first.styles))
    first.spaceBefore = 0
  }
  return columns
}

/** Split at line breaks. One at the very end starts no line. */
export function splitLines(pieces: readonly SpacedPiece[]): SpacedPiece[][] {
  const lines: SpacedPiece[][] = [[]]
  for (const piece of pieces) {
    if (piece === 'linebreak') lines.push([])
    else lines[lines.length - 1].push(piece)
  }
  if (pieces.at(-1) === 'linebreak') lines.pop()
  return lines
}
