import type {TypstContentBlock} from '../code-nodes.js'
import type {TypstComment, TypstEmbedded} from '../nodes.js'

/** What printing code and math needs to know of its surroundings. */
export interface Context {
  /** The indentation of the current line of code. */
  indent: string
  /** The inside of a content block, which is Typst's markup or Markdown. */
  content(block: TypstContentBlock): string
  /** Set directly inside parentheses, where a comma belongs to the list. */
  inList?: boolean
}

/** Stands for what follows an item, which is white space or a delimiter. */
export const ITEM_END = '\uffff'

const statements = new Set(['typstLet', 'typstSet', 'typstShow', 'typstImport', 'typstInclude', 'typstReturn'])

export function isLineComment(comment: TypstComment): boolean {
  return !comment.value.startsWith('/*')
}

/** Comments, each followed by what must follow it. */
export function printComments(comments: TypstComment[] | undefined, indent: string): string {
  return comments?.map((each) => each.value + (isLineComment(each) ? `\n${indent}` : ' ')).join('') ?? ''
}

export function commentsOf(node: object): TypstComment[] | undefined {
  return 'comments' in node && Array.isArray(node.comments) ? node.comments : undefined
}

export function trailingCommentsOf(node: object): TypstComment[] | undefined {
  return 'trailingComments' in node && Array.isArray(node.trailingComments) ? node.trailingComments : undefined
}

/** Embedded code, printed as `code`, with a semicolon if it would otherwise run on into `after`. */
export function closeEmbedded(node: TypstEmbedded, code: string, after: string): string {
  if (node.trailingComments) return `${code} ${printComments(node.trailingComments, '').trimEnd()};`
  return runsOn(node, code, after) ? `${code};` : code
}

function runsOn({expression}: TypstEmbedded, code: string, after: string): boolean {
  // Nothing continues an announcement, and a semicolon after it would be text.
  if (expression.type === 'typstCall' && expression.announcement) return false
  let inner = expression
  while (inner.type === 'typstContext') inner = inner.body
  if (statements.has(inner.type)) return after !== ITEM_END && !/^[ \t]*(?:[\r\n\]]|\/\/|$)/.test(after)
  if (inner.type === 'typstIf' && /^\s*(?:else\b|\/\*)/.test(after)) return true
  if (/^(?:[([;]|\.[\p{XID_Start}_]|:\s*(?:[[$<#]|\/[/*]|$))/u.test(after) && after !== ':') return true
  if (/^#[\d.]/.test(code) && /^[.%]/.test(after)) return true
  if (code.endsWith('`')) return after.startsWith('`')
  return /[\p{XID_Continue}.%-]$/u.test(code.slice(-2)) && /^[\p{XID_Continue}-]/u.test(after)
}
