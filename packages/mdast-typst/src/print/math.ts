import type {RootContent} from 'mdast'
import {mathShorthands} from 'micromark-typst/internal'
import type {TypstMathAttach} from '../math-nodes.js'
import type {TypstEquation} from '../nodes.js'
import {isUnclosed, printEmbedded} from './code.js'
import {type Context, closeEmbedded, commentsOf, isLineComment, printComments} from './context.js'
import {printEscape, printString, spellings} from './literals.js'

const shorthands = spellings(mathShorthands)
/** How much of what follows can decide how something is written. */
export const LOOKAHEAD = 24

export function printEquation(node: TypstEquation, context: Context): string {
  if (isUnclosed(node)) return printMath(node.children, context, '')
  if (!node.block) return `$${printMath(node.children, context, '$')}$`
  const body = printMath(node.children, context, ' $')
  if (!body.includes('\n')) return body ? `$ ${body} $` : '$ /**/ $'
  // The first line is indented like the last, which kept its indentation.
  return `$\n${/\n([ \t]*)[^\n]*$/.exec(body)?.[1] ?? ''}${body}\n${context.indent}$`
}

/** Printed from the right, since what follows a node decides how it must end. */
export function printMath(nodes: RootContent[], context: Context, closer: string): string {
  const pieces: string[] = []
  let after = closer
  for (let index = nodes.length - 1; index >= 0; index--) {
    const piece = one(nodes[index], context, after)
    pieces.push(piece)
    after = (piece.slice(0, LOOKAHEAD) + after).slice(0, LOOKAHEAD)
  }
  return pieces.reverse().join('')
}

function one(node: RootContent, context: Context, after: string): string {
  switch (node.type) {
    case 'typstSpace':
    case 'typstMathText':
    case 'typstMathSeparator':
    case 'typstError':
      return node.value
    case 'typstComment':
      return isLineComment(node) && !/^[\r\n]/.test(after) ? `${node.value}\n` : node.value
    case 'break':
      return /^\s|^$/.test(after) ? '\\' : '\\ '
    case 'typstEscape':
      return printEscape(node.value, node.value === 'u' && after.startsWith('{'))
    case 'typstShorthand':
      return shorthands.get(node.value) ?? node.value
    case 'typstString':
      return printString(node.value)
    case 'typstEmbedded':
      return closeEmbedded(node, printEmbedded(node, context), after.replace(']', '|'))
    case 'typstMathIdentifier':
      return node.name
    case 'typstMathFieldAccess':
      return `${one(node.target, context, '.')}.${node.field.name}`
    case 'typstMathAlignPoint':
      return '&'
    case 'typstMathPrimes':
      return "'".repeat(node.count)
    case 'typstMath':
      return node.parenthesized
        ? `(${printMath(node.children, context, ')')})`
        : printMath(node.children, context, after)
    case 'typstMathCall': {
      const inside = printMath(node.arguments.children, context, ')')
      return one(node.callee, context, '(') + (isUnclosed(node.arguments) ? inside : `(${inside})`)
    }
    case 'typstNamed':
      return `${node.name.name}: ${operand(node.expression, context, after)}`
    case 'typstSpread':
      return `..${operand(node.expression, context, after)}`
    case 'typstMathDelimited': {
      const close = one(node.close, context, after)
      return apart(apart(one(node.open, context, ''), printMath(node.children, context, close)), close)
    }
    case 'typstMathAttach':
      return attach(node, context, after)
    case 'typstMathFraction':
      return apart(apart(one(node.numerator, context, '/'), '/'), operand(node.denominator, context, after))
    case 'typstMathRoot':
      return (node.index === 3 ? '∛' : node.index === 4 ? '∜' : '√') + operand(node.radicand, context, after)
    default:
      throw new Error(`Cannot write a \`${node.type}\` node as Typst math`)
  }
}

function operand(node: RootContent, context: Context, after: string): string {
  return printComments(commentsOf(node), context.indent) + one(node, context, after)
}

/** Joined, with a space if together they would be a comment or a shorthand. */
function apart(left: string, right: string): string {
  const seam = left.slice(-1) + right.slice(0, 1)
  return ['//', '/*', '*/', '[|', '|]', '||'].includes(seam) ? `${left} ${right}` : left + right
}

function attach(node: TypstMathAttach, context: Context, after: string): string {
  // The parser adds the sides in the order written, and the last one may take operators after it.
  const sides = Object.keys(node).filter((key) => key === 'top' || key === 'bottom')
  let scripts = ''
  for (const side of sides.reverse()) {
    const script = node[side]
    if (script) scripts = (side === 'top' ? '^' : '_') + operand(script, context, scripts || after) + scripts
  }
  const rest = "'".repeat(node.primes?.count ?? 0) + scripts
  return one(node.base, context, rest) + rest
}
