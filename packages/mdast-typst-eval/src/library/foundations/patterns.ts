// Searching a string for a pattern: another string, or a regular expression.
import {either, instanceOf, str} from '../../declare/casts.js'
import type {Budget} from '../../engine/limits.js'
import {findText} from '../../values/find-text.js'
import {splitsPair} from '../../values/graphemes.js'
import type {Match, Search} from '../../values/regex/tree.js'
import {Regex} from '../../values/regex.js'

export type StringPattern = string | Regex

export const stringPattern = either(str, instanceOf('regex', Regex))

const STEPS_PER_MATCH = 16
const whiteSpace = /\p{White_Space}/u

function searcher(text: string, pattern: StringPattern, budget: Budget): Search {
  if (typeof pattern !== 'string') return pattern.searcher(text, budget)
  return (from) => {
    const start = findText(text, pattern, from, budget)
    return start < 0 ? undefined : {start, end: start + pattern.length, captures: []}
  }
}

function afterCharacter(text: string, offset: number): number {
  return offset + (splitsPair(text, offset + 1) ? 2 : 1)
}

export function firstMatch(text: string, pattern: StringPattern, budget: Budget): Match | undefined {
  return searcher(text, pattern, budget)(0)
}

/** The matches that do not overlap. An empty match right after another match does not count. */
export function allMatches(
  text: string,
  pattern: StringPattern,
  budget: Budget,
  limit = Number.POSITIVE_INFINITY
): Match[] {
  const search = searcher(text, pattern, budget)
  const matches: Match[] = []
  for (let from = 0, lastEnd = -1; from <= text.length && matches.length < limit; ) {
    const match = search(from)
    if (!match) break
    budget.checkItems(matches.length + 1)
    budget.spend(STEPS_PER_MATCH)
    if (match.end > lastEnd) matches.push(match)
    from = match.end > match.start ? match.end : afterCharacter(text, match.end)
    lastEnd = match.end
  }
  return matches
}

export function startsWith(text: string, pattern: StringPattern, budget: Budget): boolean {
  // A search in no more than the pattern's own length can find it only at the start.
  return firstMatch(typeof pattern === 'string' ? text.slice(0, pattern.length) : text, pattern, budget)?.start === 0
}

/** Whether a match from any offset reaches the end. */
export function endsWith(text: string, pattern: StringPattern, budget: Budget): boolean {
  if (typeof pattern === 'string') {
    budget.spend(pattern.length / 64)
    return text.endsWith(pattern)
  }
  for (let from = 0; ; ) {
    const match = pattern.searcher(text, budget)(from)
    if (!match || match.end === text.length) return match !== undefined
    from = afterCharacter(text, match.start)
  }
}

/** How much of a text's start a pattern takes. */
export function trimmedStart(text: string, pattern: StringPattern | null, repeat: boolean, budget: Budget): number {
  let start = 0
  if (pattern === null) while (whiteSpace.test(text.charAt(start))) start++
  else if (typeof pattern === 'string') {
    while (pattern && text.startsWith(pattern, start) && (repeat || start === 0)) start += pattern.length
  } else {
    for (const match of allMatches(text, pattern, budget, repeat ? undefined : 1)) {
      if (match.start === start) start = match.end
    }
  }
  budget.spend(start / 2)
  return start
}

/** Where the part of a text's end starts that a pattern takes. */
export function trimmedEnd(text: string, pattern: StringPattern | null, repeat: boolean, budget: Budget): number {
  let end = text.length
  if (pattern === null) while (whiteSpace.test(text.charAt(end - 1))) end--
  else if (typeof pattern === 'string') {
    while (pattern && text.endsWith(pattern, end) && (repeat || end === text.length)) end -= pattern.length
  } else {
    for (const match of allMatches(text, pattern, budget)
      .reverse()
      .slice(0, repeat ? undefined : 1)) {
      if (match.end === end) end = match.start
    }
  }
  budget.spend((text.length - end) / 2)
  return end
}
