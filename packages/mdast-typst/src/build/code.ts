import {Kind} from 'micromark-typst/internal'
import type {Position} from 'unist'
import type {TypstArguments, TypstBinaryOperator, TypstExpression} from '../code-nodes.js'
import type {Builder} from './builder.js'
import {checkNames, isItem} from './groups.js'
import {type BuildParent, isError, isExpression, isIdentifier, isNode, type Part} from './parts.js'

const operators = new Map<Part, TypstBinaryOperator>([
  [Kind.Plus, '+'],
  [Kind.Minus, '-'],
  [Kind.Star, '*'],
  [Kind.Slash, '/'],
  [Kind.Equal, '=='],
  [Kind.NotEqual, '!='],
  [Kind.Less, '<'],
  [Kind.LessOrEqual, '<='],
  [Kind.Greater, '>'],
  [Kind.GreaterOrEqual, '>='],
  [Kind.InKeyword, 'in'],
  [Kind.NotKeyword, 'not in'],
  [Kind.AndKeyword, 'and'],
  [Kind.OrKeyword, 'or'],
  [Kind.Assign, '='],
  [Kind.PlusAssign, '+='],
  [Kind.MinusAssign, '-='],
  [Kind.StarAssign, '*='],
  [Kind.SlashAssign, '/=']
])

export const codeParents: Partial<Record<Kind, BuildParent>> = {
  [Kind.CodeBlock]: (parts, position) => ({type: 'typstCodeBlock', children: parts.filter(isExpression), position}),
  [Kind.Group]: (parts, position, builder) => builder.groups.build(parts, position),
  [Kind.Arguments]: callArguments,
  [Kind.Pair]: (parts, position) => {
    const [key, expression] = expressionsOf(parts)
    if (!expression) return undefined
    if (isIdentifier(key)) return {type: 'typstNamed', name: key, expression, position}
    return {type: 'typstKeyed', key, expression, position}
  },
  [Kind.Spread]: (parts, position) => {
    if (parts.length === 1) return {type: 'typstSink', position}
    const [expression] = expressionsOf(parts)
    return expression && {type: 'typstSpread', expression, position}
  },
  [Kind.Unary]: (parts, position) => {
    const [operand] = expressionsOf(parts)
    const operator = parts[0] === Kind.Plus ? '+' : parts[0] === Kind.Minus ? '-' : 'not'
    return operand && {type: 'typstUnary', operator, operand, position}
  },
  [Kind.Binary]: (parts, position) => {
    const [left, right] = expressionsOf(parts)
    const operator = operators.get(parts[1])
    return right && operator && {type: 'typstBinary', operator, left, right, position}
  },
  [Kind.FieldAccess]: (parts, position) => {
    const [target, field] = expressionsOf(parts)
    return isIdentifier(field) ? {type: 'typstFieldAccess', target, field, position} : undefined
  },
  [Kind.Call]: ([callee, list], position) => {
    if (!isExpression(callee) || isError(callee) || !isArguments(list)) return undefined
    return {type: 'typstCall', callee, arguments: list, position}
  },
  [Kind.Closure]: (parts, position, builder) => {
    const [head, body] = expressionsOf(parts)
    return body && {type: 'typstClosure', parameters: builder.groups.parameters(head), body, position}
  },
  [Kind.DestructuringAssignment]: (parts, position, builder) => {
    const [head, expression] = expressionsOf(parts)
    if (!expression) return undefined
    return {type: 'typstDestructuringAssignment', pattern: builder.groups.pattern(head), expression, position}
  }
}

/** The expressions of a node with a fixed shape, or none if one is an error. */
export function expressionsOf(parts: Part[]): TypstExpression[] {
  return parts.some(isError) ? [] : parts.filter(isExpression)
}

export function isArguments(part: Part | undefined): part is TypstArguments {
  return isNode(part) && part.type === 'typstArguments'
}

function callArguments(parts: Part[], position: Position, builder: Builder): TypstArguments {
  const children = parts.filter(isItem).map((item) => {
    if (item.type !== 'typstKeyed') return builder.groups.valued(item)
    return builder.groups.replace(item, 'invalid-name', "an argument's name must be an identifier")
  })
  checkNames(children, builder)
  const node: TypstArguments = {type: 'typstArguments', children, position}
  const bare = isNode(parts[0]) && !isError(parts[0])
  const closing = parts.lastIndexOf(Kind.RightParenthesis)
  const trailing = bare || closing >= 0 ? parts.length - closing - 1 : 0
  if (trailing > 0) node.trailing = trailing
  if (bare) node.bare = true
  return node
}
