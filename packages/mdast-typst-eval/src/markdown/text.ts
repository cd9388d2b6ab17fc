import type {Text} from 'mdast'
import type {Compiler} from '../eval/compiler.js'
import type {Step} from '../eval/sequence.js'
import {space, text} from '../values/markup.js'

/** Words with single spaces between them, as in one of Typst's own text runs. */
const run = /[^ \t\r\n]+(?: [^ \t\r\n]+)*/g

/** Text and the spaces around it, which collapse as they do in HTML. */
export function pushText(node: Text, steps: Step[], compiler: Compiler): void {
  const {value, position} = node
  const start = position?.start.offset ?? 0
  // Escapes and line prefixes make the value differ from the source, and then the runs share the node's place.
  const isVerbatim = compiler.options.source.text.startsWith(value, start)
  let end = 0
  for (const {0: words, index} of value.matchAll(run)) {
    if (index > end) steps.push(space)
    end = index + words.length
    const place = position &&
      isVerbatim && {start: {...position.start, offset: start + index}, end: {...position.end, offset: start + end}}
    steps.push(text(words, compiler.span(place ? {position: place} : node)))
  }
  if (end < value.length) steps.push(space)
}
