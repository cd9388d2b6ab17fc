import {Lazy} from '../engine/lazy.js'
import {type Budget, currentBudget} from '../engine/limits.js'
import type {LinearEngine} from './regex/linear.js'
import type {NativeEngine} from './regex/native.js'
import type {Match, RegexTree, Search} from './regex/tree.js'
import {repr} from './repr.js'
import type {TextPattern} from './selector.js'
import {ObjectValue, Type, type Value} from './value.js'

export const regexType = new Type('regex')

const engines = new Lazy('the engine of regular expressions', () => import('./regex/index.js'), '#regex')

/** The runtime looks each Unicode property up when it compiles a pattern, which takes about 0.5 ms. */
const STEPS_PER_PROPERTY = 10_000

/** A regular expression with the syntax and the linear time of Rust's. */
export class Regex extends ObjectValue implements TextPattern {
  private readonly tree: RegexTree
  private readonly native: NativeEngine
  private linear: LinearEngine | undefined = undefined

  constructor(readonly source: string) {
    super()
    const {parseRegex, NativeEngine} = engines.get()
    this.tree = parseRegex(source)
    this.native = new NativeEngine(this.tree)
  }

  get type(): Type {
    return regexType
  }

  /** The work of compiling it, which its first search does. */
  get compileCost(): number {
    return engines.get().expandedSize(this.tree.root) * 20 + this.native.source.split('\\p').length * STEPS_PER_PROPERTY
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
    this.linear ??= new (engines.get().LinearEngine)(this.tree)
    return this.linear.searcher(text, budget)
  }

  firstMatch(text: string, budget: Budget = currentBudget()): Match | undefined {
    return this.searcher(text, budget)(0)
  }
}
