import type {RootContent} from 'mdast'
import type {TypstAnnouncement, TypstCall} from 'mdast-typst'
import {fail} from '../engine/error.js'
import {display} from '../library/display.js'
import {Args} from '../values/args.js'
import type {Content} from '../values/content.js'
import {Func} from '../values/func.js'
import {Label} from '../values/label.js'
import {sequence, space, text} from '../values/markup.js'
import {Type, type Value} from '../values/value.js'
import {compileArguments, positionalArgument, receiverPlace} from './arguments.js'
import {calledField, invoke, methodOf, toCallable} from './call.js'
import {type Compiler, toRun} from './compiler.js'
import {getField} from './field.js'
import type {Frame, Run} from './frame.js'

/** `#callee: [body]` and `#callee(arguments): <label> $body$`. */
export function compileAnnouncement(node: TypstCall, {separator, body}: TypstAnnouncement, compiler: Compiler): Run {
  const span = compiler.span(node)
  const calleeSpan = compiler.span(node.callee)
  const {callee} = node
  const {bare} = node.arguments
  const target = compiler.expression(callee.type === 'typstFieldAccess' ? callee.target : callee)
  const field =
    callee.type === 'typstFieldAccess' ? {name: callee.field.name, span: compiler.span(callee.field)} : undefined
  const {plain} = compileArguments(node.arguments, span, compiler)
  const announced = positionalArgument(body, compiler)
  const label = separator.find((child) => child.type === 'typstLabel')
  const asMarkup = bare && compileAsMarkup(separator, node, announced.run, body.type === 'typstContentBlock', compiler)

  return (frame) => {
    let value = target(frame)
    const method = field && !bare ? methodOf(value, field.name) : undefined
    if (field && !method) {
      const spans = {callee: calleeSpan, field: field.span}
      value = bare ? getField(value, field.name, field.span, frame) : calledField(value, field.name, spans, frame)
    }
    if (asMarkup && !(value instanceof Func || (value instanceof Type && value.construct))) {
      return asMarkup(display(value, calleeSpan), frame)
    }
    const func = method ?? toCallable(value) ?? fail('this is no function', {span: calleeSpan, ruleId: 'not-callable'})
    const given = plain(frame)
    const values: (Value | undefined)[] = [...given.values, announced.run(frame)]
    if (method) values.unshift(value)
    const args = new Args(span, values, [...(method ? [receiverPlace(span)] : []), ...given.places, announced])
    args.announced = true
    const result = invoke(func, args, frame)
    return label ? display(result, span).labelled(new Label(label.name)) : result
  }
}

/** What `#name: [text]` means in plain Typst, where `name` is no function: the colon and the brackets are text. */
function compileAsMarkup(
  separator: readonly RootContent[],
  node: TypstCall,
  body: Run,
  hasBrackets: boolean,
  compiler: Compiler
): (lead: Content, frame: Frame) => Content {
  const span = compiler.span(node)
  const between = compiler.options.dialect
    ? () => sequence([text(':', span), space])
    : toRun(compiler.markup(separator, node))
  return (lead, frame) => {
    const inside = display(body(frame), span)
    const rest = hasBrackets ? [text('[', span), inside, text(']', span)] : [inside]
    return sequence([lead, display(between(frame), span), ...rest], span)
  }
}
