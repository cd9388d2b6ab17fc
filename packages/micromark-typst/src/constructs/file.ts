import type {Construct, Effects, Extension, State, Token, TokenizeContext} from 'micromark-util-types'
import {Char} from '../scanner/characters.js'
import {scan} from '../scanner/scan.js'
import type {ScanOptions} from '../scanner/scanner.js'
import {readAhead} from './read-ahead.js'
import {replay, Writer} from './replay.js'

/** Tokenizes a whole file of Typst. It poses as a container, the only construct that is offered leading blank lines. */
export function fileExtension(options: ScanOptions): Extension {
  const file: Construct = {name: 'typstFile', tokenize, continuation: {tokenize: (_, ok) => ok}, exit: () => undefined}
  // The bracket would otherwise go to GFM's footnote definitions.
  return {document: {null: file, [Char.LeftBracket]: file}, disable: {null: ['blockQuote', 'list']}}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State): State {
    return readAhead(this, effects, (source) => {
      // micromark has already taken the first line's indentation, which to Typst is part of a space.
      const indentation = this.events.splice(0)[0]?.[1]
      let early = indentation ? 2 : 0
      const entered = (token: Token): void => {
        if (indentation && early-- > 0) token.start = {...indentation.start}
      }
      const writer = new Writer(effects, source.indexOf(this.now()), source.text)
      return writer.run(replay(scan(source.text, options), writer, effects, entered), ok)
    })
  }
}
