// Set and show rules. Each applies to the rest of its block.
import type {TypstExpression, TypstSet, TypstShow} from 'mdast-typst'
import {content, either, element, func} from '../declare/casts.js'
import {placed, traced} from '../engine/error.js'
import {display} from '../library/display.js'
import {showableSelector} from '../library/introspection/selector.js'
import {pageElement} from '../library/layout/page.js'
import {castValue} from '../values/cast.js'
import type {Content} from '../values/content.js'
import {Func} from '../values/func.js'
import {styled} from '../values/markup.js'
import {type Style, Styles} from '../values/styles.js'
import {compileArguments} from './arguments.js'
import type {Compiler} from './compiler.js'
import {compileCondition} from './control.js'
import type {Frame} from './frame.js'

/** What a rule does to the content after it. */
export type Wrap = (rest: Content) => Content
export type RuleRun = (frame: Frame) => Wrap

const transformCast = either(content, func)

export function isRule(node: TypstExpression): node is TypstSet | TypstShow {
  return node.type === 'typstSet' || node.type === 'typstShow'
}

export function compileRule(node: TypstSet | TypstShow, compiler: Compiler): RuleRun {
  if (node.type === 'typstShow') return compileShow(node, compiler)
  const run = compileSet(node, compiler)
  return (frame) => {
    const styles = run(frame)
    return (rest) => styled(rest, styles)
  }
}

function compileSet(node: TypstSet, compiler: Compiler): (frame: Frame) => readonly Style[] {
  const span = compiler.span(node)
  const condition = node.condition && compileCondition(node.condition, compiler)
  const target = compiler.expression(node.target)
  const targetSpan = compiler.span(node.target)
  const {plain} = compileArguments(node.arguments, span, compiler)
  return (frame) => {
    if (condition && !condition(frame)) return []
    const settable = castValue(element, target(frame), targetSpan)
    const args = plain(frame)
    try {
      const styles = settable.readStyles(args, {engine: frame.engine, context: frame.context, span}, true)
      args.finish(settable)
      return styles
    } catch (error) {
      throw placed(error, span)
    }
  }
}

function compileShow(node: TypstShow, compiler: Compiler): RuleRun {
  const span = compiler.span(node.transform)
  const select = node.selector && compiler.expression(node.selector)
  const selectorSpan = compiler.span(node.selector ?? node)
  const evaluateTransform = compileTransform(node.transform, compiler)
  return (frame) => {
    const selector = select && castValue(showableSelector, select(frame), selectorSpan)
    const transform = evaluateTransform(frame)
    if (selector) {
      if (selector.pattern.kind === 'element' && selector.pattern.element === pageElement) {
        frame.engine.warn('`show page` has no effect', {
          span: selectorSpan,
          ruleId: 'no-effect',
          hints: ['use `set page(..)`']
        })
      }
      return (rest) => styled(rest, [{kind: 'recipe', selector, transform, span}])
    }
    if (transform instanceof Styles) return (rest) => styled(rest, transform.list)
    if (!(transform instanceof Func)) return () => transform
    return (rest) => {
      try {
        return display(transform.apply({engine: frame.engine, context: frame.context, span}, rest), span)
      } catch (error) {
        throw traced(error, 'this show rule', span)
      }
    }
  }
}

function compileTransform(node: TypstExpression, compiler: Compiler): (frame: Frame) => Content | Func | Styles {
  if (node.type === 'typstSet') {
    const styles = compileSet(node, compiler)
    return (frame) => new Styles(styles(frame))
  }
  const run = compiler.expression(node)
  const span = compiler.span(node)
  return (frame) => castValue(transformCast, run(frame), span)
}
