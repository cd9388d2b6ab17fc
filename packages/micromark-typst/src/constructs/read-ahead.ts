import type {Code, Effects, State, TokenizeContext} from 'micromark-util-types'
import {Source} from '../markdown/source.js'

const sources = new WeakMap<TokenizeContext, Source>()

export function isLineEnding(code: Code): boolean {
  return code !== null && code < -2
}

/**
 * Go on with all the text of this tokenizer at hand. It is read once, in a check, so that the scanner can work on a
 * string and no construct reads a line twice.
 */
export function readAhead(context: TokenizeContext, effects: Effects, next: (source: Source) => State): State {
  const known = sources.get(context)
  if (known) return next(known)
  const origin = context.events[0]?.[1].start ?? context.now()
  const endOffsets: number[] = []
  let source: Source

  function tokenize(effects: Effects, ok: State): State {
    effects.enter('typstValue')
    return function inside(code: Code): State | undefined {
      if (code === null || code < -2) endOffsets.push(context.now().offset)
      if (code !== null) {
        effects.consume(code)
        return inside
      }
      const {end} = effects.exit('typstValue')
      source = new Source(context.sliceSerialize({start: origin, end}), endOffsets, end.line)
      sources.set(context, source)
      return ok(code)
    }
  }
  return effects.check({partial: true, tokenize}, (code) => next(source)(code))
}
