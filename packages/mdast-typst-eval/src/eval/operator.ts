import type {TypstBinary, TypstBinaryOperator, TypstExpression, TypstUnary} from 'mdast-typst'
import {fail, placed} from '../engine/error.js'
import type {Budget} from '../engine/limits.js'
import type {Span} from '../engine/span.js'
import {compare, equals} from '../values/equality.js'
import {add, affirm, contains, divide, multiply, negate, subtract} from '../values/operators.js'
import {isArray, isDictionary, typeName, type Value} from '../values/value.js'
import type {Compiler} from './compiler.js'
import type {Run} from './frame.js'
import {compilePeek, disowning} from './peek.js'
import {compilePlace, expectPlace, type Place} from './place.js'

type Operation = (left: Value, right: Value, budget: Budget) => Value

const operations: Partial<Record<TypstBinaryOperator, Operation>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => compare(left, right) < 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>': (left, right) => compare(left, right) > 0,
  '>=': (left, right) => compare(left, right) >= 0,
  in: (left, right, budget) => contains(right, left, budget),
  'not in': (left, right, budget) => !contains(right, left, budget)
}

const compoundOperations: Partial<Record<TypstBinaryOperator, Operation>> = {
  '+=': add,
  '-=': subtract,
  '*=': multiply,
  '/=': divide
}

function expectBoolean(value: Value, operator: string, span: Span): boolean {
  if (typeof value === 'boolean') return value
  return fail(`\`${operator}\` works on booleans, not on ${typeName(value)}`, {span, ruleId: 'type-mismatch'})
}

export function compileUnary(node: TypstUnary, compiler: Compiler): Run {
  const span = compiler.span(node)
  const operand = compiler.expression(node.operand)
  const {operator} = node
  if (operator === 'not') return (frame) => !expectBoolean(operand(frame), operator, span)
  return (frame) => {
    const value = operand(frame)
    try {
      return operator === '-' ? negate(value) : affirm(value)
    } catch (error) {
      throw placed(error, span)
    }
  }
}

export function compileBinary(node: TypstBinary, compiler: Compiler): Run {
  const span = compiler.span(node)
  const {operator} = node
  if (operator === 'and' || operator === 'or') {
    const [left, right] = [compiler.expression(node.left), compiler.expression(node.right)]
    const decisive = operator === 'or'
    return (frame) => {
      const first = left(frame)
      if (first === decisive) return decisive
      const second = right(frame)
      expectBoolean(first, operator, span)
      return expectBoolean(second, operator, span)
    }
  }
  const operation = operations[operator]
  if (!operation) return compileAssignment(node, span, compiler)
  const [left, right] = /^[-+*/]$/.test(operator)
    ? [compiler.expression(node.left), compiler.expression(node.right)]
    : peekBoth(node.left, node.right, compiler)
  return (frame) => {
    const first = left(frame)
    const second = right(frame)
    try {
      return operation(first, second, frame.engine.budget)
    } catch (error) {
      throw placed(error, span)
    }
  }
}

/** A comparison keeps neither operand. */
function peekBoth(leftNode: TypstExpression, rightNode: TypstExpression, compiler: Compiler): [Run, Run] {
  const left = compilePeek(leftNode, compiler)
  const {mutations} = compiler
  const right = compilePeek(rightNode, compiler)
  return [compiler.mutations === mutations ? left.run : disowning(left), right.run]
}

function compileAssignment(node: TypstBinary, span: Span, compiler: Compiler): Run {
  const operation = compoundOperations[node.operator]
  const right = compiler.expression(node.right)
  const variable = node.left.type === 'typstIdentifier' ? compiler.scope.resolve(node.left.name) : undefined
  const slot = variable && !variable.captured && !variable.uncertain ? variable.slot : -1
  const access = compilePlace(node.left, compiler, !operation)
  return (frame) => {
    const value = right(frame)
    const {budget} = frame.engine
    const old = slot < 0 ? undefined : frame.slots[slot]
    try {
      // A plain variable that holds no collection needs no place.
      if (old !== undefined && (!operation || !(isArray(old) || isDictionary(old)))) {
        frame.slots[slot] = operation ? operation(old, value, budget) : value
        return null
      }
      const place = expectPlace(access(frame))
      if (!operation) place.set(value)
      else if (operation !== add || !extend(place, value, budget))
        place.set(operation(place.release(place.get()), value, budget))
      return null
    } catch (error) {
      throw placed(error, span)
    }
  }
}

/** `+=` on an array or dictionary, in place. */
function extend(place: Place, more: Value, budget: Budget): boolean {
  const old = place.get()
  if (!(isArray(old) && isArray(more)) && !(isDictionary(old) && isDictionary(more))) return false
  const collection = place.own()
  if (Array.isArray(collection) && isArray(more)) {
    budget.checkItems(collection.length + more.length)
    budget.spend(more.length)
    for (const item of more) collection.push(item)
  } else if (collection instanceof Map && isDictionary(more)) {
    budget.checkItems(collection.size + more.size)
    budget.spend(more.size)
    for (const [key, item] of more) collection.set(key, item)
  }
  return true
}
