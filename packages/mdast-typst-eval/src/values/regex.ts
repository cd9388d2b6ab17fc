import {type Budget, currentBudget} from '../engine/limits.js'
import {LinearEngine} from './regex/linear.js'
import {NativeEngine} from './regex/native.js'
import {parseRegex} from './regex/parse.js'
import {expandedSize, type Match, type RegexTree, type Search} from './regex/tree.js'
import {repr} from './repr.js'
import type {TextPattern} from './selector.js'
import {ObjectValue, Type, type Value} from './value.js'

export const regexType = new Type('regex')

/** The runtime looks each Unicode property up when it compiles a pattern, which takes about 0.1 ms. */
const STEPS_PER_PROPERTY = 2000

/** A regular expression with the syntax and the linear time of Rust's. */
export class Regex extends ObjectValue implements TextPattern {
  private readonly tree: RegexTree
  private readonly native: NativeEngine
  private linear: LinearEngine | undefined = undefined

  constructor(readonly source: string) {
    super()
    this.tree = parseRegex(source)
    this.native = new NativeEngine(this.tree)
  }

  get type(): Type {
    return regexType
  }

  /** The work of compiling it, which its first search does. */
  get compileCost(): number {
    return expandedSize(this.tree.root) * 20 + this.native.source.split('\\p').length * STEPS_PER_PROPERTY
  }

  repr(): string {
    return `regex(${repr(this.source)})`
  }

  override equals(other: Value): boolean {
    return other instanceof Regex && other.source === this.source
  }

  searcher(text: string, budget: Budget): Search {
    const search = this.native.searcher(text, budget)
    if (search) return search
    this.linear ??= new LinearEngine(this.tree)
    return this.linear.searcher(text, budget)
  }

  firstMatch(text: string, budget: Budget = currentBudget()): Match | undefined {
    return this.searcher(text, budget)(0)
  }
}
