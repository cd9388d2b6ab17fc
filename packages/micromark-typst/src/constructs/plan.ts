// A flow construct gets one line at a time, and a line that it has asked for can no longer open a list or a quote. So a
// construct at the level of the document, which sees everything, plans how many lines to take.
import type {Code, Construct, Effects, Extension, ParseContext, State, TokenizeContext} from 'micromark-util-types'
import type {Source} from '../markdown/source.js'
import {readAhead} from './read-ahead.js'

export interface Planned<Plan> {
  name: string
  /** The code at which it must come before Markdown's own constructs. */
  marker?: number
  /** What its line must hold to be worth planning. */
  clue: RegExp
  plan(source: Source, start: number): Plan | undefined
  tokenize(context: TokenizeContext, effects: Effects, plan: Plan, ok: State): State
}

const started = new WeakSet<Source>()

/** micromark keeps one record of lazy lines, so a document in a content block must not see that of the one around it. */
function start(parser: ParseContext, source: Source, firstLine: number): void {
  started.add(source)
  for (let line = firstLine; line <= source.lastLine; line++) parser.lazy[line] &&= false
}

export function plannedFlow<Plan>({name, marker, clue, plan, tokenize}: Planned<Plan>): Extension {
  const plansByParser = new WeakMap<ParseContext, Map<number, Plan>>()
  const planner: Construct = {name, tokenize: tokenizePlanner}
  const flow: Construct = {name, concrete: true, tokenize: tokenizeFlow}
  return {document: {null: planner}, flow: {[marker ?? 'null']: flow}}

  function tokenizePlanner(this: TokenizeContext, effects: Effects, _ok: State, nok: State): State {
    return (code: Code) => {
      if (code === null) return nok(code)
      return readAhead(this, effects, (whole) => {
        const place = this.now()
        if (!started.has(whole)) start(this.parser, whole, place.line)
        const source = code > 32 && clue.test(whole.line(place.line)) ? whole.unquoted(place) : undefined
        const made = source && plan(source, source.indexOf(place))
        const plans = plansByParser.get(this.parser)
        if (made === undefined) plans?.delete(place.offset)
        else plansByParser.set(this.parser, (plans ?? new Map()).set(place.offset, made))
        return nok
      })(code)
    }
  }

  function tokenizeFlow(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const made = plansByParser.get(this.parser)?.get(this.now().offset)
    if (made === undefined) return nok
    return this.interrupt ? ok : tokenize(this, effects, made, ok)
  }
}
