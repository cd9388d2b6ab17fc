import type {Branch, Trie} from 'hyphen/patterns/en-us.js'
import {Lazy, processCache} from 'mdast-typst-eval/internal'
import {type Patterns, patternSources} from './patterns.js'

/** A place in a word where it may be divided. */
export interface Division {
  readonly offset: number
  /** By how many letters it is nearer than five to the ends of the word, both ends added up. */
  readonly nearness: number
}

const MAXIMUM_WORDS = 100_000
const LONGEST_CACHED_WORD = 64
const COMFORTABLE_DISTANCE = 5

/** Liang's algorithm. */
export class Hyphenator {
  private readonly known = processCache(() => new Map<string, readonly Division[]>())

  constructor(
    private readonly patterns: Patterns,
    private readonly before: number,
    private readonly after: number
  ) {}

  divide(word: string): readonly Division[] {
    const known = this.known()
    let divisions = known.get(word)
    if (!divisions) {
      divisions = this.findDivisions([...word])
      if (known.size >= MAXIMUM_WORDS) known.clear()
      if (word.length <= LONGEST_CACHED_WORD) known.set(word, divisions)
    }
    return divisions
  }

  private findDivisions(letters: readonly string[]): Division[] {
    const levels = this.findLevels(['.', ...letters.map((letter) => letter.toLowerCase()), '.'])
    const divisions: Division[] = []
    let offset = 0
    for (const [before, letter] of letters.entries()) {
      const after = letters.length - before
      if (levels[before] % 2 === 1 && before >= this.before && after >= this.after) {
        const nearness = Math.max(0, COMFORTABLE_DISTANCE - before) + Math.max(0, COMFORTABLE_DISTANCE - after)
        divisions.push({offset, nearness})
      }
      offset += letter.length
    }
    return divisions
  }

  /** The highest weight that any pattern gives to the gap before each letter of the word. */
  private findLevels(dotted: readonly string[]): number[] {
    const [weights, root] = this.patterns
    const levels = dotted.map(() => 0)
    for (let start = 0; start < dotted.length; start++) {
      // A pattern's weights do not count the dot that marks the start of the word.
      const first = Math.max(0, start - 1)
      let trie: Trie | undefined = root
      for (let index = start; trie && index < dotted.length; index++) {
        const branch: Branch | undefined = trie[dotted[index]]
        const match = isPair(branch) ? branch[1] : branch
        trie = isPair(branch) ? branch[0] : typeof branch === 'object' ? branch : undefined
        if (typeof match !== 'number') continue
        for (const [gap, weight] of weights[match].entries()) {
          if (weight > levels[first + gap]) levels[first + gap] = weight
        }
      }
    }
    return levels
  }
}

function isPair(branch: Branch | undefined): branch is readonly [Trie, number] {
  return Array.isArray(branch)
}

const hyphenators = new Map<string, Lazy<Hyphenator>>()

/** Nothing if we have no patterns for the language. */
export function hyphenatorFor(language: string): Lazy<Hyphenator> | undefined {
  const source = patternSources.get(language)
  if (source && !hyphenators.has(language)) {
    const [load, before, after] = source
    const start = async (): Promise<Hyphenator> => new Hyphenator((await load()).default, before, after)
    hyphenators.set(language, new Lazy(`the hyphenation patterns for \`${language}\``, start))
  }
  return hyphenators.get(language)
}
