import type {RootContent} from 'mdast'
import type {
  TypstArguments,
  TypstBinary,
  TypstCall,
  TypstClosure,
  TypstCodeBlock,
  TypstExpression,
  TypstImport,
  TypstLet
} from '../code-nodes.js'
import type {TypstEmbedded} from '../nodes.js'
import {type Context, commentsOf, isLineComment, printComments, trailingCommentsOf} from './context.js'
import {printRaw, printString} from './literals.js'
import {printEquation} from './math.js'

const LINE_WIDTH = 80
const precedences = new Map(
  [
    ['=', '+=', '-=', '*=', '/='],
    ['or'],
    ['and'],
    ['==', '!=', '<', '<=', '>', '>=', 'in', 'not in'],
    ['+', '-'],
    ['*', '/']
  ].flatMap((operators, level) => operators.map((operator) => [operator, level] as const))
)
const COMPARISON = 3
const POSTFIX = 6
const words = new Map(
  Object.entries({
    typstNone: 'none',
    typstAuto: 'auto',
    typstPlaceholder: '_',
    typstBreak: 'break',
    typstContinue: 'continue'
  })
)

/** `#expression`, without the semicolon that it may need. */
export function printEmbedded({expression}: TypstEmbedded, context: Context): string {
  return `#${operand(expression, POSTFIX, {...context, inList: false})}`
}

/** A node of code, after its comments. */
export function printCode(node: RootContent, context: Context): string {
  return printComments(commentsOf(node), context.indent) + bare(node, context)
}

function bare(node: RootContent, context: Context): string {
  const print = (child: RootContent): string => printCode(child, context)
  const optional = (prefix: string, child: RootContent | undefined): string => (child ? prefix + print(child) : '')
  switch (node.type) {
    case 'typstIdentifier':
      return node.name
    case 'typstBoolean':
      return String(node.boolean)
    case 'typstInteger':
    case 'typstFloat':
      return node.digits
    case 'typstNumeric':
      return node.digits + node.unit
    case 'typstString':
      return printString(node.value)
    case 'typstLabel':
      return `<${node.name}>`
    case 'typstError':
    case 'typstComment':
      return node.value
    case 'code':
    case 'inlineCode':
      return printRaw(node, context.indent)
    case 'typstEquation':
      return printEquation(node, context)
    case 'typstContentBlock':
      return isUnclosed(node) ? context.content(node) : `[${context.content(node)}]`
    case 'typstCodeBlock':
      return codeBlock(node, context)
    case 'typstParenthesized':
      return `(${printCode(node.expression, {...context, inList: true})}${trailing(node, context)})`
    case 'typstArray':
    case 'typstDestructuring':
      return list(node, node.children, context, {lonelyComma: true})
    case 'typstDictionary':
      return list(node, node.children, context, {colon: node.children.every((item) => item.type === 'typstSpread')})
    case 'typstParameters':
      return list(node, node.children, context, {})
    case 'typstArguments':
      return callArguments(node, context)
    case 'typstNamed':
      return `${print(node.name)}: ${print(node.expression)}`
    case 'typstKeyed':
      return `${node.key.type === 'typstIdentifier' ? `(${print(node.key)})` : print(node.key)}: ${print(node.expression)}`
    case 'typstSpread':
      return `..${print(node.expression)}`
    case 'typstSink':
      return `..${optional('', node.target)}`
    case 'typstUnary':
      return node.operator === 'not'
        ? `not ${rightOperand(node.operand, COMPARISON, context)}`
        : node.operator + rightOperand(node.operand, POSTFIX, context)
    case 'typstBinary':
      return binary(node, context)
    case 'typstFieldAccess': {
      const target = operand(node.target, POSTFIX, context)
      const gap = target.endsWith('.') || node.field.comments ? ' ' : ''
      return `${target}${gap}${printComments(node.field.comments, context.indent)}.${node.field.name}`
    }
    case 'typstCall':
      return call(node, context)
    case 'typstClosure':
      return closure(node, context)
    case 'typstLet':
      return binding(node, context)
    case 'typstDestructuringAssignment': {
      const enclosed = node.pattern.type === 'typstDestructuring' || node.pattern.type === 'typstPlaceholder'
      return `${enclosed ? print(node.pattern) : `(${print(node.pattern)})`} = ${print(node.expression)}`
    }
    case 'typstSet':
      return `set ${print(node.target)}${print(node.arguments)}${optional(' if ', node.condition)}`
    case 'typstShow':
      return `show${optional(' ', node.selector)}: ${print(node.transform)}`
    case 'typstContext':
      return `context ${print(node.body)}`
    case 'typstIf': {
      const {alternate} = node
      const rest =
        alternate && ` ${printComments(commentsOf(alternate), context.indent)}else ${bare(alternate, context)}`
      return `if ${print(node.condition)} ${print(node.consequent)}${rest ?? ''}`
    }
    case 'typstWhile':
      return `while ${print(node.condition)} ${print(node.body)}`
    case 'typstFor':
      return `for ${print(node.pattern)} in ${print(node.iterable)} ${print(node.body)}`
    case 'typstImport':
      return moduleImport(node, context)
    case 'typstImportItem':
      return node.path.map(print).join('.') + optional(' as ', node.name)
    case 'typstInclude':
      return `include ${print(node.source)}`
    case 'typstReturn':
      return `return${optional(' ', node.expression)}`
    default: {
      const word = words.get(node.type)
      if (word === undefined) throw new Error(`Cannot write a \`${node.type}\` node as Typst code`)
      return word
    }
  }
}

/** An unclosed node has its opening delimiter as an error, which is its first child. */
export function isUnclosed({children}: {children: RootContent[]}): boolean {
  const [first] = children
  return first?.type === 'typstError' && first.ruleId === 'unclosed-delimiter' && /^[[({$]$/.test(first.value)
}

/** A parsed tree has its parentheses; one that was made or changed may need more. */
function operand(node: TypstExpression, lowest: number, context: Context): string {
  const code = printCode(node, context)
  return precedenceOf(node) < lowest ? `(${code})` : code
}

/** What starts with its own operator or parameters can end any expression. */
function rightOperand(node: TypstExpression, lowest: number, context: Context): string {
  return node.type === 'typstBinary' ? operand(node, lowest, context) : printCode(node, context)
}

function precedenceOf(node: TypstExpression): number {
  if (node.type === 'typstBinary') return precedences.get(node.operator) ?? 0
  if (node.type === 'typstUnary') return node.operator === 'not' ? COMPARISON - 0.5 : POSTFIX - 0.5
  return node.type === 'typstClosure' || node.type === 'typstDestructuringAssignment' ? -1 : POSTFIX
}

function binary(node: TypstBinary, context: Context): string {
  const level = precedenceOf(node)
  const left = operand(node.left, level === 0 ? 1 : level, context)
  return `${left} ${node.operator} ${rightOperand(node.right, level === 0 ? 0 : level + 1, context)}`
}

function trailing(node: object, context: Context): string {
  const comments = printComments(trailingCommentsOf(node), context.indent)
  return comments && ` ${comments}`
}

function list(
  node: object,
  items: RootContent[],
  context: Context,
  form: {lonelyComma?: boolean; colon?: boolean}
): string {
  const inner = {...context, indent: `${context.indent}  `, inList: true}
  const printed = items.map((item) => printCode(item, inner))
  if (isUnclosed({children: items})) return printed[0] + printed.slice(1).join(', ')
  const open = form.colon ? '(:' : '('
  const width = printed.reduce((sum, item) => sum + item.length + 2, 0)
  const hasLineComment = [...items.flatMap((item) => commentsOf(item) ?? []), ...(trailingCommentsOf(node) ?? [])].some(
    isLineComment
  )
  if (hasLineComment || (width > LINE_WIDTH && items.length > 1)) {
    const lines = [...printed.map((item) => `${item},`), ...(trailingCommentsOf(node) ?? []).map(({value}) => value)]
    return `${open}\n${lines.map((line) => `${inner.indent}${line}\n`).join('')}${context.indent})`
  }
  const comma = form.lonelyComma && items.length === 1 ? ',' : ''
  return `${open}${form.colon && items.length > 0 ? ' ' : ''}${printed.join(', ')}${comma}${trailing(node, context)})`
}

function codeBlock(node: TypstCodeBlock, context: Context): string {
  const inner = {...context, indent: `${context.indent}  `, inList: false}
  const lines = [...node.children, ...(node.trailingComments ?? [])].map((child) => printCode(child, inner))
  if (isUnclosed(node)) return lines.join('\n')
  if (lines.length === 0) return '{}'
  if (lines.length === 1 && !node.trailingComments && !lines[0].includes('\n')) return `{ ${lines[0]} }`
  return `{\n${lines.map((line) => `${inner.indent}${line}\n`).join('')}${context.indent}}`
}

function callArguments(node: TypstArguments, context: Context): string {
  const split = node.children.length - (node.trailing ?? 0)
  const blocks = node.children.slice(split)
  // A comment before the closing parenthesis is held by the block after it.
  const holder = {trailingComments: node.trailingComments ?? (blocks[0] && commentsOf(blocks[0]))}
  const parentheses = node.bare && split === 0 ? '' : list(holder, node.children.slice(0, split), context, {})
  return parentheses + blocks.map((block) => bare(block, context)).join('')
}

function call(node: TypstCall, context: Context): string {
  const head = operand(node.callee, POSTFIX, context) + callArguments(node.arguments, context)
  if (!node.announcement) return head
  const {separator, body} = node.announcement
  const between = separator.map((each) =>
    each.type === 'typstLabel' ? `<${each.name}>` : 'value' in each ? each.value : ''
  )
  return `${head}${between.join('') || ': '}${body.type === 'typstCall' ? '#' : ''}${bare(body, context)}`
}

function closure(node: TypstClosure, context: Context): string {
  const {children, trailingComments} = node.parameters
  const [first] = children
  const isSimple = children.length === 1 && first.type === 'typstIdentifier' && !first.comments && !trailingComments
  return `${isSimple ? first.name : printCode(node.parameters, context)} => ${printCode(node.body, context)}`
}

function binding({pattern, init}: TypstLet, context: Context): string {
  const head = `let ${printCode(pattern, context)}`
  if (init?.type !== 'typstClosure' || !init.name) return init ? `${head} = ${printCode(init, context)}` : head
  return `${head}${printCode(init.parameters, context)} = ${printCode(init.body, context)}`
}

function moduleImport(node: TypstImport, context: Context): string {
  const head = `import ${printCode(node.source, context)}${node.name ? ` as ${printCode(node.name, context)}` : ''}`
  if (node.wildcard) return `${head}:${trailing(node, context) || ' '}*`
  if (!node.items) return head
  const items = list(node, node.items, context, {})
  const needsParentheses = context.inList || node.items.length === 0 || /[\n/]/.test(items)
  return `${head}: ${needsParentheses ? items : items.slice(1, -1)}`
}
