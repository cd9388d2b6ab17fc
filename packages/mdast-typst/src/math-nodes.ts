import type {Break, Literal, Node} from 'mdast'
import type {TypstIdentifier, TypstNamed, TypstSpread, TypstString} from './code-nodes.js'
import type {TypstComment, TypstEmbedded, TypstError, TypstEscape, TypstShorthand, TypstSpace} from './nodes.js'

type TypstMathNode =
  | TypstMath
  | TypstMathText
  | TypstMathIdentifier
  | TypstMathFieldAccess
  | TypstMathCall
  | TypstMathAlignPoint
  | TypstMathDelimited
  | TypstMathAttach
  | TypstMathPrimes
  | TypstMathFraction
  | TypstMathRoot

export type TypstMathExpression =
  TypstMathNode | TypstString | TypstEscape | TypstShorthand | TypstEmbedded | TypstError | Break

export type TypstMathContent = TypstMathExpression | TypstSpace | TypstComment

export type TypstMathNodeMap = {
  [Each in TypstMathNode | TypstMathArguments | TypstMathSeparator as Each['type']]: Each
}

/** A sequence: an argument of several parts or none, an operand such as `f(x)` or `n!`, or an unclosed delimiter. */
export interface TypstMath extends Node {
  type: 'typstMath'
  /** Set on an operand whose parentheses only group, as in `(a + b)/2`. They are not among the children. */
  parenthesized?: true
  children: TypstMathContent[]
}

/** A number, or one grapheme cluster. */
export interface TypstMathText extends Literal {
  type: 'typstMathText'
  number: boolean
}

export interface TypstMathIdentifier extends Node {
  type: 'typstMathIdentifier'
  name: string
}

export interface TypstMathFieldAccess extends Node {
  type: 'typstMathFieldAccess'
  target: TypstMathIdentifier | TypstMathFieldAccess
  field: TypstIdentifier
}

export interface TypstMathCall extends Node {
  type: 'typstMathCall'
  callee: TypstMathIdentifier | TypstMathFieldAccess
  arguments: TypstMathArguments
}

/**
 * All that stands between a call's parentheses, since it is shown as written when the callee is no function. An
 * argument is one node; spaces and comments around it are no part of it. An empty argument before a separator is an
 * empty `typstMath`. A `;` gathers the positional arguments before it into an array.
 */
export interface TypstMathArguments extends Node {
  type: 'typstMathArguments'
  children: Array<
    TypstMathContent | TypstNamed<TypstMathExpression> | TypstSpread<TypstMathExpression> | TypstMathSeparator
  >
}

export interface TypstMathSeparator extends Node {
  type: 'typstMathSeparator'
  value: ',' | ';'
}

/** `&` */
export interface TypstMathAlignPoint extends Node {
  type: 'typstMathAlignPoint'
}

export interface TypstMathDelimited extends Node {
  type: 'typstMathDelimited'
  open: TypstMathText | TypstShorthand
  children: TypstMathContent[]
  close: TypstMathText | TypstShorthand
}

/** `base'_bottom^top` */
export interface TypstMathAttach extends Node {
  type: 'typstMathAttach'
  base: TypstMathExpression
  primes?: TypstMathPrimes
  bottom?: TypstMathExpression
  top?: TypstMathExpression
}

export interface TypstMathPrimes extends Node {
  type: 'typstMathPrimes'
  count: number
}

export interface TypstMathFraction extends Node {
  type: 'typstMathFraction'
  numerator: TypstMathExpression
  denominator: TypstMathExpression
}

/** `√x`, `∛x` or `∜x` */
export interface TypstMathRoot extends Node {
  type: 'typstMathRoot'
  index?: 3 | 4
  radicand: TypstMathExpression
}
