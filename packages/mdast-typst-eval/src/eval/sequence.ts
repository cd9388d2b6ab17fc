// Puts the pieces of markup together. Markdown's evaluation builds on this too.
import type {TypstEmbedded} from 'mdast-typst'
import type {Engine} from '../engine/engine.js'
import type {Span} from '../engine/span.js'
import {display} from '../library/display.js'
import {Content} from '../values/content.js'
import {Label} from '../values/label.js'
import {sequence} from '../values/markup.js'
import type {Compiler, Piece} from './compiler.js'
import type {Frame, Run} from './frame.js'
import {compileRule, isRule, type RuleRun, type Wrap} from './rule.js'

/** One thing in markup: fixed content, something to evaluate and show, or a rule for all that follows. */
export type Step = Content | {readonly run: Run; readonly span: Span | undefined} | {readonly rule: RuleRun}

export function toStep(piece: Piece, span?: Span): Step {
  return piece instanceof Content ? piece : {run: piece, span}
}

export function compileEmbedded({expression}: TypstEmbedded, compiler: Compiler): Step {
  if (isRule(expression)) return {rule: compileRule(expression, compiler)}
  return {run: compiler.expression(expression), span: compiler.span(expression)}
}

/** A step that labels the element before it. */
export function labelStep(name: string, span: Span): Step {
  const label = new Label(name)
  return {run: () => label, span}
}

export function sequenceOf(steps: readonly Step[], span: Span): Piece {
  if (steps.every((step): step is Content => step instanceof Content)) return sequence(steps, span)
  return (frame) => {
    const earlier = frame.flow
    frame.flow = undefined
    const result = runSteps(steps, span, frame)
    if (earlier) frame.flow = earlier
    return result
  }
}

function runSteps(steps: readonly Step[], span: Span, frame: Frame): Content {
  let children: Content[] = []
  let pending: {before: Content[]; wrap: Wrap}[] | undefined
  frame.engine.budget.spend(20 + 4 * steps.length)
  for (const step of steps) {
    if (step instanceof Content) {
      children.push(step)
      continue
    }
    if ('rule' in step) {
      const wrap = step.rule(frame)
      if (frame.flow) break
      pending ??= []
      pending.push({before: children, wrap})
      children = []
      continue
    }
    const value = step.run(frame)
    if (value instanceof Label) attachLabel(children, value, step.span, frame.engine)
    else children.push(display(value, step.span))
    if (frame.flow) break
  }
  for (let rule = pending?.pop(); rule; rule = pending?.pop()) {
    rule.before.push(rule.wrap(sequence(children, span)))
    children = rule.before
  }
  return sequence(children, span)
}

function attachLabel(children: Content[], label: Label, span: Span | undefined, engine: Engine): void {
  const index = children.findLastIndex((child) => !child.element.behaviour.unlabellable)
  const details = {span, ruleId: 'unused-label'}
  if (index < 0) {
    engine.warn(`nothing stands before the label \`${label.repr()}\`, so it labels nothing`, details)
    return
  }
  const earlier = children[index].label
  if (earlier)
    engine.warn(`\`${label.repr()}\` replaces the label \`${earlier.repr()}\`: an element has only one`, details)
  children[index] = children[index].labelled(label)
}

/** An element made of evaluated bodies. It is made once if they are fixed. */
export function build(bodies: readonly Piece[], make: (...bodies: Content[]) => Content): Piece {
  if (bodies.every((body): body is Content => body instanceof Content)) return make(...bodies)
  return (frame) => {
    frame.engine.budget.spend(16)
    return make(...bodies.map((body) => (body instanceof Content ? body : display(body(frame)))))
  }
}
