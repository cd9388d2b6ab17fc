// A backtracking matcher that counts its steps, so that no grammar and no input can make it hang.
// JavaScript's own engine cannot be stopped, and takes longer to compile a grammar than this takes to run it.
import {firstCharacters, groupsIn, lengthBounds} from './analysis.js'
import {type AsciiMask, allAscii, type CharacterSet, either, hasAscii, wordCharacters} from './character-set.js'
import {type Anchor, type ParsedRegex, parseRegex, type RegexNode, type Repeat} from './oniguruma.js'

/** Thrown when the steps of a line are used up. */
export class OutOfSteps extends Error {}

/** Matches at an offset, with all that follows it. Gives the end of the match, or -1. */
type Step = (at: number) => number

// Matching never nests, so one state serves all patterns.
let text = ''
let anchorAt = -1
let isFirstLine = true
let stepsLeft = 0

export function startLine(index: number, allowedSteps: number): void {
  isFirstLine = index === 0
  stepsLeft = allowedSteps
}

export function unusedSteps(): number {
  return stepsLeft
}

export function spendSteps(steps: number): void {
  stepsLeft -= steps
  if (stepsLeft < 0) throw new OutOfSteps()
}

/** Choose the text to match, and the offset at which `\G` holds. */
export function setSubject(subject: string, anchor: number): void {
  text = subject
  anchorAt = anchor
}

const accept: Step = (at) => at

/** The offset after one character of a set, or -1. */
function afterMember(set: CharacterSet, at: number): number {
  if (at >= text.length) return -1
  const unit = text.charCodeAt(at)
  if (unit < 128) return hasAscii(set.ascii, unit) ? at + 1 : -1
  spendSteps(4 + (set.cost ?? 1))
  const code = text.codePointAt(at) ?? unit
  return set.beyond(code) ? at + (code > 0xffff ? 2 : 1) : -1
}

/** The ASCII character at an offset of the subject: 128 for any other, and 0 at the end. */
export function unitAt(at: number): number {
  return at < text.length ? Math.min(text.charCodeAt(at), 128) : 0
}

function canStart(mask: AsciiMask, at: number): boolean {
  const unit = unitAt(at)
  return unit > 127 || hasAscii(mask, unit)
}

function isLowSurrogate(at: number): boolean {
  return at >= 0 && at < text.length && (text.charCodeAt(at) & 0xfc00) === 0xdc00
}

function followsMember(set: CharacterSet, at: number): boolean {
  return at > 0 && afterMember(set, isLowSurrogate(at - 1) && at > 1 ? at - 2 : at - 1) >= 0
}

function isBoundary(at: number): boolean {
  return followsMember(wordCharacters, at) !== afterMember(wordCharacters, at) >= 0
}

function preceded(set: CharacterSet, negated: boolean, next: Step): Step {
  return (at) => (followsMember(set, at) === negated ? -1 : next(at))
}

function anchored(anchor: Anchor, next: Step): Step {
  switch (anchor) {
    case 'b':
      return (at) => (isBoundary(at) ? next(at) : -1)
    case 'B':
      return (at) => (isBoundary(at) ? -1 : next(at))
    case 'G':
      return (at) => (at === anchorAt ? next(at) : -1)
    case 'z':
      // A line feed at the end stands for the lines that may follow.
      return (at) => (at === text.length && !text.endsWith('\n') ? next(at) : -1)
    case 'A':
      return (at) => (at === 0 && isFirstLine ? next(at) : -1)
    case '^':
      // The text is one line.
      return (at) => (at === 0 ? next(at) : -1)
    default:
      return (at) => (at === text.length || text.charCodeAt(at) === 10 ? next(at) : -1)
  }
}

/** A row of more characters or items than this counts as further steps. */
const LONG = 8

function charged(next: Step): Step {
  return (at) => {
    spendSteps(LONG / 2)
    return next(at)
  }
}

/** Most of a grammar is never reached, so its parts are compiled on first use. */
function deferred(compile: () => Step): Step {
  let step: Step | undefined
  return (at) => {
    step ??= compile()
    return step(at)
  }
}

/** A compiled regular expression. */
export class Pattern {
  readonly first: AsciiMask
  private readonly parsed: ParsedRegex
  /** The start and end of each group. A step that fails leaves them as it found them. */
  private readonly offsets: number[]
  private start: Step | undefined = undefined
  private readonly subroutines: Step[] = []

  constructor(source: string) {
    this.parsed = parseRegex(source)
    this.first = firstCharacters(this.parsed.groups[0], allAscii)
    this.offsets = new Array(this.parsed.groups.length * 2).fill(-1)
  }

  /** The start and end of each group of a match that begins just at an offset; -1 for a group that took no part. */
  matchAt(at: number): number[] | undefined {
    this.start ??= this.compile(this.parsed.groups[0], accept, allAscii)
    const {offsets} = this
    // The first offset marks a match that was cut short, and so left the others in disorder.
    if (offsets[0] >= 0) offsets.fill(-1)
    offsets[0] = at
    const end = this.start(at)
    offsets[1] = end
    if (end >= 0) return offsets.slice()
    offsets[0] = -1
    return undefined
  }

  /** `next` goes on after the node, and can match only at the characters of `follow`. */
  private compile(node: RegexNode, next: Step, follow: AsciiMask): Step {
    switch (node.kind) {
      case 'text': {
        const literal = node.text
        const {length} = literal
        return (at) => {
          if (at + length > text.length) return -1
          if (length > LONG) spendSteps(length / LONG)
          for (let index = 0; index < length; index++) {
            if (text.charCodeAt(at + index) !== literal.charCodeAt(index)) return -1
          }
          return next(at + length)
        }
      }
      case 'set': {
        const {set} = node
        return (at) => {
          const end = afterMember(set, at)
          return end < 0 ? -1 : next(end)
        }
      }
      case 'sequence':
        for (let index = node.items.length - 1; index >= 0; index--) {
          next = this.compile(node.items[index], next, follow)
          if (index > 0) follow = firstCharacters(node.items[index], follow)
          if (index % LONG === LONG - 1) next = charged(next)
        }
        return next
      case 'choice':
        return this.choice(node.items, next, follow)
      case 'anchor':
        return anchored(node.anchor, next)
      case 'group':
        return this.group(node.index, node.body, next, follow)
      case 'repeat':
        if (node.body.kind === 'set' && !node.lazy) return run(node.body.set, node, next, follow)
        return this.loop(node, next, follow)
      case 'atomic':
        return this.guard(node.body, this.compile(node.body, accept, allAscii), next, false)
      case 'ahead': {
        const first = firstCharacters(node.body, allAscii)
        const body = deferred(() => this.compile(node.body, accept, allAscii))
        return this.guard(node.body, (at) => (canStart(first, at) && body(at) >= 0 ? at : -1), next, node.negated)
      }
      case 'behind':
        if (node.body.kind === 'set') return preceded(node.body.set, node.negated, next)
        return this.guard(node.body, this.behind(node.body), next, node.negated)
      case 'reference':
        return this.reference(this.groupIndex(node.group), next)
      case 'call': {
        const index = this.groupIndex(node.group)
        const body = this.parsed.groups[index]
        if (!body) return () => -1
        this.subroutines[index] ??= deferred(() => this.compile(body, accept, allAscii))
        return this.guard(body, this.subroutines[index], next, false)
      }
    }
  }

  private groupIndex(group: string): number {
    return this.parsed.names.get(group) ?? Number(group)
  }

  private choice(items: readonly RegexNode[], next: Step, follow: AsciiMask): Step {
    const steps: Step[] = []
    const byCharacter: Step[][] = []
    let firsts: AsciiMask[] | undefined
    const candidates = (unit: number): Step[] => {
      firsts ??= items.map((item) => firstCharacters(item, follow))
      const found: Step[] = []
      for (let index = 0; index < items.length; index++) {
        if (unit < 128 && !hasAscii(firsts[index], unit)) continue
        steps[index] ??= this.compile(items[index], next, follow)
        found.push(steps[index])
      }
      return found
    }
    return (at) => {
      const unit = unitAt(at)
      byCharacter[unit] ??= candidates(unit)
      const tried = byCharacter[unit]
      spendSteps(tried.length)
      for (let index = 0; index < tried.length; index++) {
        const end = tried[index](at)
        if (end >= 0) return end
      }
      return -1
    }
  }

  private group(index: number, body: RegexNode, next: Step, follow: AsciiMask): Step {
    const {offsets} = this
    let opened = -1
    const close: Step = (at) => {
      const start = offsets[index * 2]
      const end = offsets[index * 2 + 1]
      offsets[index * 2] = opened
      offsets[index * 2 + 1] = at
      const result = next(at)
      if (result >= 0) return result
      offsets[index * 2] = start
      offsets[index * 2 + 1] = end
      return -1
    }
    const inner = this.compile(body, close, follow)
    return (at) => {
      const earlier = opened
      opened = at
      const result = inner(at)
      opened = earlier
      return result
    }
  }

  /** Go on from where a test ends, without coming back into it; or, if negated, from here when it fails. */
  private guard(body: RegexNode, test: Step, next: Step, negated: boolean): Step {
    const {offsets} = this
    const groups = groupsIn(body)
    return (at) => {
      spendSteps(1)
      const end = test(at)
      if (end < 0) return negated ? next(at) : -1
      const result = negated ? -1 : next(end)
      if (result < 0) for (let index = 0; index < groups.length; index++) offsets[groups[index] * 2 + 1] = -1
      return result
    }
  }

  private behind(body: RegexNode): Step {
    const [min, max] = lengthBounds(body)
    const first = firstCharacters(body, allAscii)
    let goal = 0
    const inner = deferred(() => this.compile(body, (at) => (at === goal ? at : -1), allAscii))
    return (at) => {
      goal = at
      const earliest = Math.max(0, at - (isLowSurrogate(at - 1) ? max + 1 : max))
      for (let start = at - min; start >= earliest; start--) {
        spendSteps(1)
        if (canStart(first, start) && inner(start) >= 0) return at
      }
      return -1
    }
  }

  private reference(index: number, next: Step): Step {
    const {offsets} = this
    return (at) => {
      if (!(offsets[index * 2 + 1] >= 0)) return -1
      const earlier = text.slice(offsets[index * 2], offsets[index * 2 + 1])
      spendSteps(1 + (earlier.length >> 3))
      return text.startsWith(earlier, at) ? next(at + earlier.length) : -1
    }
  }

  private loop({body, min, max, lazy}: Repeat, next: Step, follow: AsciiMask): Step {
    const first = firstCharacters(body, allAscii)
    if (max === 1 && min === 0 && !lazy) {
      const once = deferred(() => this.compile(body, next, follow))
      return (at) => {
        spendSteps(1)
        const end = canStart(first, at) ? once(at) : -1
        return end >= 0 ? end : next(at)
      }
    }
    let count = 0
    let lastStart = -1
    const turn: Step = (at) => {
      spendSteps(1)
      const done = count
      const start = lastStart
      const mayLeave = done >= min && canStart(follow, at)
      let end = lazy && mayLeave ? next(at) : -1
      // A turn that matched nothing would do so for ever.
      if (end < 0 && done < max && (at !== start || done < min) && canStart(first, at)) {
        count = done + 1
        lastStart = at
        end = inner(at)
        count = done
        lastStart = start
      }
      return end < 0 && !lazy && mayLeave ? next(at) : end
    }
    const inner: Step = deferred(() => this.compile(body, turn, either(first, follow)))
    return (at) => {
      const done = count
      const start = lastStart
      count = 0
      lastStart = -1
      const end = turn(at)
      count = done
      lastStart = start
      return end
    }
  }
}

/** A greedy repeat of single characters, which needs no recursion. */
function run(set: CharacterSet, {min, max}: Repeat, next: Step, follow: AsciiMask): Step {
  return (at) => {
    let end = at
    let count = 0
    for (let after = afterMember(set, end); after >= 0 && count < max; after = afterMember(set, end)) {
      end = after
      count++
    }
    spendSteps(1 + (count >> 1))
    for (; count >= min; count--) {
      const result = canStart(follow, end) ? next(end) : -1
      if (result >= 0) return result
      end -= isLowSurrogate(end - 1) ? 2 : 1
    }
    return -1
  }
}
