import {fail} from '../engine/error.js'
import type {Budget} from '../engine/limits.js'
import {Arguments} from './args.js'
import {Content} from './content.js'
import {Duration} from './duration.js'
import {equals} from './equality.js'
import {findText} from './find-text.js'
import {sequenceElement, toContent, toText} from './markup.js'
import {Module} from './module.js'
import {Float, toInt, toNumber} from './number.js'
import {joinText, payForReading} from './ropes.js'
import type {TextPattern} from './selector.js'
import {type Arithmetic, type Int, isArray, isDictionary, isInt, ObjectValue, typeName, type Value} from './value.js'

const ruleId = 'type-mismatch'

/** `left op right` for the types that define it themselves. */
function delegate(operator: Arithmetic, left: Value, right: Value): Value {
  const result =
    (left instanceof ObjectValue ? left.operate(operator, right, false) : undefined) ??
    (right instanceof ObjectValue ? right.operate(operator, left, true) : undefined)
  return result ?? fail(`\`${operator}\` does not work on ${typeName(left)} and ${typeName(right)}`, {ruleId})
}

export function add(left: Value, right: Value, budget: Budget): Value {
  if (typeof left === 'number' && typeof right === 'number' && Number.isSafeInteger(left + right)) return left + right
  if (isInt(left) && isInt(right)) return toInt(BigInt(left) + BigInt(right))
  const [a, b] = [toNumber(left), toNumber(right)]
  if (a !== undefined && b !== undefined) return new Float(a + b)
  const joined = concatenate(left, right, budget)
  return joined === undefined ? delegate('+', left, right) : joined
}

export function subtract(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number' && Number.isSafeInteger(left - right)) return left - right
  if (isInt(left) && isInt(right)) return toInt(BigInt(left) - BigInt(right))
  const [a, b] = [toNumber(left), toNumber(right)]
  return a !== undefined && b !== undefined ? new Float(a - b) : delegate('-', left, right)
}

export function multiply(left: Value, right: Value, budget: Budget): Value {
  // Adding zero turns -0 into 0.
  if (typeof left === 'number' && typeof right === 'number' && Number.isSafeInteger(left * right))
    return left * right + 0
  if (isInt(left) && isInt(right)) return toInt(BigInt(left) * BigInt(right))
  const [a, b] = [toNumber(left), toNumber(right)]
  if (a !== undefined && b !== undefined) return new Float(a * b)
  const repeated = isInt(right) ? repeat(left, right, budget) : isInt(left) ? repeat(right, left, budget) : undefined
  return repeated ?? delegate('*', left, right)
}

export function divide(left: Value, right: Value): Value {
  const [a, b] = [toNumber(left), toNumber(right)]
  if (b === 0) divisionByZero()
  return a !== undefined && b !== undefined ? new Float(a / b) : delegate('/', left, right)
}

export function divisionByZero(): never {
  return fail('this divides by zero', {ruleId: 'division-by-zero'})
}

export function negate(value: Value): Value {
  if (isInt(value)) return typeof value === 'number' ? 0 - value : toInt(-value)
  const result = value instanceof ObjectValue ? value.negate() : undefined
  return result ?? fail(`${typeName(value)} cannot have a sign`, {ruleId})
}

/** Unary `+`, which only numbers and quantities take. */
export function affirm(value: Value): Value {
  const isSigned = isInt(value) || (value instanceof ObjectValue && !(value instanceof Duration) && value.negate())
  return isSigned ? value : fail(`${typeName(value)} cannot have a plus sign`, {ruleId})
}

function repeat(value: Value, times: Int, budget: Budget): Value | undefined {
  if (typeof value !== 'string' && !isArray(value) && !(value instanceof Content)) return undefined
  const count = Number(times)
  if (count < 0) fail('nothing can be repeated a negative number of times')
  if (typeof value === 'string') {
    budget.allocateText(value.length * count)
    return value === '' ? value : value.repeat(count)
  }
  if (value instanceof Content) {
    if (count === 1) return value
    budget.allocate(count)
    return sequenceElement.create({children: new Array<Content>(count).fill(value)})
  }
  budget.allocate(value.length * count)
  return Array.from({length: value.length * count}, (_, index) => value[index % value.length])
}

/** What a block does with two values in a row. */
export function join(left: Value, right: Value, budget: Budget): Value {
  const result = concatenate(left, right, budget)
  return result === undefined ? fail(`${typeName(left)} and ${typeName(right)} do not join`, {ruleId}) : result
}

function concatenate(left: Value, right: Value, budget: Budget): Value | undefined {
  if (left === null) return right
  if (right === null) return left
  const [a, b] = [toText(left), toText(right)]
  if (a !== undefined && b !== undefined) return joinText(a, b, budget)
  if (left instanceof Content || right instanceof Content) {
    const [first, second] = [toContent(left), toContent(right)]
    return first && second && joinContent(first, second, budget)
  }
  if (isArray(left) && isArray(right)) {
    budget.checkItems(left.length + right.length)
    budget.spend((left.length + right.length) / 8)
    return left.concat(right)
  }
  if (isDictionary(left) && isDictionary(right)) {
    budget.allocate(left.size + right.size)
    const result = new Map(left)
    for (const [key, value] of right) result.set(key, value)
    return result
  }
  if (left instanceof Uint8Array && right instanceof Uint8Array) {
    budget.allocateText(left.length + right.length)
    const result = new Uint8Array(left.length + right.length)
    result.set(left)
    result.set(right, left.length)
    return result
  }
  return left instanceof Arguments ? left.operate('+', right) : undefined
}

/** A sequence on either side is spliced in, and the first one lends the result its label. */
function joinContent(left: Content, right: Content, budget: Budget): Content {
  const [first, second] = [partsOf(left), partsOf(right)]
  budget.checkItems(first.length + second.length)
  budget.spend((first.length + second.length) / 8)
  const children = first.concat(second)
  if (left.is(sequenceElement)) return left.with({children})
  return right.is(sequenceElement) ? right.with({children}) : sequenceElement.create({children})
}

export function partsOf(content: Content): readonly Content[] {
  return content.is(sequenceElement) ? content.fields.children : [content]
}

export function isTextPattern(value: Value): value is TextPattern {
  return value instanceof ObjectValue && 'firstMatch' in value
}

/** Typst's `in`. */
export function contains(container: Value, item: Value, budget: Budget): boolean {
  if (isArray(container)) {
    budget.spend(container.length / 4)
    return container.some((it) => equals(it, item))
  }
  if (typeof container === 'string') payForReading(container)
  if (typeof item === 'string') {
    payForReading(item)
    if (typeof container === 'string') return findText(container, item, 0, budget) >= 0
    if (isDictionary(container)) return container.has(item)
    if (container instanceof Module) return container.scope.get(item) !== undefined
  }
  if (typeof container === 'string' && isTextPattern(item)) return item.firstMatch(container) !== undefined
  return fail(`\`in\` cannot look for ${typeName(item)} in ${typeName(container)}`, {ruleId})
}
