import type {Call, Context, Engine, ShowRule} from '../engine/engine.js'
import {fail, placed} from '../engine/error.js'
import type {StyleChain} from '../styles/chain.js'
import type {Args} from '../values/args.js'
import {type Behaviour, Element} from '../values/element.js'
import {Func} from '../values/func.js'
import type {Location} from '../values/location.js'
import {Module} from '../values/module.js'
import {type Parameter, type Parameters, readArgument, typstName, type ValuesOf} from '../values/parameter.js'
import {MemberScope, type Members} from '../values/scope.js'
import {isArray, isDictionary, type Type, type Value} from '../values/value.js'

export interface FunctionOptions {
  /** The names below it, such as `assert.eq`. */
  readonly members?: Members
  /** A method that changes its first argument, an array or dictionary. It is given one that it may change. */
  readonly mutates?: boolean
}

interface DeclaredParameter {
  readonly key: string
  readonly name: string
  readonly parameter: Parameter
}

/** A function of the library. */
export class NativeFunc extends Func {
  readonly mutates: boolean
  private declared: readonly DeclaredParameter[] | undefined = undefined

  constructor(
    readonly name: string,
    private readonly declaration: Parameters,
    private readonly body: (values: never, call: Call) => Value,
    {members, mutates = false}: FunctionOptions
  ) {
    super()
    this.members = members && new MemberScope(members)
    this.mutates = mutates
  }

  get parameters(): readonly DeclaredParameter[] {
    this.declared ??= Object.entries(this.declaration).map(([key, parameter]) => ({
      key,
      name: typstName(key),
      parameter
    }))
    return this.declared
  }

  parameterNames(): string[] {
    return this.parameters
      .filter(({parameter: {kind, positional}}) => kind === 'named' || (kind === 'external' && !positional))
      .map(({name}) => name)
  }

  call(args: Args, engine: Engine, context: Context): Value {
    const call = {engine, context, span: args.span}
    try {
      engine.budget.spend(4)
      if (this.mutates && !args.ownsReceiver) copyReceiver(args)
      const values: Record<string, unknown> = {}
      let takesRest = false
      for (const {key, name, parameter} of this.parameters) {
        if (parameter.kind === 'external') continue
        const value = readArgument(parameter, name, args, call)
        values[key] = value === undefined ? parameter.fallback : value
        takesRest ||= parameter.kind === 'remaining'
      }
      if (!takesRest) args.finish(this)
      const result = this.body(values as never, call)
      if (takesRest) args.finish(this)
      return result
    } catch (error) {
      throw placed(error, args.span)
    }
  }
}

function copyReceiver({values, places}: Args): void {
  const index = places.findIndex((place) => place.name === undefined)
  const receiver = values[index]
  if (isArray(receiver)) values[index] = [...receiver]
  else if (isDictionary(receiver)) values[index] = new Map(receiver)
}

/** Declare a function. A method is a member of its type whose first parameter is `self`. */
export function defineFunction<P extends Parameters>(
  name: string,
  parameters: P,
  body: (values: ValuesOf<P>, call: Call) => Value,
  options: FunctionOptions = {}
): NativeFunc {
  return new NativeFunc(name, parameters, body, options)
}

/** Declare an element. Give an `Element` in place of a name to complete one that `values/` had to start. */
export function defineElement<P extends Parameters>(
  name: string | Element,
  fields: P,
  behaviour: Behaviour<ValuesOf<P>> = {}
): Element<ValuesOf<P>> {
  const element = typeof name === 'string' ? new Element(name) : name
  return element.declare(fields, {...element.behaviour, ...behaviour}) as Element<ValuesOf<P>>
}

/** Give a type its constructor, and its methods and constants. */
export function defineType(type: Type, {construct, members = []}: {construct?: Func; members?: Members}): Type {
  type.construct = construct
  type.members = new MemberScope(members)
  return type
}

export function defineModule(name: string, members: Members): Module {
  return new Module(name, new MemberScope(members))
}

/** An entry for a target's `showRules`. */
export function showRule<F extends object>(element: Element<F>, rule: ShowRule<F>): [Element, ShowRule] {
  return [element, rule]
}

function needsContext(): never {
  return fail('this depends on where it stands in the document', {
    ruleId: 'needs-context',
    hints: ['put `context` before the whole expression that uses it']
  })
}

export function contextStyles({context}: Pick<Call, 'context'>): StyleChain {
  return context.styles ?? needsContext()
}

export function contextLocation({context}: Pick<Call, 'context'>): Location {
  return context.location ?? needsContext()
}

/** Fail outside `context` and show rules. */
export function requireContext({context}: Pick<Call, 'context'>): void {
  if (!context.location && !context.styles) needsContext()
}
