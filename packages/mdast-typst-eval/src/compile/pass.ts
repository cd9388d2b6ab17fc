import {type Diagnostic, TypstError} from '../engine/error.js'
import {LimitError} from '../engine/limits.js'
import type {Span} from '../engine/span.js'
import type {Introspector} from '../introspect/introspector.js'
import type {Property} from '../values/styles.js'
import {Comparer} from './identical.js'

/** A question that the document asked about itself, and the answer or error that it got. */
export interface Reading {
  readonly read: (introspector: Introspector) => unknown
  readonly outcome: unknown
  readonly subject: string
  readonly span: Span | undefined
}

/** What one pass of introspection gathers. */
export class Pass {
  readonly readings: Reading[] = []
  readonly errors: TypstError[] = []
  readonly warnings: Diagnostic[] = []
  readonly rootStyles: Property[] = []
  /** Compares what an earlier pass had with what this one has. */
  readonly comparer = new Comparer()
  /** Whether it left out blocks, and so cannot be the last. */
  isPartial = false

  constructor(
    readonly introspector: Introspector,
    readonly maySurvey = false
  ) {}

  /** Whether a question of an earlier pass gets the same answer now. */
  confirms({read, outcome}: Reading): boolean {
    try {
      return this.comparer.identical(outcome, read(this.introspector))
    } catch (error) {
      if (!(error instanceof TypstError) || error instanceof LimitError) throw error
      return outcome instanceof TypstError && outcome.message === error.message
    }
  }
}
