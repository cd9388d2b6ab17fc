import type {Effects, TokenizeContext} from 'micromark-util-types'
import {heldLines} from '../markdown/blocks.js'
import {type MarkdownOptions, recognize} from '../markdown/candidate.js'
import type {Plan, Planner} from './plan.js'
import {type Script, Writer} from './replay.js'

/** Keeps the lines of code or math in one paragraph, blank lines and list markers included. */
export function linesPlanner(name: string, construct: 'code' | 'math', options: MarkdownOptions): Planner {
  return {
    name,
    clue: construct === 'code' ? /#[^\s\d#]/ : /\$/,
    plan(source, start) {
      const lastLine = heldLines(source, start, options, construct)
      return lastLine === undefined ? undefined : paragraphPlan(lastLine)
    }
  }
}

/** Keeps a label on a line of its own from being read as a block of HTML. */
export function labelPlanner(options: MarkdownOptions): Planner {
  return {
    name: 'typstLabel',
    clue: /^[^<]*<[^<>]+>[ \t]*$/,
    plan(source, start) {
      const isLabel = source.text[start] === '<' && recognize('label', source, start, options, true)
      return isLabel ? paragraphPlan(source.placeOf(start).line) : undefined
    }
  }
}

function paragraphPlan(lastLine: number): Plan {
  return (context, effects, ok) => {
    const writer = new Writer(effects)
    return writer.run(paragraph(context, effects, writer, lastLine), ok)
  }
}

function* paragraph(context: TokenizeContext, effects: Effects, writer: Writer, lastLine: number): Script {
  effects.enter('typstLines')
  effects.enter('paragraph')
  yield* writer.chunks('text', () => !writer.atLineEnding || context.now().line < lastLine, 0)
  effects.exit('paragraph')
  effects.exit('typstLines')
}
