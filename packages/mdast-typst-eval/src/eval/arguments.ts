import type {TypstArguments, TypstExpression} from 'mdast-typst'
import {fail} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {Args, type Argument, type ArgumentPlace, Arguments} from '../values/args.js'
import {isArray, isDictionary, typeName, type Value} from '../values/value.js'
import type {Compiler} from './compiler.js'
import type {Frame, Run} from './frame.js'

export interface CompiledArgument extends ArgumentPlace {
  readonly run: Run
  readonly spreads: boolean
}

/** Evaluates a call's arguments. */
export interface ArgumentsRun {
  plain(frame: Frame): Args
  /** With a method's receiver in front. */
  method(frame: Frame, receiver: Value, place: ArgumentPlace): Args
}

/** `extra` is the body of an announcement. */
export function compileArguments(
  node: TypstArguments,
  span: Span,
  compiler: Compiler,
  extra?: () => CompiledArgument
): ArgumentsRun {
  const items = node.children.map((child): CompiledArgument => {
    if (child.type !== 'typstNamed' && child.type !== 'typstSpread') return positionalArgument(child, compiler)
    return {
      name: child.type === 'typstNamed' ? child.name.name : undefined,
      span: compiler.span(child),
      valueSpan: compiler.span(child.expression),
      run: compiler.expression(child.expression),
      spreads: child.type === 'typstSpread'
    }
  })
  if (extra) items.push(extra())
  return items.some((item) => item.spreads) ? spreading(items, span) : fixed(items, span)
}

export function positionalArgument(node: TypstExpression, compiler: Compiler): CompiledArgument {
  const span = compiler.span(node)
  return {name: undefined, span, valueSpan: span, run: compiler.expression(node), spreads: false}
}

export function receiverPlace(span: Span): ArgumentPlace {
  return {name: undefined, span, valueSpan: span}
}

/** Without spreads, every call shares one list of places. */
function fixed(items: readonly CompiledArgument[], span: Span): ArgumentsRun {
  const runs = items.map((item) => item.run)
  const places = items.map(({name, span, valueSpan}) => ({name, span, valueSpan}))
  let methodPlaces: ArgumentPlace[] | undefined
  return {
    plain(frame) {
      const values = new Array<Value>(runs.length)
      for (let index = 0; index < runs.length; index++) values[index] = runs[index](frame)
      return new Args(span, values, places)
    },
    method(frame, receiver, place) {
      methodPlaces ??= [place, ...places]
      const values = new Array<Value>(runs.length + 1)
      values[0] = receiver
      for (let index = 0; index < runs.length; index++) values[index + 1] = runs[index](frame)
      return new Args(span, values, methodPlaces)
    }
  }
}

function spreading(items: readonly CompiledArgument[], span: Span): ArgumentsRun {
  const gather = (frame: Frame, all: Argument[]): Args => {
    for (const item of items) pushArgument(all, item, frame)
    return Args.from(all, span)
  }
  return {
    plain: (frame) => gather(frame, []),
    method: (frame, value, place) => gather(frame, [{...place, value}])
  }
}

export function pushArgument(
  all: Argument[],
  {name, span, valueSpan, run, spreads}: CompiledArgument,
  frame: Frame
): void {
  const value = run(frame)
  const before = all.length
  if (!spreads) all.push({name, span, valueSpan, value})
  else if (isArray(value)) for (const item of value) all.push({name: undefined, span, valueSpan: span, value: item})
  else if (isDictionary(value))
    for (const [key, item] of value) all.push({name: key, span, valueSpan: span, value: item})
  else if (value instanceof Arguments) for (const item of value.items) all.push(item)
  else if (value !== null) fail(`this ${typeName(value)} cannot be spread`, {span, ruleId: 'type-mismatch'})
  frame.engine.budget.checkItems(all.length)
  frame.engine.budget.spend(2 * (all.length - before))
}
