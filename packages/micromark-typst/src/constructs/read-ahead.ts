import type {Code, Effects, Point, State, Token, TokenizeContext} from 'micromark-util-types'
import {Source} from '../markdown/source.js'

/** A file that was written in one piece need not be read code by code, and its indices are its offsets. */
function wholeFile(context: TokenizeContext, start: Point): Source | undefined {
  const upTo = (_index: number): Pick<Token, 'start' | 'end'> => ({start, end: {...start, _index, _bufferIndex: -1}})
  const chunks = context.sliceStream(upTo(Number.MAX_SAFE_INTEGER))
  if (start._index > 0 || chunks.at(-1) !== null) return undefined
  return new Source(context.sliceSerialize(upTo(chunks.length - 1)))
}

export function isLineEnding(code: Code): boolean {
  return code !== null && code < -2
}

/**
 * Go on with all the text of this tokenizer at hand. It is read once, in a check, so that the scanner can work on a
 * string and no construct reads a line twice.
 */
export function readAhead(context: TokenizeContext, effects: Effects, next: (source: Source) => State): State {
  const known = context._typstSource
  if (known) return next(known)
  const origin = context.events[0]?.[1].start ?? context.now()
  const whole = origin.offset === 0 ? wholeFile(context, origin) : undefined
  if (whole) {
    context._typstSource = whole
    return next(whole)
  }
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
      context._typstSource = source
      return ok(code)
    }
  }
  return effects.check({partial: true, tokenize}, (code) => next(source)(code))
}
