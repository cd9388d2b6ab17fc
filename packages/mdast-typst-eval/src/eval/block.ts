import type {TypstExpression} from 'mdast-typst'
import {placed} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {display} from '../library/display.js'
import {Content} from '../values/content.js'
import {Joiner} from '../values/joiner.js'
import {join} from '../values/operators.js'
import type {Value} from '../values/value.js'
import type {Compiler} from './compiler.js'
import type {Frame, Run} from './frame.js'
import {compileRule, isRule, type RuleRun, type Wrap} from './rule.js'

interface Statement {
  readonly run: Run | undefined
  readonly rule: RuleRun | undefined
  readonly span: Span
}

/** The expressions of a code block, whose values are joined. */
export function compileStatements(nodes: readonly TypstExpression[], compiler: Compiler): Run {
  if (nodes.length === 1 && !isRule(nodes[0])) return compiler.expression(nodes[0])
  const statements = nodes.map((node): Statement => {
    const span = compiler.span(node)
    return isRule(node)
      ? {run: undefined, rule: compileRule(node, compiler), span}
      : {run: compiler.expression(node), rule: undefined, span}
  })
  return (frame) => {
    const earlier = frame.flow
    frame.flow = undefined
    const result = runStatements(statements, frame)
    if (earlier) frame.flow = earlier
    return result
  }
}

function runStatements(statements: readonly Statement[], frame: Frame): Value {
  const {budget} = frame.engine
  let result: Value = null
  // Most blocks give one value at most, and need no joiner.
  let joiner: Joiner | undefined
  let pending: {before: Value; wrap: Wrap; span: Span}[] | undefined
  for (const {run, rule, span} of statements) {
    if (rule) {
      const wrap = rule(frame)
      if (frame.flow) break
      pending ??= []
      pending.push({before: result, wrap, span})
      result = null
      joiner = undefined
    } else if (run) {
      const value = run(frame)
      if (result === null) result = value
      else if (value !== null) {
        joiner ??= startJoiner(result, frame)
        try {
          joiner.add(value)
        } catch (error) {
          throw placed(error, span)
        }
        result = joiner.result
      }
      if (frame.flow) {
        warnOfDiscarded(result, frame)
        break
      }
    }
  }
  for (let rule = pending?.pop(); rule; rule = pending?.pop()) {
    try {
      result = join(rule.before, rule.wrap(display(result)).spanned(rule.span), budget)
    } catch (error) {
      throw placed(error, rule.span)
    }
  }
  return result
}

function startJoiner(first: Value, frame: Frame): Joiner {
  const joiner = new Joiner(frame.engine.budget)
  joiner.add(first)
  return joiner
}

function warnOfDiscarded(result: Value, {flow, engine}: Frame): void {
  if (flow?.kind !== 'return' || flow.value === undefined || flow.conditional || !(result instanceof Content)) return
  engine.warn('this `return` throws away the content before it', {
    span: flow.span,
    ruleId: 'discarded-content',
    hints: ['leave out `return`, and the values of the block are joined']
  })
}
