import {Kind} from 'micromark-typst/internal'
import type {Position} from 'unist'
import type {TypstMathArguments, TypstMathAttach, TypstMathExpression} from '../math-nodes.js'
import type {TypstEquation} from '../nodes.js'
import type {Builder} from './builder.js'
import {checkNames} from './groups.js'
import {withoutEdgeSpace} from './markup.js'
import {
  type BuildParent,
  between,
  isComment,
  isError,
  isIdentifier,
  isMathContent,
  isMathExpression,
  isNode,
  type Part,
  startOf
} from './parts.js'

/** What stood between each pair of parentheses, with the spaces at its ends, which count if the parentheses go. */
const insides = new WeakMap<TypstMathExpression, Part[]>()

export const mathParents: Partial<Record<Kind, BuildParent>> = {
  [Kind.Equation]: equation,
  [Kind.Math]: (parts, position) => ({type: 'typstMath', children: parts.filter(isMathContent), position}),
  [Kind.MathFieldAccess]: ([target, , field], position) => {
    if (!isNode(target) || !isIdentifier(field)) return undefined
    if (target.type !== 'typstMathIdentifier' && target.type !== 'typstMathFieldAccess') return undefined
    return {type: 'typstMathFieldAccess', target, field, position}
  },
  [Kind.MathCall]: ([callee, list], position) => {
    if (!isNode(callee) || !isNode(list) || list.type !== 'typstMathArguments') return undefined
    if (callee.type !== 'typstMathIdentifier' && callee.type !== 'typstMathFieldAccess') return undefined
    return {type: 'typstMathCall', callee, arguments: list, position}
  },
  [Kind.MathArguments]: callArguments,
  [Kind.MathNamed]: (parts, position) => {
    const [name] = parts
    const [expression] = operandsOf(parts.slice(1))
    if (!isIdentifier(name) || !expression) return undefined
    return {type: 'typstNamed', name, expression, position}
  },
  [Kind.MathSpread]: (parts, position) => {
    const [expression] = operandsOf(parts)
    return expression && {type: 'typstSpread', expression, position}
  },
  [Kind.MathDelimited]: delimited,
  [Kind.MathAttach]: attach,
  [Kind.MathFraction]: (parts, position) => {
    const [numerator, denominator] = operandsOf(parts).map(ungrouped)
    return denominator && {type: 'typstMathFraction', numerator, denominator, position}
  },
  [Kind.MathRoot]: ([sign, ...parts], position) => {
    const [radicand] = operandsOf(parts).map(ungrouped)
    if (!radicand || !isNode(sign) || sign.type !== 'text') return undefined
    if (sign.value === '√') return {type: 'typstMathRoot', radicand, position}
    return {type: 'typstMathRoot', index: sign.value === '∛' ? 3 : 4, radicand, position}
  }
}

function equation(parts: Part[], position: Position): TypstEquation {
  const block = parts.length > 3 && isSpace(parts[1]) && isSpace(parts[parts.length - 2])
  return {type: 'typstEquation', block, children: withoutEdgeSpace(parts.filter(isMathContent)), position}
}

function isSpace(part: Part | undefined): boolean {
  return isNode(part) && part.type === 'typstSpace'
}

/** The operands of an operator, or none if one is an error. Comments between them go on the next. */
function operandsOf(parts: Part[]): TypstMathExpression[] {
  if (parts.some(isError)) return []
  let from = 0
  for (const [index, part] of parts.entries()) {
    if (!isMathExpression(part)) continue
    const comments = index > from ? parts.slice(from, index).filter(isComment) : []
    if (comments.length > 0) Object.assign(part, {comments})
    from = index + 1
  }
  return parts.filter(isMathExpression)
}

function delimited(parts: Part[], position: Position): TypstMathExpression | undefined {
  const [open] = parts
  const close = parts[parts.length - 1]
  if (!isNode(open) || (open.type !== 'typstMathText' && open.type !== 'typstShorthand')) return undefined
  if (!isNode(close) || (close.type !== 'typstMathText' && close.type !== 'typstShorthand')) return undefined
  const inside = parts.slice(1, -1).filter(isMathContent)
  const children = withoutEdgeSpace(inside)
  const node: TypstMathExpression = {type: 'typstMathDelimited', open, children, close, position}
  if (children !== inside) insides.set(node, inside)
  return node
}

function ungrouped(node: TypstMathExpression): TypstMathExpression {
  if (node.type !== 'typstMathDelimited' || node.open.value !== '(' || node.close.value !== ')') return node
  const {open, close, ...rest} = node
  const children = insides.get(node)?.filter(isMathContent) ?? node.children
  return {...rest, type: 'typstMath', parenthesized: true, children}
}

function attach(parts: Part[], position: Position): TypstMathAttach | undefined {
  const [base] = operandsOf(parts)
  if (!base) return undefined
  const node: TypstMathAttach = {type: 'typstMathAttach', base, position}
  let side: 'bottom' | 'top' | undefined
  for (const part of parts.slice(1)) {
    if (!isNode(part)) side = part === Kind.Hat ? 'top' : 'bottom'
    else if (side && isMathExpression(part)) node[side] = ungrouped(part)
    else if (part.type === 'typstMathPrimes') node.primes = part
  }
  return node
}

function callArguments(parts: Part[], position: Position, builder: Builder): TypstMathArguments {
  const children: TypstMathArguments['children'] = []
  let filled = false
  for (const part of parts) {
    if (isNode(part) && part.type === 'typstMathSeparator') {
      if (!filled) children.push({type: 'typstMath', children: [], position: between(startOf(part), startOf(part))})
      children.push(part)
      filled = false
    } else if (isMathContent(part)) {
      filled ||= isMathExpression(part)
      children.push(part)
    }
  }
  checkNames(children, builder)
  return {type: 'typstMathArguments', children, position}
}
