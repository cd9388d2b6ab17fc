import type {Runs} from './runs.js'

/** The words that stay small inside an English title. */
const minorWords = new Set(
  `a about above according across afore after against ahead along alongside amid amidst among amongst an and anenst apart apropos
apud around as aside astride at athwart atop back barring because before behind below beneath beside besides between
beyond but by circa d' de despite down due during except far for forenenst from given in inside instead into lest
modulo near next nor notwithstanding of off on onto or out outside over per plus prior pro pursuant qua rather
regardless sans since so such than that the through throughout thru thruout till to toward towards under underneath
until unto up upon v van versus via vis-à-vis von vs where with within without yet`.split(/\s/)
)

const word = /[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu

function capitalized(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase())
}

/** The new spelling of a word. `before` and `after` are the text on its two sides, as far as the next words. */
type WordRule = (word: string, before: string | undefined, after: string | undefined) => string

const isLowerCase = (text: string): boolean => text === text.toLowerCase()

const wordRules = new Map<string, WordRule>([
  ['lowercase', (it) => it.toLowerCase()],
  ['uppercase', (it) => it.toUpperCase()],
  ['capitalize-first', (it, before) => (before === undefined && isLowerCase(it) ? capitalized(it) : it)],
  ['capitalize-all', (it) => (isLowerCase(it) ? capitalized(it) : it)],
  [
    'sentence',
    (it, before) => {
      if (!isLowerCase(it.slice(1)) || it === 'I') return it
      return before === undefined || /[.:!?]\s/.test(before) ? capitalized(it) : it.toLowerCase()
    }
  ],
  [
    'title',
    (it, before, after) => {
      if (!isLowerCase(it.slice(1))) return it
      const isAtEdge = before === undefined || after === undefined || /[.:;!?]/.test(before + after)
      return isAtEdge || !minorWords.has(it.toLowerCase()) ? capitalized(it) : it.toLowerCase()
    }
  ]
])

/** Change the case of text. Verbatim runs keep theirs, but count as words. */
export function withCase(runs: Runs, textCase: string): Runs {
  const rule = wordRules.get(textCase)
  if (!rule) return runs
  const text = runs.map((run) => run.text).join('')
  const words = [...text.matchAll(word)]
  const gap = (index: number): string | undefined =>
    index === 0 || index === words.length
      ? undefined
      : text.slice(words[index - 1].index + words[index - 1][0].length, words[index].index)
  let [start, next] = [0, 0]
  return runs.map((run) => {
    const end = start + run.text.length
    let [changed, position] = ['', start]
    for (; next < words.length && words[next].index < end; next++) {
      const {0: found, index} = words[next]
      changed += text.slice(position, index) + rule(found.slice(0, end - index), gap(next), gap(next + 1))
      position = Math.min(end, index + found.length)
    }
    start = end
    return run.kind || run.url ? run : {...run, text: changed + text.slice(position, end)}
  })
}
