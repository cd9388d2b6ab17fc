import type {Literal, Node, Parent, RootContent} from 'mdast'
import type {Position} from 'unist'
import type {TypstCodeNodeMap, TypstContentBlock, TypstExpression} from './code-nodes.js'
import type {TypstMathContent, TypstMathNodeMap} from './math-nodes.js'

/**
 * Markup also uses mdast's own nodes: `text` (one of Typst's text runs), `strong`, `emphasis`, `heading`, `list`,
 * `listItem`, `code` (raw block), `inlineCode` (other raw), `link` (bare URL) and `break`. In a Typst file there are no
 * paragraphs, and any of these may hold any markup.
 */
export interface TypstMarkupNodeMap {
  typstSpace: TypstSpace
  typstParbreak: TypstParbreak
  typstComment: TypstComment
  typstEscape: TypstEscape
  typstShorthand: TypstShorthand
  typstSmartQuote: TypstSmartQuote
  typstLabel: TypstLabel
  typstReference: TypstReference
  typstTerms: TypstTerms
  typstEquation: TypstEquation
  typstEmbedded: TypstEmbedded
  typstError: TypstError
}

/** White space with at most one line ending, as written. */
export interface TypstSpace extends Literal {
  type: 'typstSpace'
}

/** White space with a blank line, as written. */
export interface TypstParbreak extends Literal {
  type: 'typstParbreak'
}

/** A comment or shebang. `value` includes its delimiters. */
export interface TypstComment extends Literal {
  type: 'typstComment'
}

export type TypstTrivia = TypstSpace | TypstParbreak | TypstComment

/** `\#` or `\u{1f600}`. `value` is the character meant. */
export interface TypstEscape extends Literal {
  type: 'typstEscape'
}

/** `--` in markup or `->` in math. `value` is the character meant. */
export interface TypstShorthand extends Literal {
  type: 'typstShorthand'
}

export interface TypstSmartQuote extends Node {
  type: 'typstSmartQuote'
  double: boolean
}

/** `<name>` */
export interface TypstLabel extends Node {
  type: 'typstLabel'
  name: string
}

/** `@name` or `@name[supplement]` */
export interface TypstReference extends Node {
  type: 'typstReference'
  name: string
  supplement?: TypstContentBlock
}

/** Neighbouring term items. */
export interface TypstTerms extends Node {
  type: 'typstTerms'
  spread: boolean
  children: TypstTermItem[]
}

/** `/ Term: description` */
export interface TypstTermItem extends Node {
  type: 'typstTermItem'
  /** What stands between the previous item and this one. */
  before?: TypstTrivia[]
  children: [TypstTerm, TypstDescription]
}

export interface TypstTerm extends Parent {
  type: 'typstTerm'
}

export interface TypstDescription extends Parent {
  type: 'typstDescription'
}

/** `$x$`, or with `block`, `$ x $`. The white space just inside the dollars is not among the children. */
export interface TypstEquation extends Node {
  type: 'typstEquation'
  block: boolean
  children: TypstMathContent[]
}

/** `#expression` in markup or math. Its position includes the `#` and a closing `;`; the expression's does not. */
export interface TypstEmbedded extends Node {
  type: 'typstEmbedded'
  expression: TypstExpression
  /** The comments before the `;`. */
  trailingComments?: TypstComment[]
}

/** Source that could not be parsed. `value` is that source, and is empty where something is missing. */
export interface TypstError extends Literal {
  type: 'typstError'
  ruleId: string
  message: string
  hints: string[]
}

/** A problem found while parsing. A tree with a fatal one must not be evaluated. */
export interface TypstDiagnostic {
  fatal: boolean
  ruleId: string
  message: string
  hints: string[]
  position: Position
}

/** What a content block, `strong`, `listItem` and the like hold. */
export type TypstMarkup = RootContent

declare module 'mdast' {
  interface PhrasingContentMap extends TypstMarkupNodeMap {}

  interface BlockContentMap extends TypstMarkupNodeMap {}

  interface RootContentMap extends TypstMarkupNodeMap, TypstCodeNodeMap, TypstMathNodeMap {
    typstTermItem: TypstTermItem
    typstTerm: TypstTerm
    typstDescription: TypstDescription
  }

  interface RootData {
    /** Errors and warnings of the parse, in source order. Absent when there are none. */
    typstErrors?: TypstDiagnostic[]
  }

  interface Heading {
    /** The number of `=` signs, when more than the six that `depth` can hold. */
    typstDepth?: number
  }

  interface ListItem {
    /** The digits of an explicit number, as in `5.`. */
    typstNumber?: string
    /** What stands between the previous item and this one. */
    before?: TypstTrivia[]
  }

  interface InlineCode {
    /** The language of raw text with three or more backticks on one line. */
    lang?: string | null | undefined
  }
}
