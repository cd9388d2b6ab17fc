import {natural} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import {Lazy} from '../../engine/lazy.js'
import {firstWords} from './lorem-start.generated.js'

const DASH = '–'
const BYTES_PER_WORD = 8

const longText = new Lazy('the long blind text', async () => (await import('./lorem-chain.js')).startWalk())
let shortText: readonly string[] | undefined

/** The first words of a text that starts again at its end. A dash is no word. */
function take(words: readonly string[], count: number): string[] {
  const taken: string[] = []
  for (let left = count; left > 0; ) {
    const word = words[taken.length % words.length]
    taken.push(word)
    if (word !== DASH) left--
  }
  return taken
}

function asSentence(words: string[]): string {
  const last = words.pop() ?? ''
  words.push(/^$|[.!?]$/.test(last) ? last : `${last.replace(/[!-/:-@[-`{-~]+$/, '')}.`)
  return words.join(' ')
}

/** Blind text of some number of words. The words are always the same. */
export const loremFunction = defineFunction('lorem', {words: required(natural)}, ({words: count}, {engine}) => {
  engine.budget.allocateText(count * BYTES_PER_WORD)
  engine.budget.spend(count)
  shortText ??= firstWords.split(' ')
  const short = count <= shortText.length ? take(shortText, count) : undefined
  return asSentence(short && short.length <= shortText.length ? short : take(longText.get()(count * 2), count))
})
