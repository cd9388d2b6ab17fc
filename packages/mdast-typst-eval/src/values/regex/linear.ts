// An engine that takes each branch of a pattern at most once at each offset, and so runs in linear time.
import type {Budget} from '../../engine/limits.js'
import {isAnchored, type Match, matchesEmpty, type RegexNode, type RegexTree, type Search} from './tree.js'

const INSTRUCTIONS_PER_CHARGE = 2
const CHARGE_INTERVAL = 1 << 16

/** A set or an assertion, tested at one offset. */
class Probe {
  private readonly pattern: RegExp
  /** For ASCII characters: 1 inside the set, -1 outside, 0 not yet known. */
  private readonly known = new Int8Array(128)

  constructor(source: string, flags: string) {
    this.pattern = new RegExp(source, `${flags}y`)
  }

  holds(text: string, offset: number): boolean {
    this.pattern.lastIndex = offset
    return this.pattern.test(text)
  }

  /** The offset after the character, or -1 if it is not in the set. */
  consume(text: string, offset: number, budget: Budget): number {
    const code = text.charCodeAt(offset)
    if (!(code < 128)) {
      budget.spend(1)
      return this.holds(text, offset) ? this.pattern.lastIndex : -1
    }
    this.known[code] ||= this.holds(text, offset) ? 1 : -1
    return this.known[code] > 0 ? offset + 1 : -1
  }
}

/** One shape for all kinds keeps the loop fast. `next` and `other` are indices into the program. */
interface Instruction {
  readonly kind: 'set' | 'assertion' | 'branch' | 'save' | 'match'
  readonly probe: Probe | undefined
  /** The slot that a `save` writes, or the number of a branch. */
  readonly index: number
  next: number
  other: number
}

/** The sets that a match's first character is in. */
function firstSets(node: RegexNode): string[] {
  if ('source' in node) return node.kind === 'set' ? [node.source] : []
  if ('body' in node) return firstSets(node.body)
  const solid = node.kind === 'sequence' ? node.parts.findIndex((part) => !matchesEmpty(part)) : -1
  return (solid < 0 ? node.parts : node.parts.slice(0, solid + 1)).flatMap(firstSets)
}

export class LinearEngine {
  readonly program: Instruction[] = []
  readonly entry: number
  readonly isAnchored: boolean
  /** Finds the next offset at which a match could start. */
  readonly opening: RegExp | undefined
  branches = 0
  private readonly probes = new Map<string, Probe>()

  constructor(readonly tree: RegexTree) {
    const {root, flags} = tree
    this.entry = this.compile(root, this.emit('match', -1))
    this.isAnchored = isAnchored(root)
    const sets = flags && !this.isAnchored && !matchesEmpty(root) ? [...new Set(firstSets(root))] : []
    this.opening = sets.length > 0 && sets.length < 64 ? new RegExp(`(?=${sets.join('|')})`, `g${flags}`) : undefined
  }

  searcher(text: string, budget: Budget): Search {
    const run = new Run(this, text, budget)
    return (from) => run.search(from)
  }

  private emit(kind: Instruction['kind'], next: number, index = 0, probe?: Probe): number {
    return this.program.push({kind, probe, index, next, other: -1}) - 1
  }

  private branch(): number {
    return this.emit('branch', -1, this.branches++)
  }

  private connect(branch: number, inside: number, outside: number, prefersInside: boolean): number {
    this.program[branch].next = prefersInside ? inside : outside
    this.program[branch].other = prefersInside ? outside : inside
    return branch
  }

  private probe(source: string, flags: string): Probe {
    const key = `${flags}/${source}`
    const probe = this.probes.get(key) ?? new Probe(source, flags)
    this.probes.set(key, probe)
    return probe
  }

  /** Emit a node that goes on at `next`, and give its entry. */
  private compile(node: RegexNode, next: number): number {
    if ('source' in node) {
      return this.emit(
        node.kind,
        next,
        0,
        this.probe(node.source, node.kind === 'set' && node.ignoresCase ? 'iu' : 'u')
      )
    }
    if ('parts' in node) {
      if (node.kind === 'sequence') return node.parts.reduceRight((rest, part) => this.compile(part, rest), next)
      const entries = node.parts.map((part) => this.compile(part, next))
      return entries.reduceRight((rest, entry) => this.connect(this.branch(), entry, rest, true))
    }
    if (node.kind === 'group') {
      return this.emit('save', this.compile(node.body, this.emit('save', next, node.index * 2 + 1)), node.index * 2)
    }
    const {min, max, isGreedy, body} = node
    let entry = next
    if (Number.isFinite(max)) {
      for (let turn = min; turn < max; turn++)
        entry = this.connect(this.branch(), this.compile(body, entry), next, isGreedy)
    } else {
      const again = this.branch()
      entry = this.compile(body, again)
      this.connect(again, entry, next, isGreedy)
      if (min === 0) entry = matchesEmpty(body) ? this.connect(this.branch(), entry, next, isGreedy) : again
    }
    for (let turn = Number.isFinite(max) ? 0 : 1; turn < min; turn++) entry = this.compile(body, entry)
    return entry
  }
}

/** The searches in one text. A branch that was taken at an offset failed there, so later searches skip it too. */
class Run {
  /** A row of bits for each offset from `base` on, with one bit for each branch. */
  private taken = new Uint8Array(64)
  private base = -1
  private readonly rowSize: number
  private readonly slots: number[]
  /** Pairs: an instruction and an offset to try, or the complement of a slot and the value to put back. */
  private readonly stack: number[] = []

  constructor(
    private readonly engine: LinearEngine,
    private readonly text: string,
    private readonly budget: Budget
  ) {
    this.rowSize = Math.ceil(engine.branches / 8)
    this.slots = new Array<number>(engine.tree.groups * 2)
  }

  search(from: number): Match | undefined {
    const {text, slots, rowSize, engine, budget} = this
    budget.spend(4 + slots.length)
    slots.fill(-1)
    // The previous match took branches at its end that did not fail.
    if (this.base >= 0) this.taken.fill(0, (from - this.base) * rowSize, (from - this.base + 1) * rowSize)
    for (let start = from; start <= (engine.isAnchored ? 0 : text.length); ) {
      if (engine.opening) {
        engine.opening.lastIndex = start
        const found = engine.opening.test(text) ? engine.opening.lastIndex : text.length
        budget.spend(1 + (found - start) / 16)
        start = found
      }
      if (this.base < 0) this.base = start
      const end = this.matchAt(start)
      if (end >= 0) return {start, end, captures: this.captures()}
      start += (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1
    }
    return undefined
  }

  private captures(): (string | null)[] {
    const {text, slots} = this
    const captures: (string | null)[] = []
    for (let slot = 0; slot < slots.length; slot += 2) {
      captures.push(slots[slot] < 0 ? null : text.slice(slots[slot], slots[slot + 1]))
    }
    return captures
  }

  /** Note a branch at an offset, and say whether that is new. */
  private take(branch: number, offset: number): boolean {
    const index = (offset - this.base) * this.rowSize + (branch >> 3)
    if (index >= this.taken.length) {
      this.budget.allocateText(index)
      const grown = new Uint8Array(index * 2)
      grown.set(this.taken)
      this.taken = grown
    }
    const before = this.taken[index]
    this.taken[index] = before | (1 << (branch & 7))
    return before !== this.taken[index]
  }

  /** The end of the match that starts here, or -1. */
  private matchAt(start: number): number {
    const {text, slots, stack, budget} = this
    const {program, entry} = this.engine
    let [at, offset, top, steps] = [entry, start, 0, 0]
    for (let step = program[at]; step.kind !== 'match'; step = program[at]) {
      if (++steps % CHARGE_INTERVAL === 0) {
        budget.spend(CHARGE_INTERVAL / INSTRUCTIONS_PER_CHARGE)
        budget.checkItems(top >> 2)
      }
      at = step.next
      if (step.kind === 'set') offset = step.probe?.consume(text, offset, budget) ?? -1
      else if (step.kind === 'assertion') offset = step.probe?.holds(text, offset) ? offset : -1
      else if (step.kind === 'save') {
        stack[top++] = ~step.index
        stack[top++] = slots[step.index]
        slots[step.index] = offset
      } else if (this.take(step.index, offset)) {
        stack[top++] = step.other
        stack[top++] = offset
      } else offset = -1
      while (offset < 0 && top > 0) {
        top -= 2
        at = stack[top]
        if (at < 0) slots[~at] = stack[top + 1]
        else offset = stack[top + 1]
      }
      if (offset < 0) break
    }
    budget.spend((steps % CHARGE_INTERVAL) / INSTRUCTIONS_PER_CHARGE)
    return offset
  }
}
