import type {TypstClosure, TypstContext, TypstExpression} from 'mdast-typst'
import {anything} from '../declare/casts.js'
import type {Context, Engine} from '../engine/engine.js'
import type {Span} from '../engine/span.js'
import {contextElement} from '../library/introspection/context.js'
import {type Args, Arguments} from '../values/args.js'
import {equals} from '../values/equality.js'
import {Func} from '../values/func.js'
import type {Value} from '../values/value.js'
import type {Compiler} from './compiler.js'
import {Frame, type Run, rejectFlow} from './frame.js'
import {type Bind, compileBinding} from './pattern.js'
import {type FunctionScope, readVariable} from './scopes.js'

const STEPS_PER_CALL = 4
const nothing: readonly never[] = []

interface ParameterCode {
  readonly kind: 'positional' | 'named' | 'sink'
  readonly name: string
  readonly bind: Bind | undefined
}

/** What all closures of one piece of source share. It compares by identity. */
export class ClosureCode {
  readonly positionalCount: number

  constructor(
    readonly name: string,
    readonly span: Span,
    readonly scope: FunctionScope,
    /** The slot in which a named function finds itself, or -1. */
    readonly selfSlot: number,
    readonly parameters: readonly ParameterCode[],
    readonly body: Run
  ) {
    this.positionalCount = parameters.filter((parameter) => parameter.kind === 'positional').length
  }
}

/** A function that a document defines. */
export class Closure extends Func {
  readonly name: string

  constructor(
    readonly code: ClosureCode,
    readonly captured: readonly (Value | undefined)[],
    /** The defaults of the named parameters, in order. */
    readonly defaults: readonly Value[]
  ) {
    super()
    this.name = code.name
    this.span = code.span
  }

  call(args: Args, engine: Engine, context: Context): Value {
    const {code} = this
    const {runtime, budget} = engine
    budget.spend(STEPS_PER_CALL)
    if (runtime.callDepth >= budget.limits.callDepth) budget.exceed('callDepth', 'too many calls are nested')
    const frame = new Frame(engine, context, new Array(code.scope.slotCount), this.captured)
    if (code.selfSlot >= 0) frame.slots[code.selfSlot] = this
    this.bindArguments(args, frame)
    runtime.callDepth++
    try {
      const result = code.body(frame)
      const {flow} = frame
      if (flow === undefined) return result
      return flow.kind !== 'return' ? rejectFlow(flow) : flow.value === undefined ? result : flow.value
    } finally {
      runtime.callDepth--
    }
  }

  parameterNames(): string[] {
    return this.code.parameters.filter(({kind}) => kind === 'named').map(({name}) => name)
  }

  /** Closures of the same source that captured equal values cannot be told apart. */
  override equals(other: Value): boolean {
    if (this === other) return true
    if (!(other instanceof Closure) || other.code !== this.code || !equals(this.defaults, other.defaults)) return false
    return this.captured.every(
      (value, index) => value === other.captured[index] || equals(value ?? null, other.captured[index] ?? null)
    )
  }

  private bindArguments(args: Args, frame: Frame): void {
    const {parameters, positionalCount} = this.code
    let [positional, named] = [0, 0]
    let sink: ParameterCode | undefined
    let spare = nothing as Arguments['items']
    for (const parameter of parameters) {
      const {kind, name, bind} = parameter
      if (kind === 'positional') {
        const value = args.next()
        positional++
        bind?.(frame, value === undefined ? args.missing(name) : value)
      } else if (kind === 'named') {
        const value = args.named(name, anything)
        bind?.(frame, value === undefined ? this.defaults[named] : value)
        named++
      } else {
        sink = parameter
        spare = args.takePositional(args.count() - (positionalCount - positional))
      }
    }
    if (sink) {
      const {items} = args.rest()
      sink.bind?.(frame, new Arguments(items.length === 0 ? spare : [...items, ...spare]))
    } else args.finish(this)
  }
}

function instantiate(code: ClosureCode, defaults: readonly Run[]): (frame: Frame) => Closure {
  const {captures} = code.scope
  return (frame) => {
    frame.engine.budget.spend(16 + captures.length)
    const values = defaults.length === 0 ? nothing : defaults.map((run) => run(frame))
    return new Closure(code, captures.length === 0 ? nothing : captures.map((it) => readVariable(frame, it)), values)
  }
}

export function compileClosure(node: TypstClosure, compiler: Compiler): Run {
  const {children} = node.parameters
  const defaults = children.flatMap((child) =>
    child.type === 'typstNamed' ? compiler.expression(child.expression) : []
  )
  const code = compiler.inFunction((scope) => {
    const selfSlot = node.name ? scope.declare(node.name.name).slot : -1
    const parameters = children.map((child): ParameterCode => {
      if (child.type === 'typstNamed')
        return {kind: 'named', name: child.name.name, bind: compileBinding(child.name, compiler)}
      if (child.type === 'typstSink')
        return {kind: 'sink', name: '', bind: child.target && compileBinding(child.target, compiler)}
      return {
        kind: 'positional',
        name: child.type === 'typstIdentifier' ? child.name : '_',
        bind: compileBinding(child, compiler)
      }
    })
    const body = compiler.metered(() => compiler.expression(node.body))
    return new ClosureCode(node.name?.name ?? '', compiler.span(node.parameters), scope, selfSlot, parameters, body)
  })
  return instantiate(code, defaults)
}

export function compileContext(node: TypstContext, compiler: Compiler): Run {
  const span = compiler.span(node)
  const thunk = compileThunk(node.body, compiler)
  return (frame) => contextElement.create({func: thunk(frame)}, span)
}

function compileThunk(body: TypstExpression, compiler: Compiler): (frame: Frame) => Closure {
  const code = compiler.inFunction(
    (scope) =>
      new ClosureCode(
        '',
        compiler.span(body),
        scope,
        -1,
        [],
        compiler.metered(() => compiler.expression(body))
      )
  )
  return instantiate(code, nothing)
}
