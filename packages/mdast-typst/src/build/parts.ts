import type {RootContent} from 'mdast'
import type {Kind} from 'micromark-typst/internal'
import type {Point, Position} from 'unist'
import type {TypstExpression, TypstIdentifier} from '../code-nodes.js'
import type {TypstMathContent, TypstMathExpression} from '../math-nodes.js'
import type {TypstComment, TypstError} from '../nodes.js'
import type {Builder} from './builder.js'

/** A child while its parent is built: a node, or the kind of a keyword or a piece of punctuation. */
export type Part = RootContent | Kind

/** Returns nothing if the parts are malformed; the parent then becomes one error. */
export type BuildParent = (parts: Part[], position: Position, builder: Builder) => RootContent | undefined

export type BuildLeaf = (source: string, position: Position, builder: Builder) => RootContent

const nowhere: Point = {line: 1, column: 1, offset: 0}

export function isNode(part: Part | undefined): part is RootContent {
  return typeof part === 'object'
}

export function isError(part: Part | undefined): part is TypstError {
  return isNode(part) && part.type === 'typstError'
}

export function isComment(part: Part | undefined): part is TypstComment {
  return isNode(part) && part.type === 'typstComment'
}

export function isIdentifier(part: Part | undefined): part is TypstIdentifier {
  return isNode(part) && part.type === 'typstIdentifier'
}

/** Among the parts of code. The grammar puts nothing there but expressions and the items of lists. */
export function isExpression(part: Part | undefined): part is TypstExpression {
  if (!isNode(part)) return false
  const {type} = part
  return type !== 'typstNamed' && type !== 'typstKeyed' && type !== 'typstSpread' && type !== 'typstSink'
}

/** Among the parts of math. */
export function isMathContent(part: Part | undefined): part is TypstMathContent {
  return isNode(part)
}

export function isMathExpression(part: Part | undefined): part is TypstMathExpression {
  return isNode(part) && part.type !== 'typstSpace' && part.type !== 'typstComment'
}

export function startOf(node: {position?: Position | undefined}): Point {
  return node.position?.start ?? nowhere
}

export function endOf(node: {position?: Position | undefined}): Point {
  return node.position?.end ?? nowhere
}

export function between(start: Point, end: Point): Position {
  return {start: {...start}, end: {...end}}
}

/** A point further along the same line. */
export function shifted(point: Point, by: number): Point {
  return {line: point.line, column: point.column + by, offset: (point.offset ?? 0) + by}
}
