import type {TypstExpression, TypstFieldAccess, TypstLet, TypstNumeric} from 'mdast-typst'
import {at, fail} from '../engine/error.js'
import {Angle, deg} from '../values/angle.js'
import {Label} from '../values/label.js'
import {absoluteLength, em, Fraction, Ratio} from '../values/length.js'
import {Float, toInt} from '../values/number.js'
import {auto, type Value} from '../values/value.js'
import {compileAnnouncement} from './announcement.js'
import {compileStatements} from './block.js'
import {compileCall} from './call.js'
import {compileClosure, compileContext} from './closure.js'
import {compileArray, compileDictionary} from './collection.js'
import {type Compiler, toRun} from './compiler.js'
import {compileFor, compileIf, compileJump, compileWhile} from './control.js'
import {constantField, getField} from './field.js'
import type {Run} from './frame.js'
import {compileIdentifier} from './identifier.js'
import {compileImport, compileInclude} from './import.js'
import {compileEquation, compileRaw} from './markup.js'
import {compileBinary, compileUnary} from './operator.js'
import {compileAssigning, compileBinding} from './pattern.js'
import {compilePeek} from './peek.js'
import {release} from './place.js'

function constant(value: Value): Run {
  return () => value
}

export function compileExpression(node: TypstExpression, compiler: Compiler): Run {
  switch (node.type) {
    case 'typstIdentifier':
      return compileIdentifier(node, compiler)
    case 'typstNone':
      return constant(null)
    case 'typstAuto':
      return constant(auto)
    case 'typstBoolean':
      return constant(node.boolean)
    case 'typstInteger':
      return constant(
        node.digits.length < 13 ? Number(node.digits) : at(compiler.span(node), () => toInt(BigInt(node.digits)))
      )
    case 'typstFloat':
      return constant(new Float(Number(node.digits)))
    case 'typstNumeric':
      return constant(quantity(node))
    case 'typstString':
      return constant(node.value)
    case 'typstLabel':
      return constant(new Label(node.name))
    case 'code':
    case 'inlineCode':
      return constant(compileRaw(node, compiler))
    case 'typstEquation':
      return toRun(compileEquation(node, compiler))
    case 'typstCodeBlock':
      return compiler.metered(() => compiler.scope.block(() => compileStatements(node.children, compiler)))
    case 'typstContentBlock':
      return compiler.metered(() => toRun(compiler.scope.block(() => compiler.markup(node.children, node))))
    case 'typstParenthesized':
      return compileExpression(node.expression, compiler)
    case 'typstArray':
      return compileArray(node, compiler)
    case 'typstDictionary':
      return compileDictionary(node, compiler)
    case 'typstUnary':
      return compileUnary(node, compiler)
    case 'typstBinary':
      return compileBinary(node, compiler)
    case 'typstFieldAccess':
      return compileFieldAccess(node, compiler)
    case 'typstCall':
      return node.announcement ? compileAnnouncement(node, node.announcement, compiler) : compileCall(node, compiler)
    case 'typstClosure':
      return compileClosure(node, compiler)
    case 'typstContext':
      return compileContext(node, compiler)
    case 'typstLet':
      return compileLet(node, compiler)
    case 'typstDestructuringAssignment': {
      const value = compiler.expression(node.expression)
      const assign = compileAssigning(node.pattern, compiler)
      return (frame) => {
        assign(frame, value(frame))
        return null
      }
    }
    case 'typstIf':
      return compileIf(node, compiler)
    case 'typstWhile':
      return compileWhile(node, compiler)
    case 'typstFor':
      return compileFor(node, compiler)
    case 'typstBreak':
    case 'typstContinue':
    case 'typstReturn':
      return compileJump(node, compiler)
    case 'typstImport':
      return compileImport(node, compiler)
    case 'typstInclude':
      return compileInclude(node, compiler)
    case 'typstSet':
    case 'typstShow': {
      const span = compiler.span(node)
      return () => fail('a rule stands by itself in a block; it is no value', {span, ruleId: 'misplaced'})
    }
    case 'typstError':
      return fail(node.message, {span: compiler.span(node), hints: node.hints, ruleId: node.ruleId})
  }
}

function quantity({digits, unit}: TypstNumeric): Value {
  const number = Number(digits)
  if (unit === 'em') return em(number)
  if (unit === '%') return new Ratio(number / 100)
  if (unit === 'fr') return new Fraction(number)
  if (unit === 'deg') return deg(number)
  return unit === 'rad' ? new Angle(number) : absoluteLength(number, unit)
}

function compileFieldAccess(node: TypstFieldAccess, compiler: Compiler): Run {
  const known = constantField(node, compiler)
  if (known !== undefined) return constant(known)
  const {run, slot} = compilePeek(node.target, compiler)
  const span = compiler.span(node.field)
  const {name} = node.field
  if (slot < 0) return (frame) => getField(run(frame), name, span, frame)
  return (frame) => release(frame, slot, getField(run(frame), name, span, frame))
}

function compileLet(node: TypstLet, compiler: Compiler): Run {
  const init = node.init ? compiler.expression(node.init) : constant(null)
  const bind = compileBinding(node.pattern, compiler)
  return (frame) => {
    const value = init(frame)
    if (frame.flow === undefined) bind(frame, value)
    return null
  }
}
