import type {Effects, TokenizeContext} from 'micromark-util-types'
import {type Description, descriptionOf, termEnd} from '../markdown/blocks.js'
import {accepts, type MarkdownOptions} from '../markdown/candidate.js'
import {isBlank, type Place, type Source} from '../markdown/source.js'
import type {Plan, Planner} from './plan.js'
import {type Script, startsBlock, Writer} from './replay.js'

interface TermPlan extends Description {
  /** Where the term ends, and the colon after it. */
  end: Place
  colon: Place
  /** Whether the description is one line of phrasing. */
  isInline: boolean
}

/** Each level of nested items costs micromark one more pass. */
const DEEPEST_COLUMN = 80
const FAR = Number.POSITIVE_INFINITY

export function termsPlanner(options: MarkdownOptions): Planner {
  return {
    name: 'typstTerms',
    clue: /\/[ \t]/,
    plan(source, start, column): Plan | undefined {
      const plan = column > DEEPEST_COLUMN ? undefined : planItem(source, start, options)
      if (!plan) return undefined
      return (context, effects, ok) => {
        const writer = new Writer(effects)
        return writer.run(item(context, effects, writer, plan), ok)
      }
    }
  }
}

function planItem(source: Source, start: number, options: MarkdownOptions): TermPlan | undefined {
  const {text} = source
  const index = /^\/[ \t]/.test(text.slice(start, start + 2)) ? termEnd(source, start, options) : undefined
  if (index === undefined) return undefined
  const description = descriptionOf(source, start, index)
  const value = text.slice(start, index + 1)
  const plausible = !isBlank(value.slice(1, -1))
  if (!accepts(options, {construct: 'terms', value, plausible, tentative: false, ...source.placeOf(start)})) {
    return undefined
  }
  const colon = source.placeOf(index)
  const end = source.placeOf(start + value.slice(0, -1).trimEnd().length)
  const rest = text.slice(index + 1, source.endOf(colon.line)).trim()
  return {...description, end, colon, isInline: description.lastLine === colon.line && !startsBlock(rest)}
}

function* item(context: TokenizeContext, effects: Effects, writer: Writer, plan: TermPlan): Script {
  const prefix = context.events.at(-1)?.[1]
  const column = prefix?.type === 'linePrefix' ? context.sliceSerialize(prefix, true).length : 0
  effects.enter('typstMarkdownTermItem')
  effects.enter('typstMarkdownTermMarker')
  yield* writer.consume()
  effects.exit('typstMarkdownTermMarker')
  yield* writer.indentation(FAR, 'whitespace')

  if (context.now().offset < plan.end.offset) {
    effects.enter('typstMarkdownTerm')
    yield* writer.chunks('text', () => context.now().offset < plan.end.offset, 0)
    effects.exit('typstMarkdownTerm')
  }
  if (!writer.atEnd) {
    effects.enter('typstMarkdownTermMarker')
    yield* writer.line(() => context.now().offset <= plan.colon.offset)
    effects.exit('typstMarkdownTermMarker')
  }
  yield* writer.indentation(FAR, 'whitespace')
  yield* description(context, effects, writer, plan, column + plan.indent)
  effects.exit('typstMarkdownTermItem')
}

function* description(
  context: TokenizeContext,
  effects: Effects,
  writer: Writer,
  plan: TermPlan,
  indent: number
): Script {
  const continues = (): boolean => !writer.atLineEnding || context.now().line < plan.lastLine
  if (writer.atEnd || !continues()) return
  effects.enter('typstMarkdownDescription')
  yield* writer.chunks(plan.isInline ? 'text' : 'document', continues, indent)
  effects.exit('typstMarkdownDescription')
}
