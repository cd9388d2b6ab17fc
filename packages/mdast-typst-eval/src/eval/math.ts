import type {Nodes} from 'mdast'
import type {TypstMathAttach, TypstMathContent, TypstMathExpression, TypstMathFraction} from 'mdast-typst'
import {fail} from '../engine/error.js'
import {display} from '../library/display.js'
import {alignPointElement} from '../library/math/align-point.js'
import {attachElement, primesElement} from '../library/math/attach.js'
import {fracElement} from '../library/math/frac.js'
import {lrElement} from '../library/math/lr.js'
import {rootElement} from '../library/math/root.js'
import {linebreakElement} from '../library/text/linebreak.js'
import {Content} from '../values/content.js'
import {sequence, space, symbolElement, text} from '../values/markup.js'
import {partsOf} from '../values/operators.js'
import {SymbolValue} from '../values/symbol.js'
import {type Compiler, type Piece, toRun} from './compiler.js'
import {constantField, getField} from './field.js'
import type {Run} from './frame.js'
import {compileIdentifier} from './identifier.js'
import {compileMathCall, type MathCompilers} from './math-call.js'
import {build} from './sequence.js'

const compilers: MathCompilers = {value: compileMathValue, shown: compileShown}

export function compileMath(nodes: readonly TypstMathContent[], parent: Nodes, compiler: Compiler): Piece {
  const span = compiler.span(parent)
  const pieces = nodes.filter((node) => node.type !== 'typstComment').map((node) => compileShown(node, compiler))
  if (pieces.every((piece): piece is Content => piece instanceof Content)) return sequence(pieces, span)
  return (frame) => {
    frame.engine.budget.spend(8 + pieces.length)
    const children = pieces.map((piece) => (piece instanceof Content ? piece : display(piece(frame))))
    return sequence(children, span)
  }
}

/** A part of an equation as content. */
function compileShown(node: TypstMathContent, compiler: Compiler): Piece {
  if (node.type === 'typstSpace' || node.type === 'typstComment') return space
  const span = compiler.span(node)
  switch (node.type) {
    case 'typstMath':
      return compileMath(node.children, node, compiler)
    case 'typstMathText':
      return node.number ? text(node.value, span) : symbolElement.create({text: node.value}, span)
    case 'typstEscape':
    case 'typstShorthand':
      return symbolElement.create({text: node.value}, span)
    case 'typstString':
      return text(node.value, span)
    case 'break':
      return linebreakElement.create({}, span)
    case 'typstMathAlignPoint':
      return alignPointElement.create({}, span)
    case 'typstMathPrimes':
      return primesElement.create({count: node.count}, span)
    case 'typstMathDelimited': {
      const parts = [
        compileShown(node.open, compiler),
        compileMath(node.children, node, compiler),
        compileShown(node.close, compiler)
      ]
      return build(parts, (open, body, close) =>
        lrElement.create({body: sequence([open, ...partsOf(body), close], span)}, span)
      )
    }
    case 'typstMathAttach':
      return compileAttach(node, compiler)
    case 'typstMathFraction':
      return compileFraction(node, compiler)
    case 'typstMathRoot': {
      const index = node.index ? text(String(node.index), span) : null
      return build([compileShown(node.radicand, compiler)], (radicand) => rootElement.create({index, radicand}, span))
    }
    case 'typstError':
      return fail(node.message, {span, hints: node.hints, ruleId: node.ruleId})
    default: {
      const run = compileMathValue(node, compiler)
      const valueSpan = node.type === 'typstEmbedded' ? compiler.span(node.expression) : span
      return (frame) => display(run(frame), valueSpan)
    }
  }
}

/** A part of an equation as the value that a function gets: a string stays a string, and a symbol a symbol. */
function compileMathValue(node: TypstMathExpression, compiler: Compiler): Run {
  switch (node.type) {
    case 'typstMathIdentifier':
      return compileIdentifier(node, compiler)
    case 'typstMathFieldAccess': {
      const known = constantField(node, compiler)
      if (known !== undefined) return () => known
      const target = compileMathValue(node.target, compiler)
      const span = compiler.span(node.field)
      return (frame) => getField(target(frame), node.field.name, span, frame)
    }
    case 'typstMathCall':
      return compileMathCall(node, compilers, compiler)
    case 'typstEmbedded':
      return compiler.expression(node.expression)
    case 'typstString':
      return compiler.expression(node)
    case 'typstEscape':
    case 'typstShorthand': {
      const symbol = SymbolValue.single(node.value)
      return () => symbol
    }
    default:
      return toRun(compileShown(node, compiler))
  }
}

function compileAttach(node: TypstMathAttach, compiler: Compiler): Piece {
  const span = compiler.span(node)
  const attached = [['t', node.top] as const, ['tr', node.primes] as const, ['b', node.bottom] as const].flatMap(
    ([key, part]) => (part ? [{key, part}] : [])
  )
  const pieces = [node.base, ...attached.map(({part}) => part)].map((part) => compileShown(part, compiler))
  return build(pieces, (base, ...bodies) => {
    const fields: {base: Content; t?: Content; tr?: Content; b?: Content} = {base}
    for (const [index, {key}] of attached.entries()) fields[key] = bodies[index]
    return attachElement.create(fields, span)
  })
}

function compileFraction(node: TypstMathFraction, compiler: Compiler): Piece {
  const span = compiler.span(node)
  const operands = [node.numerator, node.denominator]
  const [numDeparenthesized, denomDeparenthesized] = operands.map(
    (it) => it.type === 'typstMath' && it.parenthesized === true
  )
  return build(
    operands.map((operand) => compileShown(operand, compiler)),
    (num, denom) => fracElement.create({num, denom, numDeparenthesized, denomDeparenthesized}, span)
  )
}
