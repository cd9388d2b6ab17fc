import type {TypstMathArguments, TypstMathCall, TypstMathContent, TypstMathExpression} from 'mdast-typst'
import {fail} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {display} from '../library/display.js'
import {lrElement} from '../library/math/lr.js'
import {Args, type Argument} from '../values/args.js'
import type {Content} from '../values/content.js'
import {isEmpty, sequence, space, symbolElement} from '../values/markup.js'
import {isArray, isDictionary, type Value} from '../values/value.js'
import {type CompiledArgument, pushArgument, receiverPlace} from './arguments.js'
import {calledField, invoke, methodOf, mutatingNames, toCallable} from './call.js'
import type {Compiler, Piece} from './compiler.js'
import {constantField} from './field.js'
import type {Frame, Run} from './frame.js'

export interface MathCompilers {
  value(node: TypstMathExpression, compiler: Compiler): Run
  shown(node: TypstMathContent, compiler: Compiler): Piece
}

/** What stands between a call's parentheses: an argument, a separator, or a space. */
type Part = CompiledArgument | ',' | ';' | ' '

export function compileMathCall(node: TypstMathCall, math: MathCompilers, compiler: Compiler): Run {
  const {callee} = node
  const span = compiler.span(node)
  const calleeSpan = compiler.span(callee)
  const listSpan = compiler.span(node.arguments)
  const isField = callee.type === 'typstMathFieldAccess' && constantField(callee, compiler) === undefined
  const field = isField
    ? {name: callee.field.name, spans: {callee: calleeSpan, field: compiler.span(callee.field)}}
    : undefined
  const target = math.value(isField ? callee.target : callee, compiler)
  const place = receiverPlace(isField ? compiler.span(callee.target) : span)
  const parts = compileParts(node.arguments, math, compiler)
  return (frame) => {
    let value = target(frame)
    const method = field && methodOf(value, field.name)
    if (field && mutatingNames.has(field.name) && (isArray(value) || isDictionary(value))) {
      fail('an equation cannot change a variable', {
        span,
        ruleId: 'invalid-assignment',
        hints: ['put `#` before the call']
      })
    }
    if (method) {
      return invoke(method, Args.from([{...place, value}, ...gather(parts, listSpan, frame)], span), frame)
    }
    if (field) value = calledField(value, field.name, field.spans, frame)
    const func = toCallable(value)
    if (func) return invoke(func, Args.from(gather(parts, listSpan, frame), span), frame)
    return sequence([display(value, calleeSpan), asWritten(parts, listSpan, frame)], span)
  }
}

function compileParts({children}: TypstMathArguments, math: MathCompilers, compiler: Compiler): Part[] {
  return children.flatMap((child): Part | Part[] => {
    if (child.type === 'typstComment') return []
    if (child.type === 'typstSpace') return ' '
    if (child.type === 'typstMathSeparator') return child.value
    const inner = child.type === 'typstNamed' || child.type === 'typstSpread' ? child.expression : child
    const valueSpan = compiler.span(inner.type === 'typstEmbedded' ? inner.expression : inner)
    return {
      name: child.type === 'typstNamed' ? child.name.name : undefined,
      span: inner === child ? valueSpan : compiler.span(child),
      valueSpan,
      run: math.value(inner, compiler),
      spreads: child.type === 'typstSpread'
    }
  })
}

/** A semicolon makes an array of the positional arguments before it, and of those after the last one. */
function gather(parts: readonly Part[], span: Span, frame: Frame): Argument[] {
  const all: Argument[] = []
  if (!parts.includes(';')) {
    for (const part of parts) if (typeof part !== 'string') pushArgument(all, part, frame)
    return all
  }
  const rows: Value[][] = [[]]
  for (const part of parts) {
    if (part === ';') rows.push([])
    if (typeof part === 'string') continue
    const items: Argument[] = []
    pushArgument(items, part, frame)
    for (const item of items) {
      if (item.name === undefined) rows[rows.length - 1].push(item.value)
      else all.push(item)
    }
  }
  if (rows[rows.length - 1].length === 0) rows.pop()
  return [...all, ...rows.map((value) => ({...receiverPlace(span), value}))]
}

/** The parentheses after something that is no function, as in `sin(x, y)`. */
function asWritten(parts: readonly Part[], span: Span, frame: Frame): Content {
  const symbol = (text: string): Content => symbolElement.create({text}, span)
  const children = parts.flatMap((part) => {
    if (typeof part === 'string') return part === ' ' ? space : symbol(part)
    if (part.name !== undefined || part.spreads) {
      const hint = part.spreads ? 'put a space after the dots to show them' : 'write `\\:` to show a colon'
      fail('only a function takes this kind of argument', {
        span: part.span,
        ruleId: 'unexpected-argument',
        hints: [hint]
      })
    }
    const content = display(part.run(frame), part.span)
    return isEmpty(content) ? [] : content
  })
  return lrElement.create({body: sequence([symbol('('), ...children, symbol(')')], span)}, span)
}
