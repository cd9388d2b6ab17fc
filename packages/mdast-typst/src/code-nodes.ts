import type {Code, InlineCode, Node, Parent} from 'mdast'
import type {TypstMathExpression} from './math-nodes.js'
import type {TypstComment, TypstEquation, TypstError, TypstLabel, TypstMarkup} from './nodes.js'

export type TypstExpression =
  | TypstIdentifier
  | TypstNone
  | TypstAuto
  | TypstBoolean
  | TypstInteger
  | TypstFloat
  | TypstNumeric
  | TypstString
  | TypstCodeBlock
  | TypstContentBlock
  | TypstParenthesized
  | TypstArray
  | TypstDictionary
  | TypstUnary
  | TypstBinary
  | TypstFieldAccess
  | TypstCall
  | TypstClosure
  | TypstLet
  | TypstDestructuringAssignment
  | TypstSet
  | TypstShow
  | TypstContext
  | TypstIf
  | TypstWhile
  | TypstFor
  | TypstImport
  | TypstInclude
  | TypstBreak
  | TypstContinue
  | TypstReturn
  | TypstLabel
  | TypstEquation
  | TypstError
  | Code
  | InlineCode

/**
 * What a value is bound or assigned to. A binding has only identifiers, placeholders and destructurings; an assignment
 * may have any expression. Parentheses around a single pattern are left out.
 */
export type TypstPattern = TypstExpression | TypstPlaceholder | TypstDestructuring

type TypstCodeNode =
  | Exclude<TypstPattern, TypstLabel | TypstEquation | TypstError | Code | InlineCode>
  | TypstArguments
  | TypstAnnouncement
  | TypstParameters
  | TypstNamed<TypstPattern | TypstMathExpression>
  | TypstKeyed
  | TypstSpread<TypstExpression | TypstMathExpression>
  | TypstSink
  | TypstImportItem

export type TypstCodeNodeMap = {[Each in TypstCodeNode as Each['type']]: Each}

interface CodeNode extends Node {
  /** The comments that stand before this node. */
  comments?: TypstComment[]
}

interface CodeList<Child> extends CodeNode {
  children: Child[]
  /** The comments after the last child. */
  trailingComments?: TypstComment[]
}

export interface TypstIdentifier extends CodeNode {
  type: 'typstIdentifier'
  name: string
}

export interface TypstNone extends CodeNode {
  type: 'typstNone'
}

export interface TypstAuto extends CodeNode {
  type: 'typstAuto'
}

export interface TypstBoolean extends CodeNode {
  type: 'typstBoolean'
  boolean: boolean
}

export interface TypstInteger extends CodeNode {
  type: 'typstInteger'
  /** As written, such as `42` or `0xff`: JSON's numbers have only 53 bits. `Number` and `BigInt` both read it. */
  digits: string
}

export interface TypstFloat extends CodeNode {
  type: 'typstFloat'
  /** As written. `Number` reads it. */
  digits: string
}

export type TypstUnit = 'pt' | 'mm' | 'cm' | 'in' | 'deg' | 'rad' | 'em' | 'fr' | '%'

export interface TypstNumeric extends CodeNode {
  type: 'typstNumeric'
  /** As written, without the unit. `Number` reads it. */
  digits: string
  unit: TypstUnit
}

export interface TypstString extends CodeNode {
  type: 'typstString'
  /** With its escapes decoded. */
  value: string
}

/** `{ … }` */
export interface TypstCodeBlock extends CodeList<TypstExpression> {
  type: 'typstCodeBlock'
}

/** `[ … ]` */
export interface TypstContentBlock extends CodeNode, Parent {
  type: 'typstContentBlock'
}

export interface TypstParenthesized extends CodeNode {
  type: 'typstParenthesized'
  expression: TypstExpression
}

export interface TypstArray extends CodeList<TypstExpression | TypstSpread> {
  type: 'typstArray'
}

export interface TypstDictionary extends CodeList<TypstNamed | TypstKeyed | TypstSpread | TypstError> {
  type: 'typstDictionary'
}

/** `name: expression`: an argument, a dictionary's entry, a parameter with its default, or a key to destructure. */
export interface TypstNamed<Value = TypstExpression> extends CodeNode {
  type: 'typstNamed'
  name: TypstIdentifier
  expression: Value
}

/** `"key": expression` */
export interface TypstKeyed extends CodeNode {
  type: 'typstKeyed'
  key: TypstExpression
  expression: TypstExpression
}

/** `..expression` in an array, a dictionary or arguments. */
export interface TypstSpread<Value = TypstExpression> extends CodeNode {
  type: 'typstSpread'
  expression: Value
}

/** `..rest` or `..` in parameters or a destructuring. Only an assignment's target can be more than an identifier. */
export interface TypstSink extends CodeNode {
  type: 'typstSink'
  target?: TypstExpression
}

export interface TypstUnary extends CodeNode {
  type: 'typstUnary'
  operator: '+' | '-' | 'not'
  operand: TypstExpression
}

export type TypstBinaryOperator =
  | ('+' | '-' | '*' | '/')
  | ('==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in')
  | ('and' | 'or')
  | ('=' | '+=' | '-=' | '*=' | '/=')

export interface TypstBinary extends CodeNode {
  type: 'typstBinary'
  operator: TypstBinaryOperator
  left: TypstExpression
  right: TypstExpression
}

export interface TypstFieldAccess extends CodeNode {
  type: 'typstFieldAccess'
  target: TypstExpression
  field: TypstIdentifier
}

export interface TypstCall extends CodeNode {
  type: 'typstCall'
  callee: TypstExpression
  arguments: TypstArguments
  /** Marks an announced call. Its body is one more argument, after those in `arguments`. */
  announcement?: TypstAnnouncement
}

/** The parentheses and the trailing content blocks of a call. Empty, at the callee's end, in `#callee: […]`. */
export interface TypstArguments extends CodeList<TypstExpression | TypstNamed | TypstSpread> {
  type: 'typstArguments'
  /** How many of the last children are trailing content blocks. Absent for none. */
  trailing?: number
  /** Set when there are no parentheses. */
  bare?: true
}

/** `: <label> [body]` */
export interface TypstAnnouncement extends Node {
  type: 'typstAnnouncement'
  /**
   * The colon as `text`, then the trivia and the `typstLabel` (if any) before the body. The label names the call's
   * result. If the callee is no function, these are ordinary markup, and so are the brackets of a content block.
   */
  separator: TypstMarkup[]
  /** A call is the next announcement of a chain. */
  body: TypstContentBlock | TypstEquation | TypstCall
}

/** `(x) => body`, or the function of `let name(x) = body`. */
export interface TypstClosure extends CodeNode {
  type: 'typstClosure'
  name?: TypstIdentifier
  parameters: TypstParameters
  body: TypstExpression
}

export interface TypstParameters extends CodeList<TypstPattern | TypstNamed | TypstSink> {
  type: 'typstParameters'
}

/** `_` */
export interface TypstPlaceholder extends CodeNode {
  type: 'typstPlaceholder'
}

export interface TypstDestructuring extends CodeList<TypstPattern | TypstNamed<TypstPattern> | TypstSink> {
  type: 'typstDestructuring'
}

/** In `let name(x) = body`, `pattern` is the name and `init` is a closure that has it too. */
export interface TypstLet extends CodeNode {
  type: 'typstLet'
  pattern: TypstPattern
  init?: TypstExpression
}

/** `(a, b) = expression` or `_ = expression` */
export interface TypstDestructuringAssignment extends CodeNode {
  type: 'typstDestructuringAssignment'
  pattern: TypstPattern
  expression: TypstExpression
}

export interface TypstSet extends CodeNode {
  type: 'typstSet'
  target: TypstExpression
  arguments: TypstArguments
  condition?: TypstExpression
}

export interface TypstShow extends CodeNode {
  type: 'typstShow'
  selector?: TypstExpression
  transform: TypstExpression
}

export interface TypstContext extends CodeNode {
  type: 'typstContext'
  body: TypstExpression
}

export interface TypstIf extends CodeNode {
  type: 'typstIf'
  condition: TypstExpression
  consequent: TypstExpression
  alternate?: TypstExpression
}

export interface TypstWhile extends CodeNode {
  type: 'typstWhile'
  condition: TypstExpression
  body: TypstExpression
}

export interface TypstFor extends CodeNode {
  type: 'typstFor'
  pattern: TypstPattern
  iterable: TypstExpression
  body: TypstExpression
}

/** `import source as name: items`. `items` is absent without a colon, and with `wildcard`. */
export interface TypstImport extends CodeNode {
  type: 'typstImport'
  source: TypstExpression
  name?: TypstIdentifier
  wildcard?: true
  items?: TypstImportItem[]
}

/** `a.b as name` */
export interface TypstImportItem extends CodeNode {
  type: 'typstImportItem'
  path: TypstIdentifier[]
  name?: TypstIdentifier
}

export interface TypstInclude extends CodeNode {
  type: 'typstInclude'
  source: TypstExpression
}

export interface TypstBreak extends CodeNode {
  type: 'typstBreak'
}

export interface TypstContinue extends CodeNode {
  type: 'typstContinue'
}

export interface TypstReturn extends CodeNode {
  type: 'typstReturn'
  expression?: TypstExpression
}
