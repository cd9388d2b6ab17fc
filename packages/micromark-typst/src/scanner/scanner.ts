import {Kind} from './kind.js'
import {type Problem, tooDeep} from './problems.js'

export interface ScanOptions {
  /** Whether `#callee: [body]` is a call. Default: `true`. */
  announcements?: boolean | null | undefined
  /** How deeply brackets, items and expressions may nest. Default: 256. */
  maxDepth?: number | null | undefined
}

/**
 * The records of a scan, children before their parent. The leaves cover the scanned text without gaps; only an error
 * can be empty.
 */
export interface Scan {
  readonly text: string
  readonly count: number
  kindOf(record: number): Kind
  startOf(record: number): number
  endOf(record: number): number
  /** A parent's descendants are the records from this one up to the parent. For a leaf, the leaf itself. */
  firstOf(record: number): number
  problemOf(record: number): Problem | undefined
}

/** What a line ending does to the expression being read. */
export enum Newlines {
  Continue,
  Stop,
  /** Stop, unless the next line starts with `else` or a dot. */
  StopUnlessContinued
}

const WIDTH = 5
/** A chain such as `a + b + c` deepens the tree without nesting, and may be this many times longer than the limit. */
const CHAIN_ALLOWANCE = 4
/** Deeper than this, the scanner itself could run out of stack. */
const DEPTH_CEILING = 1000

/** The state of a scan: the records so far, and one token of lookahead for code and math. */
export class Scanner implements Scan {
  readonly text: string
  readonly announcements: boolean
  readonly maxDepth: number
  /** Reads the inside of a content block, when that is not Typst's markup. */
  readContent: ((scanner: Scanner) => void) | undefined = undefined
  count = 0
  /** Where the last record ends. */
  position = 0
  /** The furthest position that was given up again. */
  reached = 0
  depth = 0
  /** Set once the nesting limit has swallowed the rest of the text, after which further errors are noise. */
  abandoned = false
  /** The offsets of brackets after an announcement's colon that never close, and so are text. */
  readonly unannounced = new Set<number>()
  openAnnouncements = 0

  inMath = false
  newlines = Newlines.Continue
  /** The next token, or `End` if a line ending before it stops the expression. */
  kind = Kind.End
  /** The next token regardless of line endings. */
  actualKind = Kind.End
  start = 0
  end = 0
  problem: Problem | undefined = undefined
  /** Whether trivia stands before the next token. */
  spaced = false
  /** The most line endings in any one run of white space, in the trivia last skipped. */
  lineEndings = 0

  private records: Int32Array
  private readonly problems = new Map<number, Problem>()

  constructor(text: string, options: ScanOptions, expectedRecords = 16 + (text.length >> 3)) {
    this.text = text
    this.announcements = options.announcements ?? true
    this.maxDepth = Math.min(options.maxDepth ?? 256, DEPTH_CEILING)
    this.records = new Int32Array(WIDTH * expectedRecords)
  }

  kindOf(record: number): Kind {
    return this.records[record * WIDTH]
  }

  startOf(record: number): number {
    return this.records[record * WIDTH + 1]
  }

  endOf(record: number): number {
    return this.records[record * WIDTH + 2]
  }

  firstOf(record: number): number {
    return this.records[record * WIDTH + 3]
  }

  problemOf(record: number): Problem | undefined {
    return this.kindOf(record) === Kind.Error ? this.problems.get(record) : undefined
  }

  /** Record the text from `position` to `end`. */
  leaf(kind: Kind, end: number): void {
    this.push(kind, this.position, end, this.count, 0)
    this.position = end
  }

  error(problem: Problem, end: number): void {
    if (this.abandoned) return
    this.problems.set(this.count, problem)
    this.leaf(Kind.Error, end)
  }

  /** Report something absent, unless an error just before explains it. */
  lack(problem: Problem): void {
    if (this.count === 0 || this.kindOf(this.count - 1) !== Kind.Error) this.error(problem, this.position)
  }

  /** Turn an earlier leaf into an error. */
  blame(record: number, problem: Problem): void {
    if (this.abandoned) return
    this.records[record * WIDTH] = Kind.Error
    this.problems.set(record, problem)
  }

  /** Make the records from `first` on the children of a new one. */
  wrap(kind: Kind, first: number): void {
    if (first >= this.count) return
    const start = this.startOf(first)
    const end = this.position
    if (start === end) return
    let height = 0
    for (let child = this.count - 1; child >= first; child = this.firstOf(child) - 1) {
      height = Math.max(height, this.records[child * WIDTH + 4] + 1)
    }
    if (height <= this.maxDepth * CHAIN_ALLOWANCE || this.abandoned) {
      this.push(kind, start, end, first, height)
    } else {
      this.rewind(first, start)
      this.error(tooDeep(this.maxDepth * CHAIN_ALLOWANCE), end)
    }
  }

  rewind(count: number, position: number): void {
    this.reached = Math.max(this.reached, this.position)
    this.count = count
    this.position = position
  }

  /** Go one level deeper, to be undone by `depth--`. At the limit, the rest of the text becomes an error instead. */
  descend(): boolean {
    if (this.depth < this.maxDepth) {
      this.depth++
      return true
    }
    this.abandon(tooDeep(this.maxDepth))
    return false
  }

  abandon(problem: Problem): void {
    this.error(problem, this.text.length)
    this.abandoned = true
    this.start = this.end = this.position
    this.kind = this.actualKind = Kind.End
  }

  private push(kind: Kind, start: number, end: number, first: number, height: number): void {
    const at = this.count++ * WIDTH
    if (at === this.records.length) {
      const grown = new Int32Array(at * 2)
      grown.set(this.records)
      this.records = grown
    }
    const {records} = this
    records[at] = kind
    records[at + 1] = start
    records[at + 2] = end
    records[at + 3] = first
    records[at + 4] = height
  }
}
