import type {Span} from './span.js'

export interface Details {
  /** Left out, it becomes the span of the nearest call, argument or element. */
  readonly span?: Span | undefined
  readonly hints?: readonly string[] | undefined
  /** A stable kebab-case name for the kind of problem. */
  readonly ruleId?: string | undefined
}

/** One call, show rule or import that was under way. */
export interface TracePoint {
  readonly description: string
  readonly span: Span
}

export interface Diagnostic extends Details {
  readonly message: string
  readonly trace?: readonly TracePoint[]
}

/** A fault in the document. Any other exception, `Pending` aside, is a bug of ours. */
export class TypstError extends Error implements Diagnostic {
  span: Span | undefined
  readonly hints: string[]
  readonly ruleId: string
  readonly trace: TracePoint[] = []
  /** Further errors that were found together with this one. */
  readonly others: Diagnostic[] = []

  constructor(message: string, {span, hints = [], ruleId = 'invalid-value'}: Details = {}) {
    super(message)
    this.span = span
    this.hints = [...hints]
    this.ruleId = ruleId
  }
}

export function fail(message: string, details?: Details): never {
  throw new TypstError(message, details)
}

/** Give a caught error a place if it has none: `catch (error) { throw placed(error, span) }`. */
export function placed(error: unknown, span: Span | undefined): unknown {
  if (error instanceof TypstError) error.span ??= span
  return error
}

/** Run an operation whose errors belong at `span`, unless they have a place of their own. */
export function at<T>(span: Span | undefined, operation: () => T): T {
  try {
    return operation()
  } catch (error) {
    throw placed(error, span)
  }
}

const TRACE_LIMIT = 20

/** Like `placed`, and notes what was under way when the error lies elsewhere. */
export function traced(error: unknown, description: string, span: Span | undefined): unknown {
  if (error instanceof TypstError && span) {
    error.span ??= span
    const isNew = !span.contains(error.span) && error.trace.at(-1)?.span !== span
    if (isNew && error.trace.length < TRACE_LIMIT) error.trace.push({description, span})
  }
  return error
}
