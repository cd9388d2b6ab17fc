import type {Nodes} from 'mdast'
import type {TypstBreak, TypstContinue, TypstExpression, TypstFor, TypstIf, TypstReturn, TypstWhile} from 'mdast-typst'
import {bool} from '../declare/casts.js'
import {fail, placed} from '../engine/error.js'
import {LimitError} from '../engine/limits.js'
import type {Span} from '../engine/span.js'
import {castValue} from '../values/cast.js'
import {graphemes} from '../values/graphemes.js'
import {Joiner} from '../values/joiner.js'
import {isArray, isDictionary, typeName, type Value} from '../values/value.js'
import type {Compiler} from './compiler.js'
import type {Frame, Run} from './frame.js'
import {compileBinding} from './pattern.js'

const STEPS_PER_TURN = 2
/** After this many turns, a `while` is the likely cause of a limit that is reached inside it. */
const SUSPECT_TURNS = 10_000

export function compileCondition(node: TypstExpression, compiler: Compiler): (frame: Frame) => boolean {
  const run = compiler.metered(() => compiler.expression(node))
  const span = compiler.span(node)
  return (frame) => {
    const value = run(frame)
    return typeof value === 'boolean' ? value : castValue(bool, value, span)
  }
}

export function compileIf(node: TypstIf, compiler: Compiler): Run {
  const condition = compileCondition(node.condition, compiler)
  const consequent = compiler.expression(node.consequent)
  const alternate = node.alternate && compiler.expression(node.alternate)
  return (frame) => {
    const result = condition(frame) ? consequent(frame) : alternate ? alternate(frame) : null
    if (frame.flow) frame.flow.conditional = true
    return result
  }
}

/** Run a loop's body once, and say whether the loop goes on. */
function turn(body: Run, joiner: Joiner, span: Span, frame: Frame): boolean {
  try {
    frame.engine.budget.spend(STEPS_PER_TURN)
    joiner.add(body(frame))
  } catch (error) {
    throw placed(error, span)
  }
  const {flow} = frame
  if (flow === undefined) return true
  if (flow.kind === 'return') flow.conditional = true
  else frame.flow = undefined
  return flow.kind === 'continue'
}

/** Run a loop apart from a `break` or `return` that was under way before it. */
function loop(run: (frame: Frame, joiner: Joiner) => void): Run {
  return (frame) => {
    const earlier = frame.flow
    const joiner = new Joiner(frame.engine.budget)
    frame.flow = undefined
    run(frame, joiner)
    if (earlier) frame.flow = earlier
    return joiner.result
  }
}

export function compileWhile(node: TypstWhile, compiler: Compiler): Run {
  const condition = compileCondition(node.condition, compiler)
  const body = compiler.expression(node.body)
  const [conditionSpan, bodySpan] = [compiler.span(node.condition), compiler.span(node.body)]
  const isConstant = !someNode(node.condition, ({type}) => type === 'typstIdentifier' || type === 'typstMathIdentifier')
  const isEndless = isConstant && !someNode(node.body, ({type}) => type === 'typstBreak' || type === 'typstReturn')
  const span = compiler.span(node)
  return loop((frame, joiner) => {
    let turns = 0
    try {
      for (; condition(frame); turns++) {
        if (isEndless) {
          const hints = ['end the loop with `break`, or test a variable']
          fail('this condition always holds, so the loop is endless', {span: conditionSpan, ruleId: 'limit', hints})
        }
        if (!turn(body, joiner, bodySpan, frame)) break
      }
    } catch (error) {
      if (error instanceof LimitError && turns > SUSPECT_TURNS) error.span = span
      throw error
    }
  })
}

/** Whether a node, or one below it, passes a test. The names of fields are left out. */
function someNode(node: Nodes, test: (node: Nodes) => boolean): boolean {
  const isNode = (value: unknown): value is Nodes => typeof value === 'object' && value !== null && 'type' in value
  const below = Object.entries(node).flatMap(([key, value]) => (key === 'field' ? [] : [value].flat().filter(isNode)))
  return test(node) || below.some((child) => someNode(child, test))
}

export function compileFor(node: TypstFor, compiler: Compiler): Run {
  const iterable = compiler.expression(node.iterable)
  const [bind, body] = compiler.scope.block(
    () => [compileBinding(node.pattern, compiler), compiler.expression(node.body)] as const
  )
  const [iterableSpan, bodySpan] = [compiler.span(node.iterable), compiler.span(node.body)]
  return loop((frame, joiner) => {
    for (const item of itemsOf(iterable(frame), iterableSpan)) {
      bind(frame, item)
      if (!turn(body, joiner, bodySpan, frame)) break
    }
  })
}

function itemsOf(value: Value, span: Span): Iterable<Value> {
  if (isArray(value) || isDictionary(value) || value instanceof Uint8Array) return value
  if (typeof value === 'string') return graphemes(value)
  return fail(`a loop cannot go through this ${typeName(value)}`, {span, ruleId: 'type-mismatch'})
}

export function compileJump(node: TypstBreak | TypstContinue | TypstReturn, compiler: Compiler): Run {
  const span = compiler.span(node)
  const kind = node.type === 'typstReturn' ? 'return' : node.type === 'typstBreak' ? 'break' : 'continue'
  const result = node.type === 'typstReturn' && node.expression ? compiler.expression(node.expression) : undefined
  return (frame) => {
    const value = result?.(frame)
    frame.flow ??= {kind, span, value, conditional: false}
    return null
  }
}
