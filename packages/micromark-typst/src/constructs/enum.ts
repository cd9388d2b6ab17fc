import type {Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {accepts, type MarkdownOptions} from '../markdown/candidate.js'
import {Char} from '../scanner/characters.js'

/** A `+` list nests and continues as any list of Markdown does. Only its first marker is flagged. */
export function enumConstruct(options: MarkdownOptions): Construct {
  return {name: 'typstEnum', tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    // Taken from the parser, so that reading a Typst file loads nothing of Markdown.
    const list = [this.parser.constructs.document[Char.Plus] ?? []].flat().find(({name}) => name === 'list')
    if (!list) return nok
    const {line, offset} = this.now()
    const flag: State = (code) => {
      const marker = this.events.findLast(([, token]) => token.type === 'listItemMarker')?.[1]
      const candidate = {construct: 'enum', value: '+', plausible: true, tentative: false, line, offset} as const
      if (marker) marker._typstEnum = accepts(options, candidate)
      return ok(code)
    }
    return effects.attempt(list, flag, nok)
  }
}
