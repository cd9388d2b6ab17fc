import type {Effects, Extension, TokenizeContext} from 'micromark-util-types'
import {heldLines} from '../markdown/blocks.js'
import type {MarkdownOptions} from '../markdown/candidate.js'
import {plannedFlow} from './plan.js'
import {type Script, Writer} from './replay.js'

/** Keeps the lines of code or math in one paragraph, blank lines and list markers included. */
export function heldLinesExtension(name: string, construct: 'code' | 'math', options: MarkdownOptions): Extension {
  return plannedFlow<number>({
    name,
    marker: 'null',
    clue: construct === 'code' ? /#[^\s\d#]/ : /\$/,
    plan: (source, start) => heldLines(source, start, options, construct),
    tokenize(context, effects, lastLine, ok) {
      const writer = new Writer(effects)
      return writer.run(paragraph(context, effects, writer, lastLine), ok)
    }
  })
}

function* paragraph(context: TokenizeContext, effects: Effects, writer: Writer, lastLine: number): Script {
  effects.enter('typstLines')
  effects.enter('paragraph')
  yield* writer.chunks('text', () => !writer.atLineEnding || context.now().line < lastLine, 0)
  effects.exit('paragraph')
  effects.exit('typstLines')
}
