import {Kind} from 'micromark-typst/internal'
import type {Position} from 'unist'
import type {TypstImport, TypstImportItem, TypstLet} from '../code-nodes.js'
import type {Builder} from './builder.js'
import {expressionsOf, isArguments} from './code.js'
import {type BuildParent, between, isError, isExpression, isIdentifier, isNode, type Part, startOf} from './parts.js'

export const statementParents: Partial<Record<Kind, BuildParent>> = {
  [Kind.Let]: binding,
  [Kind.Set]: (parts, position) => {
    const [, target, list, , condition] = parts
    if (parts.some(isError) || !isExpression(target) || !isArguments(list)) return undefined
    return {type: 'typstSet', target, arguments: list, ...(isExpression(condition) && {condition}), position}
  },
  [Kind.Show]: (parts, position) => {
    const [first, second] = expressionsOf(parts)
    if (second) return {type: 'typstShow', selector: first, transform: second, position}
    return first && {type: 'typstShow', transform: first, position}
  },
  [Kind.Context]: (parts, position) => {
    const [body] = expressionsOf(parts)
    return body && {type: 'typstContext', body, position}
  },
  [Kind.If]: (parts, position) => {
    const [condition, consequent, alternate] = expressionsOf(parts)
    return consequent && {type: 'typstIf', condition, consequent, ...(alternate && {alternate}), position}
  },
  [Kind.While]: (parts, position) => {
    const [condition, body] = expressionsOf(parts)
    return body && {type: 'typstWhile', condition, body, position}
  },
  [Kind.For]: (parts, position, builder) => {
    const [head, iterable, body] = expressionsOf(parts)
    return body && {type: 'typstFor', pattern: builder.groups.pattern(head, new Set()), iterable, body, position}
  },
  [Kind.Import]: moduleImport,
  [Kind.ImportItem]: (parts, position) => {
    const path = expressionsOf(parts).filter(isIdentifier)
    const name = parts.includes(Kind.AsKeyword) ? path.pop() : undefined
    return path.length > 0 ? {type: 'typstImportItem', path, ...(name && {name}), position} : undefined
  },
  [Kind.Include]: (parts, position) => {
    const [source] = expressionsOf(parts)
    return source && {type: 'typstInclude', source, position}
  },
  [Kind.Break]: (_, position) => ({type: 'typstBreak', position}),
  [Kind.Continue]: (_, position) => ({type: 'typstContinue', position}),
  [Kind.Return]: (parts, position) => {
    const [expression] = expressionsOf(parts)
    return parts.some(isError) ? undefined : {type: 'typstReturn', ...(expression && {expression}), position}
  }
}

function binding(parts: Part[], position: Position, builder: Builder): TypstLet | undefined {
  const [head, second, body] = expressionsOf(parts)
  if (!head) return undefined
  if (!body || !isIdentifier(head)) {
    return {type: 'typstLet', pattern: builder.groups.pattern(head, new Set()), ...(second && {init: second}), position}
  }
  const name = {type: head.type, name: head.name, position: between(startOf(head), startOf(second))}
  const parameters = builder.groups.parameters(second)
  const init = {type: 'typstClosure' as const, name, parameters, body, position: between(startOf(head), position.end)}
  return {type: 'typstLet', pattern: head, init, position}
}

function moduleImport(parts: Part[], position: Position): TypstImport | undefined {
  const [, source, keyword, name] = parts
  if (parts.some(isError) || !isExpression(source)) return undefined
  const node: TypstImport = {type: 'typstImport', source, position}
  if (keyword === Kind.AsKeyword && isIdentifier(name)) node.name = name
  if (parts.includes(Kind.Star)) node.wildcard = true
  else if (parts.includes(Kind.Colon)) node.items = parts.filter(isImportItem)
  return node
}

function isImportItem(part: Part): part is TypstImportItem {
  return isNode(part) && part.type === 'typstImportItem'
}
