import type {Root, RootContent} from 'mdast'
import type {TypstDiagnostic, TypstExpression, TypstMathContent} from 'mdast-typst'
import type {Context, Engine} from '../engine/engine.js'
import {type Diagnostic, TypstError} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {equationElement} from '../library/math/equation.js'
import type {Dictionary, Value} from '../values/value.js'
import {compileStatements} from './block.js'
import {Compiler, type CompilerOptions, type Grammar, toRun} from './compiler.js'
import {compileExpression} from './expression.js'
import {Frame, type Run, rejectFlow} from './frame.js'
import {scopeOf} from './import.js'
import {compileMarkup} from './markup.js'
import {compileMath} from './math.js'
import type {FunctionScope} from './scopes.js'
import {build} from './sequence.js'

export type Mode = 'markup' | 'code' | 'math'

const grammar: Grammar = {expression: compileExpression, markup: compileMarkup, math: compileMath}

/** A compiled file, or the compiled text of an `eval`. It keeps nothing of the engine, so documents can share it. */
export class Program {
  private readonly body: Run
  private readonly scope: FunctionScope
  private readonly warnings: readonly Diagnostic[]

  /** `names` are variables whose values `run` is given. It fails if the tree has a syntax error. */
  constructor(tree: Root, mode: Mode, options: CompilerOptions, names: Iterable<string> = []) {
    const compiler = new Compiler(grammar, options)
    const problems = tree.data?.typstErrors ?? []
    const describe = (problem: TypstDiagnostic): Diagnostic => ({...problem, span: compiler.span(problem)})
    const [first, ...others] = problems.filter((problem) => problem.fatal).map(describe)
    if (first) {
      const error = new TypstError(first.message, first)
      error.others.push(...others.slice(0, 100))
      throw error
    }
    this.warnings = problems.map(describe)
    for (const name of names) compiler.scope.declare(name)
    this.body = compileRoot(tree, mode, compiler)
    this.scope = compiler.scope
  }

  /** The program's value, and a way to list the names that it defined. */
  run(engine: Engine, context: Context, given: Iterable<Value> = []): {value: Value; bindings(): Dictionary} {
    for (const warning of this.warnings) engine.warn(warning.message, warning)
    const frame = new Frame(engine, context, [...given], [])
    frame.slots.length = this.scope.slotCount
    const value = this.body(frame)
    if (frame.flow) rejectFlow(frame.flow)
    return {value, bindings: () => this.bindings(frame)}
  }

  private bindings({slots}: Frame): Dictionary {
    const bindings = new Map<string, Value>()
    for (const {wildcard, names} of this.scope.layers) {
      const imported = wildcard && slots[wildcard.slot]
      const scope = imported === undefined ? undefined : scopeOf(imported)
      for (const name of scope?.keys() ?? []) bindings.set(name, scope?.get(name) ?? null)
      for (const [name, {slot}] of [...(wildcard?.variables ?? []), ...names]) {
        const value = slots[slot]
        if (value !== undefined) bindings.set(name, value)
      }
    }
    return bindings
  }
}

function compileRoot(tree: Root, mode: Mode, compiler: Compiler): Run {
  if (mode === 'markup') return toRun(compiler.markup(tree.children, tree))
  // The parser gives a root the children of its mode.
  const children: readonly RootContent[] = tree.children.filter((child) => child.type !== 'typstComment')
  if (mode === 'code') return compileStatements(children as TypstExpression[], compiler)
  const span: Span = compiler.span(tree)
  const body = compiler.math(children as TypstMathContent[], tree)
  return toRun(build([body], (content) => equationElement.create({block: false, body: content}, span)))
}
