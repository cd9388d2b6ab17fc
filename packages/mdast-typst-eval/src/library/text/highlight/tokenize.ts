import type {Budget} from '../../../engine/limits.js'
import type {Token} from '../raw-tokens.js'
import {OutOfSteps, startLine, unusedSteps} from './matcher.js'
import type {Emit, Grammar, LineReader, Scope} from './scopes.js'

/** Real grammars take up to about 200 steps for a character. */
const STEPS_PER_CHARACTER = 2000
const STEPS_PER_LINE = 500_000
const MAXIMUM_STEPS_PER_LINE = 20_000_000
const STEPS_PER_UNIT_OF_WORK = 4

/** The tokens of each line, as far as the grammar gets in reasonable time. Neighbours that look alike are one token. */
export function tokenize(lines: readonly string[], grammar: Grammar, root: Scope, budget: Budget): Token[][] {
  const result: Token[][] = []
  let read: LineReader | undefined
  let line = ''
  let tokens: Token[] = []
  let start = 0
  let position = 0
  let look: Token['look']
  const emit: Emit = (end, scope) => {
    if (end <= position || position >= line.length) return
    if (position > start && !canMerge(look, scope.look)) {
      tokens.push({text: line.slice(start, position), look})
      start = position
    }
    look = scope.look
    position = end
  }
  for (line of lines) {
    const allowed = Math.min(MAXIMUM_STEPS_PER_LINE, STEPS_PER_LINE + line.length * STEPS_PER_CHARACTER)
    ;[tokens, start, position] = [[], 0, 0]
    startLine(result.length, allowed)
    try {
      read ??= grammar.start(root)
      read(`${line}\n`, emit)
    } catch (error) {
      // Each turn of a repeated group takes a call, so a very long line can use up the stack.
      if (error instanceof OutOfSteps || error instanceof RangeError) break
      throw error
    } finally {
      budget.spend((allowed - unusedSteps()) / STEPS_PER_UNIT_OF_WORK)
    }
    if (start < line.length) tokens.push({text: line.slice(start), look})
    result.push(tokens)
  }
  return result
}

/** Typst gives each bold or italic token an element of its own, which a show rule can see. */
function canMerge(left: Token['look'], right: Token['look']): boolean {
  if (!left || !right) return left === right
  return (
    left.color === right.color &&
    left.underline === right.underline &&
    !(left.bold || right.bold || left.italic || right.italic)
  )
}
