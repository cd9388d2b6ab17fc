// A flow construct gets one line at a time, and a line that it has asked for can no longer open a list or a quote. So a
// construct at the level of the document, which sees everything, plans how many lines to take.
import type {Code, Construct, Effects, Extension, ParseContext, State, TokenizeContext} from 'micromark-util-types'
import type {Source} from '../markdown/source.js'
import {Char} from '../scanner/characters.js'
import {readAhead} from './read-ahead.js'

/** Tokenizes the lines that were planned. */
export type Plan = (context: TokenizeContext, effects: Effects, ok: State) => State

export interface Planner {
  /** The name by which micromark's `disable` turns it off. */
  name: string
  /** What a line must hold to be worth planning. */
  clue: RegExp
  /** `column` is that of the file, where `source` may be a nested document. */
  plan(source: Source, start: number, column: number): Plan | undefined
}

const started = new WeakSet<Source>()

/** One pair of constructs for all planners, since each line pays for each construct. The first plan made holds. */
export function plannedFlow(planners: Planner[]): Extension {
  const plansByParser = new WeakMap<ParseContext, Map<number, Plan>>()
  const flow: Construct = {concrete: true, tokenize: tokenizeFlow}
  // At `<`, a label must come before Markdown's blocks of HTML.
  const label: Construct = {concrete: true, tokenize: tokenizeLabel}
  const labels = new WeakSet<Plan>()
  return {document: {null: {tokenize: tokenizePlanner}}, flow: {null: flow, [Char.Less]: label}}

  function tokenizePlanner(this: TokenizeContext, effects: Effects, _ok: State, nok: State): State {
    return (code: Code) => {
      if (code === null) return nok(code)
      return readAhead(this, effects, (source) => {
        if (!started.has(source)) start(this, source)
        if (code > Char.Space) planLine(this, source)
        return nok
      })(code)
    }
  }

  function planLine(context: TokenizeContext, whole: Source): void {
    const {parser} = context
    const place = context.now()
    const line = whole.line(place.line)
    const plans = plansByParser.get(parser)
    plans?.delete(place.offset)
    for (const {name, clue, plan} of planners) {
      if (!clue.test(line) || parser.constructs.disable.null?.includes(name)) continue
      const source = whole.unquoted(place)
      const made = plan(source, source.indexOf(place), place.column)
      if (!made) continue
      if (name === 'typstLabel') labels.add(made)
      plansByParser.set(parser, (plans ?? new Map()).set(place.offset, made))
      return
    }
  }

  function planHere(context: TokenizeContext): Plan | undefined {
    return plansByParser.get(context.parser)?.get(context.now().offset)
  }

  function tokenizeFlow(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const plan = planHere(this)
    if (!plan) return nok
    return this.interrupt ? ok : plan(this, effects, ok)
  }

  function tokenizeLabel(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const plan = planHere(this)
    return plan && labels.has(plan) ? tokenizeFlow.call(this, effects, ok, nok) : nok
  }
}

/** micromark keeps one record of lazy lines, so a document in a content block must not see that of the one around it. */
function start(context: TokenizeContext, source: Source): void {
  started.add(source)
  for (let {line} = context.now(); line <= source.lastLine; line++) context.parser.lazy[line] &&= false
}
