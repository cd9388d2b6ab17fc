import type {Nodes, RootContent} from 'mdast'
import type {TypstExpression, TypstMathContent} from 'mdast-typst'
import {type Source, Span} from '../engine/span.js'
import type {Content} from '../values/content.js'
import type {Run} from './frame.js'
import {FunctionScope} from './scopes.js'

/** Compiled markup or math. What has no code in it is content already. */
export type Piece = Content | Run

/** Another markup language that holds Typst code, as Markdown does. */
export interface Dialect {
  /** Compile the children of a root or of a content block. */
  markup(nodes: readonly RootContent[], parent: Nodes, compiler: Compiler): Piece
}

/** The compilers of the three modes. They call each other through this, so that their files need not import each other. */
export interface Grammar {
  expression(node: TypstExpression, compiler: Compiler): Run
  markup(nodes: readonly RootContent[], parent: Nodes, compiler: Compiler): Piece
  math(nodes: readonly TypstMathContent[], parent: Nodes, compiler: Compiler): Piece
}

export interface CompilerOptions {
  readonly source: Source
  /** The names of the `scope` option. */
  readonly hostNames: ReadonlySet<string>
  readonly dialect?: Dialect | undefined
  /** The span of every node, for source that is in no file. */
  readonly fixedSpan?: Span | undefined
}

/** The state of compiling one syntax tree to closures. */
export class Compiler {
  scope = new FunctionScope(undefined)
  /** How many assignments and mutating calls have been compiled. */
  mutations = 0
  /** The expressions compiled since the innermost `metered` began. */
  private size = 0

  constructor(
    private readonly grammar: Grammar,
    readonly options: CompilerOptions
  ) {}

  /** Ask once for each node, as spans compare by identity. */
  span({position}: Pick<Nodes, 'position'>): Span {
    const {fixedSpan, source} = this.options
    return fixedSpan ?? new Span(source, position?.start.offset ?? 0, position?.end.offset ?? 0)
  }

  expression(node: TypstExpression): Run {
    this.size++
    return this.grammar.expression(node, this)
  }

  /** Charge the budget for a piece of code by its size, each time that it runs. Metered code inside it pays for itself. */
  metered(compile: () => Run): Run {
    const outer = this.size
    this.size = 0
    const run = compile()
    const steps = this.size / 2
    this.size = outer
    // Calls and loops pay for small bodies themselves.
    if (steps <= 4) return run
    return (frame) => {
      frame.engine.budget.spend(steps)
      return run(frame)
    }
  }

  markup(nodes: readonly RootContent[], parent: Nodes): Piece {
    return (this.options.dialect ?? this.grammar).markup(nodes, parent, this)
  }

  math(nodes: readonly TypstMathContent[], parent: Nodes): Piece {
    return this.grammar.math(nodes, parent, this)
  }

  /** Compile the inside of a function. */
  inFunction<T>(compile: (scope: FunctionScope) => T): T {
    const outer = this.scope
    this.scope = new FunctionScope(outer)
    const result = compile(this.scope)
    this.scope = outer
    return result
  }
}

export function toRun(piece: Piece): Run {
  return typeof piece === 'function' ? piece : () => piece
}
