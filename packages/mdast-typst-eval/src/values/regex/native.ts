// The runtime's backtracking engine, for the texts on which a pattern provably needs few steps a character.
import type {Budget} from '../../engine/limits.js'
import {splitsPair} from '../graphemes.js'
import {isAnchored, matchesEmpty, type RegexNode, type RegexTree, type RepeatNode, type Search} from './tree.js'

const MAX_STEPS_PER_CHARACTER = 512
/** Longer texts could exhaust the engine's stack, and longer patterns its compiler. */
const MAX_LENGTH_BITS = 20
const MAX_SOURCE_LENGTH = 10_000
/** The bound is far above the usual cost, and a native step is far cheaper than one of the budget. */
const STEPS_PER_CHARGE = 128
const LEAST_CHARGE = 1 / 16

/** Upper bounds for trying a node at one offset. */
interface Cost {
  /** How often it can match there, and so how often what follows it runs. */
  readonly ways: number
  readonly steps: number
}

const unbounded: Cost = {ways: Number.POSITIVE_INFINITY, steps: Number.POSITIVE_INFINITY}

function cannotFail(node: RegexNode): boolean {
  return node.kind === 'group' ? cannotFail(node.body) : node.kind === 'repeat' && node.min === 0
}

function hasGroup(node: RegexNode): boolean {
  return 'parts' in node ? node.parts.some(hasGroup) : node.kind === 'group' || ('body' in node && hasGroup(node.body))
}

/** Beyond Latin letters, each Unicode property in a set is a search of its own. */
function testCost(source: string): number {
  return 1 + (source.length >> 5) + 2 * (source.split('\\p').length - 1)
}

/** `isFinal` says that nothing after the node can fail, so that its first way to match is its last. */
function costOf(node: RegexNode, length: number, isFinal: boolean): Cost {
  if ('source' in node) return {ways: 1, steps: testCost(node.source)}
  if (node.kind === 'group') return costOf(node.body, length, isFinal)
  if (node.kind === 'repeat') return repeatCost(node, length, isFinal)
  const lastFallible = node.kind === 'choice' ? -1 : node.parts.findLastIndex((part) => !cannotFail(part))
  let [ways, steps] = [node.kind === 'choice' ? 0 : 1, 1]
  for (const [index, part] of node.parts.entries()) {
    const cost = costOf(part, length, isFinal && index >= lastFallible)
    steps += node.kind === 'choice' ? cost.steps : ways * cost.steps
    ways = node.kind === 'choice' ? ways + cost.ways : ways * cost.ways
  }
  return {ways: isFinal ? 1 : ways, steps}
}

function repeatCost({min, max, body}: RepeatNode, length: number, isFinal: boolean): Cost {
  // JavaScript treats empty turns, and the groups of earlier turns, in another way than Rust.
  if (matchesEmpty(body)) return unbounded
  const {ways, steps} = costOf(body, length, isFinal && max <= 1)
  if (ways > 1 && max > 1 && hasGroup(body)) return unbounded
  // The turns of a final loop beyond its minimum are all part of the match, which pays for them.
  if (isFinal && ways === 1) return {ways: 1, steps: (min + 1) * steps}
  const turns = Math.min(max, length + 1)
  if (ways === 1) return {ways: Math.max(0, turns - min) + 1, steps: (turns + 1) * steps}
  const paths = 2 * ways ** turns
  return {ways: paths, steps: paths * steps}
}

function sourceOf(node: RegexNode): string {
  if ('source' in node) return node.source
  if ('parts' in node) return `(?:${node.parts.map(sourceOf).join(node.kind === 'choice' ? '|' : '')})`
  if (node.kind === 'group') return `(${sourceOf(node.body)})`
  return `(?:${sourceOf(node.body)}){${node.min},${Number.isFinite(node.max) ? node.max : ''}}${node.isGreedy ? '' : '?'}`
}

export class NativeEngine {
  readonly source: string
  private pattern: RegExp | undefined = undefined
  /** Steps a character, by the number of bits in the text's length. */
  private readonly rates: number[] = []

  constructor(private readonly tree: RegexTree) {
    this.source = sourceOf(tree.root)
  }

  /** Nothing if this engine could be slow on the text, or could give another result than Rust's. */
  searcher(text: string, budget: Budget): Search | undefined {
    const bits = 32 - Math.clz32(text.length)
    if (!this.tree.flags || bits > MAX_LENGTH_BITS || this.source.length > MAX_SOURCE_LENGTH) return undefined
    this.rates[bits] ??= this.rate(2 ** bits)
    if (this.rates[bits] > MAX_STEPS_PER_CHARACTER) return undefined
    this.pattern ??= new RegExp(this.source, `g${this.tree.flags}`)
    const [pattern, charge] = [this.pattern, LEAST_CHARGE + this.rates[bits] / STEPS_PER_CHARGE]
    return (from) => {
      pattern.lastIndex = from
      let match = pattern.exec(text)
      // V8 finds empty matches inside surrogate pairs.
      while (match && splitsPair(text, match.index)) {
        pattern.lastIndex = match.index + 1
        match = pattern.exec(text)
      }
      const end = match ? pattern.lastIndex : text.length
      budget.spend(2 + (end - from) * charge)
      if (!match) return undefined
      const captures: (string | null)[] = []
      for (let index = 1; index < match.length; index++) captures.push(match[index] ?? null)
      return {start: match.index, end, captures}
    }
  }

  private rate(length: number): number {
    const {steps} = costOf(this.tree.root, length, true)
    return isAnchored(this.tree.root) ? 1 + steps / length : steps
  }
}
