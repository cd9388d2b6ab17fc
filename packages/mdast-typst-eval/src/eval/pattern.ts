import type {TypstDestructuring, TypstExpression, TypstPattern} from 'mdast-typst'
import {fail, placed} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {type Dictionary, isArray, isDictionary, typeName, type Value} from '../values/value.js'
import type {Compiler} from './compiler.js'
import {expectKey} from './field.js'
import type {Frame} from './frame.js'
import {compilePlace, expectPlace} from './place.js'

/** Gives a value to a pattern. */
export type Bind = (frame: Frame, value: Value) => void

type Leaf = (node: TypstExpression, compiler: Compiler) => Bind

interface Part {
  readonly kind: 'positional' | 'named' | 'sink'
  /** The key that it takes from a dictionary, if it can take one. */
  readonly key: string | undefined
  readonly span: Span
  readonly keySpan: Span
  readonly bind: Bind
}

const ruleId = 'invalid-pattern'
const ignore: Bind = () => undefined

function declareLeaf(node: TypstExpression, compiler: Compiler): Bind {
  if (node.type === 'typstParenthesized') return declareLeaf(node.expression, compiler)
  if (node.type !== 'typstIdentifier') fail('only a name can be bound', {span: compiler.span(node), ruleId})
  const {slot} = compiler.scope.declare(node.name)
  return (frame, value) => {
    frame.slots[slot] = value
  }
}

function assignLeaf(node: TypstExpression, compiler: Compiler): Bind {
  const access = compilePlace(node, compiler)
  return (frame, value) => expectPlace(access(frame)).set(value)
}

/** A pattern that declares its names. */
export function compileBinding(node: TypstPattern, compiler: Compiler): Bind {
  return compilePattern(node, declareLeaf, compiler)
}

/** A pattern that assigns to what is in it. */
export function compileAssigning(node: TypstPattern, compiler: Compiler): Bind {
  return compilePattern(node, assignLeaf, compiler)
}

function compilePattern(node: TypstPattern, leaf: Leaf, compiler: Compiler): Bind {
  if (node.type === 'typstPlaceholder') return ignore
  if (node.type !== 'typstDestructuring') return leaf(node, compiler)
  const span = compiler.span(node)
  const parts = node.children.map((child) => compilePart(child, leaf, compiler))
  const fixed = parts.filter((part) => part.kind !== 'sink').length
  return (frame, value) => {
    if (isArray(value)) bindArray(parts, fixed, value, span, frame)
    else if (isDictionary(value)) bindDictionary(parts, value, frame)
    else fail(`this ${typeName(value)} cannot be taken apart`, {span, ruleId})
  }
}

function compilePart(node: TypstDestructuring['children'][number], leaf: Leaf, compiler: Compiler): Part {
  const span = compiler.span(node)
  if (node.type === 'typstSink') {
    return {kind: 'sink', key: undefined, span, keySpan: span, bind: node.target ? leaf(node.target, compiler) : ignore}
  }
  if (node.type === 'typstNamed') {
    const bind = compilePattern(node.expression, leaf, compiler)
    return {kind: 'named', key: node.name.name, span, keySpan: compiler.span(node.name), bind}
  }
  const key = node.type === 'typstIdentifier' ? node.name : undefined
  return {kind: 'positional', key, span, keySpan: span, bind: compilePattern(node, leaf, compiler)}
}

function bindArray(parts: readonly Part[], fixed: number, items: readonly Value[], span: Span, frame: Frame): void {
  const wrongLength = (): never => {
    const wanted = `${fixed < parts.length ? 'at least ' : ''}${fixed}`
    return fail(`the pattern takes ${wanted} items, but the array has ${items.length}`, {span, ruleId})
  }
  let index = 0
  for (const part of parts) {
    if (part.kind === 'named') fail('an array has no keys to take', {span: part.span, ruleId})
    if (part.kind === 'positional') {
      part.bind(frame, index < items.length ? items[index++] : wrongLength())
    } else {
      const count = items.length >= fixed ? items.length - fixed : wrongLength()
      frame.engine.budget.spend(count / 8)
      part.bind(frame, items.slice(index, index + count))
      index += count
    }
  }
  if (index < items.length) wrongLength()
}

function bindDictionary(parts: readonly Part[], dictionary: Dictionary, frame: Frame): void {
  for (const {kind, key, span, keySpan, bind} of parts) {
    if (kind === 'sink') continue
    if (key === undefined) fail('a dictionary is taken apart by its keys', {span, ruleId})
    const value = dictionary.get(key)
    try {
      bind(frame, value === undefined ? (dictionary.get(expectKey(dictionary, key)) ?? null) : value)
    } catch (error) {
      throw placed(error, keySpan)
    }
  }
  const sink = parts.find((part) => part.kind === 'sink')
  if (!sink || sink.bind === ignore) return
  frame.engine.budget.spend(dictionary.size)
  sink.bind(frame, new Map<string, Value>([...dictionary].filter(([key]) => !parts.some((part) => part.key === key))))
}
