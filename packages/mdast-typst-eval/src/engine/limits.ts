import {TypstError} from './error.js'

/** Bounds on what one document may cost. */
export interface Limits {
  /** Bytes in one file that is read. */
  inputSize: number
  /** Depth of nested syntax, data and content. */
  nesting: number
  /** Function calls under way at once. */
  callDepth: number
  /** Steps of work in the evaluation, and in each pass after it: loop turns, calls, elements, items and characters. */
  work: number
  /** Items in one array, dictionary or sequence; a string or bytes may be 16 times as long. */
  valueSize: number
  /** Characters of output. */
  outputSize: number
  /** Pages that the layout stage makes. */
  pages: number
}

export const defaultLimits: Readonly<Limits> = {
  inputSize: 64_000_000,
  nesting: 256,
  callDepth: 80,
  work: 100_000_000,
  valueSize: 4_000_000,
  outputSize: 200_000_000,
  pages: 10_000
}

const CHARACTERS_PER_ITEM = 16

/** An error that ends the run at once, where others wait for introspection to settle. */
export class LimitError extends TypstError {}

/** Counts a run's costs against its limits. */
export class Budget {
  private remaining: number
  private written = 0

  constructor(readonly limits: Readonly<Limits>) {
    this.remaining = limits.work
  }

  get spent(): number {
    return this.limits.work - this.remaining
  }

  /** One step is about 50 ns, or 8 bytes that are kept. Call it before the work is done. */
  spend(steps: number): void {
    this.remaining -= steps
    if (this.remaining < 0) this.exceed('work', 'the document does too much work')
  }

  /** Call before making a collection of this many items. It also spends the work. */
  allocate(items: number): void {
    this.checkItems(items)
    this.spend(items)
  }

  checkItems(items: number): void {
    if (items > this.limits.valueSize) this.exceed('valueSize', `a value of ${items} items is too large`)
  }

  /** Call before making a string or bytes of this length. It also spends the work. */
  allocateText(length: number): void {
    this.checkText(length)
    this.spend(length / 8)
  }

  checkText(length: number): void {
    if (length > this.limits.valueSize * CHARACTERS_PER_ITEM) {
      this.exceed('valueSize', `a text of ${length} characters is too large`)
    }
  }

  /** Count characters that the current pass writes. */
  write(characters: number): void {
    this.written += characters
    if (this.written > this.limits.outputSize) this.exceed('outputSize', 'the output is too large')
  }

  /** Passes are few, and one's work is dropped before the next, so each has the whole budget. */
  startPass(): void {
    this.remaining = this.limits.work
    this.written = 0
  }

  exceed(limit: keyof Limits, problem: string): never {
    throw new LimitError(`${problem} (\`limits.${limit}\` is ${this.limits[limit]})`, {
      ruleId: 'limit',
      hints: [`look for an endless loop or rule; if the document is right, raise \`limits.${limit}\``]
    })
  }
}

let running: Budget | undefined
let walkDepth = 0

/** The budget of the run under way, for operations on values that are handed no engine. Runs are synchronous. */
export function currentBudget(): Budget {
  return running ?? new Budget(defaultLimits)
}

export function withBudget<T>(budget: Budget, run: () => T): T {
  const outer = running
  running = budget
  try {
    return run()
  } finally {
    running = outer
  }
}

/**
 * Go one level into a value. A value may hold one array twice, level upon level, so it can be far larger to walk than
 * it was to make. Content nests through sequences and styles too, so it may be deeper than its markup.
 */
export function descend<A, B, T>(steps: number, walk: (first: A, second: B) => T, first: A, second: B): T {
  const budget = currentBudget()
  budget.spend(steps)
  if (walkDepth >= 4 * budget.limits.nesting) budget.exceed('nesting', 'a value is nested too deeply')
  walkDepth++
  try {
    return walk(first, second)
  } finally {
    walkDepth--
  }
}
