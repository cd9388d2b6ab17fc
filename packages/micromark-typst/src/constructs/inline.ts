import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {type MarkdownOptions, recognize} from '../markdown/candidate.js'
import type {InlineConstruct} from '../markdown/embedded.js'
import {Char} from '../scanner/characters.js'
import {readAhead} from './read-ahead.js'
import {replay, Writer} from './replay.js'

/** What must follow the first character, so that most Markdown is turned down before its paragraph is read ahead. */
const openings: Record<InlineConstruct, {pattern: RegExp; length: number}> = {
  code: {pattern: /^#[^\s\d#]/, length: 2},
  math: {pattern: /^\$[^$]/, length: 2},
  raw: {pattern: /^```/, length: 3},
  label: {pattern: /^<[^\s/!?]/, length: 2},
  reference: {pattern: /^@\S/, length: 2}
}

/** The text construct for one kind of Typst. */
export function inlineConstruct(name: string, construct: InlineConstruct, options: MarkdownOptions): Construct {
  const {pattern, length} = openings[construct]
  const opening: Construct = {partial: true, tokenize: tokenizeOpening}
  return {name, tokenize, previous: construct === 'raw' || construct === 'math' ? startsRun : undefined}

  /** Not within a run of markers, where a break in the text would let other constructs start too. */
  function startsRun(this: TokenizeContext, code: Code): boolean {
    const marker = construct === 'raw' ? Char.Backtick : Char.Dollar
    return code !== marker || this.events.at(-1)?.[1].type === 'characterEscape'
  }

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const read: State = (code) =>
      readAhead(this, effects, (source) => {
        const start = source.indexOf(this.now())
        const scan = recognize(construct, source, start, options, false)
        if (!scan) return nok
        const writer = new Writer(effects, start)
        return writer.run(replay(scan, writer, effects), ok)
      })(code)
    return effects.check(opening, read, nok)
  }

  function tokenizeOpening(effects: Effects, ok: State, nok: State): State {
    let seen = ''
    effects.enter('typstValue')
    return function inside(code: Code): State | undefined {
      if (code === null) return nok(code)
      seen += code < 0 ? ' ' : String.fromCharCode(code)
      if (seen.length === length) return pattern.test(seen) ? ok(code) : nok(code)
      effects.consume(code)
      return inside
    }
  }
}
