import type {Func} from '../../values/func.js'
import {accentFunction, combiningAccent} from './accent.js'
import {matchingDelimiter} from './character-class.js'
import {delimiterFunction} from './lr.js'

const callableDelimiters = '([{|‖⦀⦙⌈⌊⌜⌞⎰⎱❲⟅⟦⟨⟪⟬⟮⦃⦅⦇⦉⦍⦏⦑⦗⧘⧚⧼'

/** Keyed by characters of the two fixed tables, so that one symbol always gives the same function. */
const functions = new Map<string, Func>()

/** What calling a symbol does: an accent goes on the argument, and an opening delimiter encloses it. */
export function symbolFunction(text: string): Func | undefined {
  const known = functions.get(text)
  if (known) return known
  const accent = combiningAccent(text)
  const isDelimiter = text.length === 1 && callableDelimiters.includes(text)
  if (!accent && !isDelimiter) return undefined
  const func = accent ? accentFunction(accent) : delimiterFunction('', text, matchingDelimiter(text))
  functions.set(text, func)
  return func
}
