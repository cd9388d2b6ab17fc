import type {Effects, Extension, State, TokenizeContext} from 'micromark-util-types'
import {heldLines} from '../markdown/blocks.js'
import {type MarkdownOptions, recognize} from '../markdown/candidate.js'
import type {Source} from '../markdown/source.js'
import {Char} from '../scanner/characters.js'
import {plannedFlow} from './plan.js'
import {type Script, Writer} from './replay.js'

/** Keeps the lines of code or math in one paragraph, blank lines and list markers included. */
export function heldLinesExtension(name: string, construct: 'code' | 'math', options: MarkdownOptions): Extension {
  return plannedFlow<number>({
    name,
    clue: construct === 'code' ? /#[^\s\d#]/ : /\$/,
    plan: (source, start) => heldLines(source, start, options, construct),
    tokenize
  })
}

/** Keeps a label on a line of its own from being read as a block of HTML. */
export function labelLineExtension(options: MarkdownOptions): Extension {
  function plan(source: Source, start: number): number | undefined {
    const {line} = source.placeOf(start)
    const isAlone = /^<\S+>[ \t]*$/.test(source.text.slice(start, source.endOf(line)))
    return isAlone && recognize('label', source, start, options, true) ? line : undefined
  }
  return plannedFlow({name: 'typstLabel', marker: Char.Less, clue: /</, plan, tokenize})
}

function tokenize(context: TokenizeContext, effects: Effects, lastLine: number, ok: State): State {
  const writer = new Writer(effects)
  return writer.run(paragraph(context, effects, writer, lastLine), ok)
}

function* paragraph(context: TokenizeContext, effects: Effects, writer: Writer, lastLine: number): Script {
  effects.enter('typstLines')
  effects.enter('paragraph')
  yield* writer.chunks('text', () => !writer.atLineEnding || context.now().line < lastLine, 0)
  effects.exit('paragraph')
  effects.exit('typstLines')
}
