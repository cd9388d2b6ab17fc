// Typst's blind text is a walk through Cicero's "De finibus", in which each word depends on the two before it.
// The passages say which words can follow a pair; where there are several, the next of the choices says which does.
import {choices, passages, wordCount} from './lorem-chain.generated.js'

/** Gives a function from a number to at least that many words, as far as the text goes. */
export function startWalk(): (count: number) => readonly string[] {
  const successors = new Map<string, string[]>()
  for (const passage of passages.split('\n')) {
    const row = passage.split(' ')
    for (let index = 2; index < row.length; index++) {
      const pair = `${row[index - 2]} ${row[index - 1]}`
      successors.set(pair, [...(successors.get(pair) ?? []), row[index]])
    }
  }
  const bytes = atob(choices)
  let position = 0
  const choose = (count: number): number => {
    let choice = 0
    for (let value = 1; value < count; value *= 2, position++) {
      choice += value * ((bytes.charCodeAt(position >> 3) >> (position & 7)) & 1)
    }
    return choice
  }
  const result = passages.split(' ', 2)
  return (count) => {
    for (let index = result.length; index < Math.min(count, wordCount); index++) {
      const options = successors.get(`${result[index - 2]} ${result[index - 1]}`) ?? []
      result.push(options[choose(options.length)])
    }
    return result
  }
}
