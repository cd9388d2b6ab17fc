import type {Call} from '../engine/engine.js'
import type {Args} from './args.js'
import type {Cast} from './cast.js'

export type ParameterKind =
  'required' | 'optional' | 'named' | 'variadic' | 'remaining' | 'setting' | 'synthesized' | 'external'

export interface ParameterOptions<T> {
  /** Read the argument in a way of its own, or give nothing if it is absent. */
  parse?(args: Args, call: Call): T | undefined
  /** Combine a setting with the one around it, where it would otherwise replace it. It must be idempotent on elements that store it. */
  fold?(inner: T, outer: T): T
  /** A setting that is given by position, and found by its type. `'or-named'` takes it by name too. */
  readonly positional?: boolean | 'or-named'
  /** A setting that lives only in styles, never on an element, as those of `text` and `page` do. */
  readonly stylesOnly?: boolean
  /** Documents can neither give nor read it. */
  readonly hidden?: boolean
}

/** A declared parameter of a function, or field of an element. `Always` is whether it always has a value. */
export interface Parameter<T = unknown, Always extends boolean = boolean> extends ParameterOptions<T> {
  readonly kind: ParameterKind
  readonly cast: Cast<T>
  readonly fallback: T | undefined
  readonly always: Always
}

export type Parameters = Readonly<Record<string, Parameter>>

type TypeOf<P> = P extends Parameter<infer T> ? T : never
type Flat<T> = {[K in keyof T]: T[K]} & {}

/** The values that a list of parameters gives. */
export type ValuesOf<P> = Flat<
  {readonly [K in keyof P as P[K] extends {always: true} ? K : never]: TypeOf<P[K]>} & {
    readonly [K in keyof P as P[K] extends {always: true} ? never : K]?: TypeOf<P[K]> | undefined
  }
>

/** `bodyIndent` in TypeScript is `body-indent` in Typst. */
export function typstName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

/** Take a parameter's argument, or nothing if it is absent. */
export function readArgument<T>(parameter: Parameter<T>, name: string, args: Args, call: Call): T | undefined {
  const {kind, cast, positional} = parameter
  if (parameter.parse) return parameter.parse(args, call)
  if (kind === 'required') return args.expect(name, cast)
  if (kind === 'optional') return args.eat(cast)
  if (positional === true) return args.find(cast)
  const value = args.named(name, cast)
  return value === undefined && positional ? args.find(cast) : value
}
