import type {TypstArray, TypstDictionary} from 'mdast-typst'
import {str} from '../declare/casts.js'
import {at, fail} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {castValue} from '../values/cast.js'
import {isArray, isDictionary, typeName, type Value} from '../values/value.js'
import type {Compiler} from './compiler.js'
import type {Frame, Run} from './frame.js'

function cannotSpread(value: Value, into: string, span: Span): never {
  const hints =
    into === 'an array' && isDictionary(value) ? ['start with a colon to make a dictionary: `(: ..other)`'] : []
  return fail(`this ${typeName(value)} cannot be spread into ${into}`, {span, hints, ruleId: 'type-mismatch'})
}

export function compileArray(node: TypstArray, compiler: Compiler): Run {
  const runs = node.children.map((child) =>
    compiler.expression(child.type === 'typstSpread' ? child.expression : child)
  )
  const spreads = node.children.map((child) => (child.type === 'typstSpread' ? compiler.span(child) : undefined))
  if (spreads.every((span) => !span)) {
    return (frame) => {
      frame.engine.budget.spend(6 + runs.length)
      return runs.map((run) => run(frame))
    }
  }
  return (frame) => {
    const {budget} = frame.engine
    const items: Value[] = []
    budget.spend(24 + runs.length)
    for (let index = 0; index < runs.length; index++) {
      const value = runs[index](frame)
      const span = spreads[index]
      if (!span) items.push(value)
      else if (isArray(value)) {
        at(span, () => budget.allocate(items.length + value.length))
        for (const item of value) items.push(item)
      } else if (value !== null) cannotSpread(value, 'an array', span)
    }
    return items
  }
}

export function compileDictionary(node: TypstDictionary, compiler: Compiler): Run {
  const entries = node.children.map((child): ((frame: Frame, pairs: Map<string, Value>) => void) => {
    if (child.type === 'typstError') fail(child.message, {span: compiler.span(child)})
    const key = child.type === 'typstKeyed' ? compiler.expression(child.key) : undefined
    const run = compiler.expression(child.expression)
    if (child.type === 'typstNamed') {
      const {name} = child.name
      return (frame, pairs) => pairs.set(name, run(frame))
    }
    const span = compiler.span(child.type === 'typstKeyed' ? child.key : child)
    if (key) return (frame, pairs) => pairs.set(castValue(str, key(frame), span), run(frame))
    return (frame, pairs) => {
      const value = run(frame)
      if (value === null) return
      if (!isDictionary(value)) cannotSpread(value, 'a dictionary', span)
      at(span, () => frame.engine.budget.allocate(pairs.size + value.size))
      for (const [name, item] of value) pairs.set(name, item)
    }
  })
  return (frame) => {
    const pairs = new Map<string, Value>()
    frame.engine.budget.spend(32 + 4 * entries.length)
    for (const entry of entries) entry(frame, pairs)
    return pairs
  }
}
