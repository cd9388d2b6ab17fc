// What can be assigned to: a variable, or an item of a collection in one. Collections are copied on the first write.
import type {TypstCall, TypstExpression} from 'mdast-typst'
import {int, str} from '../declare/casts.js'
import {fail, placed} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import type {Args} from '../values/args.js'
import {isArray, isDictionary, typeName, typeOf, type Value} from '../values/value.js'
import {compileArguments} from './arguments.js'
import type {Compiler} from './compiler.js'
import {expectKey} from './field.js'
import type {Frame, Ownership} from './frame.js'
import {compileIdentifier} from './identifier.js'
import {settle} from './scopes.js'

type Collection = (Value | undefined)[] | Map<string, Value>

const ruleId = 'invalid-assignment'
export const accessorNames: ReadonlySet<string> = new Set(['at', 'first', 'last'])

export class Place {
  constructor(
    private readonly frame: Frame,
    /** The slot of the variable that it is in. */
    private readonly slot: number,
    private readonly holder: Collection,
    private readonly key: number | string
  ) {}

  get(): Value {
    const {holder, key} = this
    return (holder instanceof Map ? holder.get(String(key)) : holder[Number(key)]) ?? null
  }

  set(value: Value): void {
    const {holder, key} = this
    if (holder instanceof Map) holder.set(String(key), value)
    else holder[Number(key)] = value
  }

  /** The array or dictionary here, copied first unless this place alone has it. */
  own(): Value[] | Map<string, Value> | undefined {
    const value = this.get()
    if (!Array.isArray(value) && !(value instanceof Map)) return undefined
    const ownership = this.ownership()
    if (ownership.get(value) === this.holder) return value
    this.frame.engine.budget.spend(Array.isArray(value) ? value.length / 8 : value.size)
    const copy = Array.isArray(value) ? value.slice() : new Map(value)
    ownership.delete(value)
    ownership.set(copy, this.holder)
    this.set(copy)
    return copy
  }

  /** Give up the ownership of something that leaves the variable. */
  release(value: Value): Value {
    return release(this.frame, this.slot, value)
  }

  item(holder: Collection, key: number | string): Place {
    return new Place(this.frame, this.slot, holder, key)
  }

  private ownership(): Ownership {
    this.frame.owned ??= []
    const ownership = this.frame.owned[this.slot] ?? new Map()
    this.frame.owned[this.slot] = ownership
    return ownership
  }
}

export function release(frame: Frame, slot: number, value: Value): Value {
  if (frame.owned !== undefined && typeof value === 'object' && value !== null) frame.owned[slot]?.delete(value)
  return value
}

/** An expression that is no place still has a value. `problem` says why it cannot change. */
export class Temporary {
  constructor(
    readonly value: Value,
    private readonly problem: string,
    readonly span: Span
  ) {}

  reject(): never {
    return fail(this.problem, {span: this.span, ruleId})
  }
}

export type Access = (frame: Frame) => Place | Temporary

export function expectPlace(found: Place | Temporary): Place {
  return found instanceof Place ? found : found.reject()
}

/** With `creates`, the last step may be a key that the dictionary does not have yet. */
export function compilePlace(node: TypstExpression, compiler: Compiler, creates = false): Access {
  compiler.mutations++
  const span = compiler.span(node)
  if (node.type === 'typstParenthesized') return compilePlace(node.expression, compiler)
  if (node.type === 'typstIdentifier') {
    const variable = compiler.scope.resolve(node.name)
    const read = compileIdentifier(node, compiler)
    return (frame) => {
      const holder = variable && settle(frame, variable)
      if (holder && !holder.captured) return new Place(frame, holder.slot, frame.slots, holder.slot)
      const reason = holder ? 'comes from outside this function or context' : 'belongs to the library'
      return new Temporary(read(frame), `\`${node.name}\` ${reason}, so it cannot be changed`, span)
    }
  }
  if (node.type === 'typstFieldAccess') {
    const target = compilePlace(node.target, compiler)
    const [targetSpan, fieldSpan] = [compiler.span(node.target), compiler.span(node)]
    const {name} = node.field
    return (frame) => {
      const outer = expectPlace(target(frame))
      const holder = outer.own()
      if (!(holder instanceof Map)) {
        fail(`the fields of this ${typeName(outer.get())} cannot be changed`, {span: targetSpan, ruleId})
      }
      try {
        return outer.item(holder, creates ? name : expectKey(holder, name))
      } catch (error) {
        throw placed(error, fieldSpan)
      }
    }
  }
  if (
    node.type === 'typstCall' &&
    node.callee.type === 'typstFieldAccess' &&
    accessorNames.has(node.callee.field.name)
  ) {
    return compileAccessor(node, node.callee.target, node.callee.field.name, compiler)
  }
  const run = compiler.expression(node)
  return (frame) => new Temporary(run(frame), 'this value is in no variable, so it cannot be changed', span)
}

function compileAccessor(node: TypstCall, targetNode: TypstExpression, method: string, compiler: Compiler): Access {
  const span = compiler.span(node)
  const evaluateArguments = compileArguments(node.arguments, span, compiler).plain
  const target = compilePlace(targetNode, compiler)
  return (frame) => {
    const args = evaluateArguments(frame)
    const outer = expectPlace(target(frame))
    try {
      const holder = outer.own()
      const key = keyOf(outer.get(), method, args)
      args.finish()
      return outer.item(holder ?? [], key)
    } catch (error) {
      throw placed(error, span)
    }
  }
}

function keyOf(collection: Value, method: string, args: Args): number | string {
  if (isDictionary(collection) && method === 'at') return expectKey(collection, args.expect('key', str))
  if (!isArray(collection)) {
    const name = typeName(collection)
    const exists = typeOf(collection).members?.get(method)
    fail(exists ? `a part of this ${name} cannot be changed` : `this ${name} has no method \`${method}\``, {ruleId})
  }
  const index = method === 'at' ? args.expect('index', int) : method === 'first' ? 0 : -1
  const {length} = collection
  if (index < -length || index >= length) fail(`there is no index ${index} in an array of length ${length}`)
  return index < 0 ? index + length : index
}
