import type {Content} from './content.js'
import type {Func} from './func.js'
import type {Scope} from './scope.js'

/** An integer is a `number` when that is exact, else a `bigint`. It is never `-0`. */
export type Int = number | bigint
export type Dictionary = ReadonlyMap<string, Value>
export const auto: unique symbol = Symbol('auto')
export type Auto = typeof auto

/** A Typst value. `null` is `none`. No value changes once another part of the program can see it. */
export type Value = null | Auto | boolean | Int | string | Uint8Array | readonly Value[] | Dictionary | ObjectValue

export type Arithmetic = '+' | '-' | '*' | '/'

/** Each type without a JavaScript counterpart is a subclass, and overrides what it supports. */
export abstract class ObjectValue {
  abstract get type(): Type
  abstract repr(): string

  /** Asked of both operands, so a relation between two types is written once. */
  equals(other: Value): boolean {
    return this === other
  }

  /** Negative, zero or positive; nothing if the types have no order. Asked of both operands. */
  compare(_other: Value): number | undefined {
    return undefined
  }

  /** `this op other`, or `other op this` when reversed; nothing if unsupported. Asked of both operands. */
  operate(_operator: Arithmetic, _other: Value, _reversed: boolean): Value | undefined {
    return undefined
  }

  /** Unary minus. A type that has it has unary plus too. */
  negate(): Value | undefined {
    return undefined
  }

  field(_name: string): Value | undefined {
    return undefined
  }

  /** For "did you mean". */
  fieldNames(): Iterable<string> {
    return []
  }

  /** The warning for a field that only older documents use. */
  deprecation(_name: string): string | undefined {
    return undefined
  }

  /** The string that this stands for where one is expected, as a symbol does. */
  toText(): string | undefined {
    return undefined
  }

  /** The content that this stands for where content is expected. */
  toContent(): Content | undefined {
    return undefined
  }
}

/** A value whose fields are the names declared below it, as in `enum.item` and `str.len`. */
export abstract class Namespace extends ObjectValue {
  members: Scope | undefined = undefined

  override field(name: string): Value | undefined {
    return this.members?.get(name)
  }

  override fieldNames(): Iterable<string> {
    return this.members?.keys() ?? []
  }

  override deprecation(name: string): string | undefined {
    return this.members?.deprecation(name)
  }
}

/** A type. The library completes it with `defineType`. */
export class Type extends Namespace {
  construct: Func | undefined = undefined
  /** For a type some of whose values can be called, as accents among symbols can. */
  asFunction: ((value: Value) => Func | undefined) | undefined = undefined

  constructor(
    /** As in code: `str`. */
    readonly name: string,
    /** As in messages: `string`. */
    readonly longName: string = name
  ) {
    super()
  }

  get type(): Type {
    return typeType
  }

  repr(): string {
    return this === noneType || this === autoType ? `type(${this.name})` : this.name
  }
}

export const typeType = new Type('type')
export const noneType = new Type('none')
export const autoType = new Type('auto')
export const boolType = new Type('bool', 'boolean')
export const intType = new Type('int', 'integer')
export const floatType = new Type('float')
export const strType = new Type('str', 'string')
export const bytesType = new Type('bytes')
export const arrayType = new Type('array')
export const dictionaryType = new Type('dictionary')

export function typeOf(value: Value): Type {
  if (typeof value === 'string') return strType
  if (typeof value === 'object') {
    if (value === null) return noneType
    if (isArray(value)) return arrayType
    if (value instanceof ObjectValue) return value.type
    return value instanceof Uint8Array ? bytesType : dictionaryType
  }
  if (typeof value === 'boolean') return boolType
  return value === auto ? autoType : intType
}

export function typeName(value: Value): string {
  return typeOf(value).longName
}

export function isInt(value: unknown): value is Int {
  return typeof value === 'number' || typeof value === 'bigint'
}

export function isArray(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value)
}

export function isDictionary(value: Value | undefined): value is Dictionary {
  return value instanceof Map
}
