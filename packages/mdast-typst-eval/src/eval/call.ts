import type {TypstCall, TypstFieldAccess} from 'mdast-typst'
import {NativeFunc} from '../declare/define.js'
import {fail, placed, traced} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {suggest} from '../engine/suggest.js'
import {Args, Arguments} from '../values/args.js'
import {Content} from '../values/content.js'
import {Func} from '../values/func.js'
import {Module} from '../values/module.js'
import {SymbolValue} from '../values/symbol.js'
import {isDictionary, ObjectValue, Type, typeName, typeOf, type Value} from '../values/value.js'
import {type ArgumentsRun, compileArguments, receiverPlace} from './arguments.js'
import type {Compiler} from './compiler.js'
import {constantField, getField} from './field.js'
import type {Frame, Run} from './frame.js'
import {compilePeek, disowning} from './peek.js'
import {accessorNames, compilePlace, expectPlace, release} from './place.js'

export const mutatingNames = new Set(['push', 'pop', 'insert', 'remove'])
/** Methods of arrays and dictionaries that keep nothing of their receiver but what they return. */
const peekingNames = new Set([...accessorNames, 'len', 'contains', 'keys'])

/** The function that a value stands for when it is called. */
export function toCallable(value: Value): Func | undefined {
  if (value instanceof Func) return value
  if (value instanceof Type) return value.construct
  return typeOf(value).asFunction?.(value)
}

function expectCallable(value: Value, span: Span): Func {
  const problem =
    value instanceof Type ? `the type \`${value.name}\` has no constructor` : `this ${typeName(value)} is no function`
  return toCallable(value) ?? fail(problem, {span, ruleId: 'not-callable'})
}

export function invoke(func: Func, args: Args, frame: Frame): Value {
  try {
    return func.call(args, frame.engine, frame.context)
  } catch (error) {
    throw traced(error, func.name ? `a call of \`${func.name}\`` : 'a call', args.span)
  }
}

/** A method of the value's type, or of its element. */
export function methodOf(target: Value, name: string): Func | undefined {
  const method =
    typeOf(target).members?.get(name) ?? (target instanceof Content ? target.element.members?.get(name) : undefined)
  return method instanceof Func ? method : undefined
}

/** What `target.name(..)` calls when there is no such method. */
export function calledField(target: Value, name: string, spans: CalleeSpans, frame: Frame): Value {
  if (target instanceof Module || target instanceof Func || target instanceof Type || target instanceof SymbolValue) {
    return getField(target, name, spans.field, frame)
  }
  const field = isDictionary(target) ? target.get(name) : target instanceof ObjectValue ? target.field(name) : undefined
  let hints = suggest(name, typeOf(target).members?.keys() ?? [])
  if (field instanceof Func)
    hints = [`to call the function in this field, put the field in parentheses: \`(….${name})(…)\``]
  else if (field !== undefined) hints = [`\`${name}\` is a field: leave out the parentheses`]
  const subject =
    target instanceof Content
      ? `\`${target.element.name}\``
      : target instanceof Arguments
        ? 'arguments value'
        : typeName(target)
  return fail(`this ${subject} has no method \`${name}\``, {span: spans.callee, hints, ruleId: 'unknown-method'})
}

export interface CalleeSpans {
  readonly callee: Span
  readonly field: Span
}

export function compileCall(node: TypstCall, compiler: Compiler): Run {
  const span = compiler.span(node)
  const {callee} = node
  if (callee.type === 'typstFieldAccess') {
    const compileRest = (): ArgumentsRun => compileArguments(node.arguments, span, compiler)
    if (mutatingNames.has(callee.field.name)) return compileMutatingCall(callee, compileRest(), span, compiler)
    if (constantField(callee, compiler) === undefined) return compileMethodCall(callee, compileRest, compiler)
  }
  const target = compiler.expression(callee)
  const calleeSpan = compiler.span(callee)
  const {plain} = compileArguments(node.arguments, span, compiler)
  return (frame) => {
    const value = target(frame)
    const func = value instanceof Func ? value : expectCallable(value, calleeSpan)
    return invoke(func, plain(frame), frame)
  }
}

function calleeSpans(callee: TypstFieldAccess, compiler: Compiler): CalleeSpans {
  return {callee: compiler.span(callee), field: compiler.span(callee.field)}
}

function compileMethodCall(callee: TypstFieldAccess, compileRest: () => ArgumentsRun, compiler: Compiler): Run {
  const {name} = callee.field
  const spans = calleeSpans(callee, compiler)
  const peek = peekingNames.has(name)
    ? compilePeek(callee.target, compiler)
    : {run: compiler.expression(callee.target), slot: -1}
  const {mutations} = compiler
  const {plain, method} = compileRest()
  const target = compiler.mutations === mutations ? peek.run : disowning(peek)
  const {slot} = peek
  const place = receiverPlace(compiler.span(callee.target))
  return (frame) => {
    const receiver = target(frame)
    const func = methodOf(receiver, name)
    if (!func)
      return invoke(expectCallable(calledField(receiver, name, spans, frame), spans.callee), plain(frame), frame)
    const result = invoke(func, method(frame, receiver, place), frame)
    return slot < 0 ? result : release(frame, slot, result)
  }
}

/** The arguments come first, since they may change the variable that the receiver is in. */
function compileMutatingCall(callee: TypstFieldAccess, {plain}: ArgumentsRun, span: Span, compiler: Compiler): Run {
  const {name} = callee.field
  const spans = calleeSpans(callee, compiler)
  const access = compilePlace(callee.target, compiler)
  const place = receiverPlace(compiler.span(callee.target))
  return (frame) => {
    const args = plain(frame)
    const found = expectPlace(access(frame))
    const receiver = found.get()
    const func = methodOf(receiver, name)
    if (!func) {
      return invoke(expectCallable(calledField(receiver, name, spans, frame), spans.callee), args, frame)
    }
    const all = new Args(span, [receiver, ...args.values], [place, ...args.places])
    if (!(func instanceof NativeFunc && func.mutates)) return invoke(func, all, frame)
    try {
      all.values[0] = found.own()
    } catch (error) {
      throw placed(error, span)
    }
    all.ownsReceiver = true
    return found.release(invoke(func, all, frame))
  }
}
