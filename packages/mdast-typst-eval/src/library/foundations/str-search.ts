// The methods of `str` that take a pattern.
import {bool, either, natural, noneOr, str} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {alignmentOf} from '../../declare/geometry.js'
import {named, optional, required} from '../../declare/parameters.js'
import type {Budget} from '../../engine/limits.js'
import {castValue} from '../../values/cast.js'
import type {Match} from '../../values/regex/tree.js'
import {Regex} from '../../values/regex.js'
import {utf8Length, utf8Offsets} from '../../values/utf8.js'
import type {Dictionary, Value} from '../../values/value.js'
import {callback} from './callbacks.js'
import {allMatches, endsWith, firstMatch, startsWith, stringPattern, trimmedEnd, trimmedStart} from './patterns.js'

const self = required(str)
const pattern = required(stringPattern)
const optionalPattern = optional(noneOr(stringPattern), null)
const STEPS_PER_DESCRIPTION = 100

function describe(text: string, {start, end, captures}: Match, budget: Budget): Dictionary {
  budget.spend(STEPS_PER_DESCRIPTION + captures.length)
  const offsets = utf8Offsets(text, budget)
  return new Map<string, Value>()
    .set('start', offsets.toByte(start))
    .set('end', offsets.toByte(end))
    .set('text', text.slice(start, end))
    .set('captures', captures)
}

/** The pieces around matches: one more than there are matches. */
function between(text: string, matches: readonly Match[]): string[] {
  const pieces = matches.map(({start}, index) => text.slice(index > 0 ? matches[index - 1].end : 0, start))
  pieces.push(text.slice(matches.at(-1)?.end ?? 0))
  return pieces
}

let spaces: Regex | undefined

export const patternMethods = [
  /** Whether the pattern occurs. */
  defineFunction(
    'contains',
    {self, pattern},
    ({self, pattern}, {engine}) => firstMatch(self, pattern, engine.budget) !== undefined
  ),

  /** Whether the pattern occurs at the start. */
  defineFunction('starts-with', {self, pattern}, ({self, pattern}, {engine}) =>
    startsWith(self, pattern, engine.budget)
  ),

  /** Whether the pattern occurs at the end. */
  defineFunction('ends-with', {self, pattern}, ({self, pattern}, {engine}) => endsWith(self, pattern, engine.budget)),

  /** The text of the first match, or `none`. */
  defineFunction('find', {self, pattern}, ({self, pattern}, {engine}) => {
    const match = firstMatch(self, pattern, engine.budget)
    return match ? self.slice(match.start, match.end) : null
  }),

  /** The byte index of the first match, or `none`. */
  defineFunction('position', {self, pattern}, ({self, pattern}, {engine}) => {
    const match = firstMatch(self, pattern, engine.budget)
    return match ? utf8Length(self.slice(0, match.start)) : null
  }),

  /** The `start`, `end`, `text` and `captures` of the first match, or `none`. */
  defineFunction('match', {self, pattern}, ({self, pattern}, {engine}) => {
    const match = firstMatch(self, pattern, engine.budget)
    return match ? describe(self.slice(0, match.end), match, engine.budget) : null
  }),

  /** All matches, each as `match` gives it. */
  defineFunction('matches', {self, pattern}, ({self, pattern}, {engine}) =>
    allMatches(self, pattern, engine.budget).map((match) => describe(self, match, engine.budget))
  ),

  /** The text with each match, or the first `count`, replaced by a string or by what a function makes of it. */
  defineFunction(
    'replace',
    {self, pattern, replacement: required(either(str, callback)), count: named(natural)},
    ({self, pattern, replacement, count}, call) => {
      const {budget} = call.engine
      let [result, offset] = ['', 0]
      for (const match of allMatches(self, pattern, budget, count)) {
        const piece =
          typeof replacement === 'string'
            ? replacement
            : castValue(str, replacement.apply(call, describe(self, match, budget)), replacement.span)
        budget.checkText(result.length + piece.length)
        result += self.slice(offset, match.start) + piece
        offset = match.end
      }
      budget.allocateText(result.length + self.length - offset)
      return result + self.slice(offset)
    }
  ),

  /** The text without white space, or a pattern, at its ends; with `at`, at one end only. */
  defineFunction(
    'trim',
    {self, pattern: optionalPattern, at: named(alignmentOf('start', 'end')), repeat: named(bool, true)},
    ({self, pattern, at, repeat}, {engine: {budget}}) => {
      const start = at?.x === 'end' ? 0 : trimmedStart(self, pattern, repeat, budget)
      if (at?.x === 'start') return self.slice(start)
      // A regular expression sees the whole text at both ends, for the sake of its assertions.
      if (pattern instanceof Regex) return self.slice(start, trimmedEnd(self, pattern, repeat, budget))
      const rest = self.slice(start)
      return rest.slice(0, trimmedEnd(rest, pattern, repeat, budget))
    }
  ),

  /** The pieces between matches. Without a pattern, the words between white space. */
  defineFunction('split', {self, pattern: optionalPattern}, ({self, pattern}, {engine}) => {
    if (pattern !== null) return between(self, allMatches(self, pattern, engine.budget))
    spaces ??= new Regex('\\s+')
    return between(self, allMatches(self, spaces, engine.budget)).filter(Boolean)
  })
]
