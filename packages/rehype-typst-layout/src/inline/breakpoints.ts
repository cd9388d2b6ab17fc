// All places where a paragraph's lines may end: those of Unicode, those inside URLs, and between syllables.
import {hyphenatorFor} from './hyphenator.js'
import {itemIndexAt, OBJECT, type Paragraph} from './items.js'
import {breakClass, breakOpportunities, endsLine} from './opportunities.js'

export interface Breakpoint {
  readonly end: number
  readonly kind: 'normal' | 'mandatory' | 'hyphen'
  /** Of a hyphen: see `Division`. */
  readonly nearness: number
}

export function findBreakpoints(paragraph: Paragraph): Breakpoint[] {
  const {text, config} = paragraph
  const points: Breakpoint[] = []
  const mayHyphenate = paragraph.items.some(
    (item) => item.kind === 'text' && (item.setting.hyphenate ?? config.justify)
  )
  const hasLinks = text.includes('://') || text.includes('www.')
  let last = 0
  const skipLink = (): void => {
    if (!hasLinks || !(text.endsWith('://', last) || text.startsWith('www.', last))) return
    const link = linkAt(text, last)
    for (const offset of breaksInLink(link)) points.push({end: last + offset, kind: 'normal', nearness: 0})
    last += link.length
  }
  skipLink()
  for (const end of breakOpportunities(text, config.quotesAreBrackets)) {
    if (end < last) continue
    const before = breakClass(text.charCodeAt(end - 1) || 0)
    // The mark that isolates an equation belongs with the equation.
    if (before === 'CM' && end === last + 1 && text[end] === OBJECT) continue
    if (mayHyphenate && end - last > 1) addHyphens(paragraph, last, end, points)
    points.push({end, kind: end === text.length || endsLine(before) ? 'mandatory' : 'normal', nearness: 0})
    last = end
    skipLink()
  }
  return points
}

// Words as UAX #29 sees them: digits, underscores, and an apostrophe or a dot between letters are part of a word.
const words = /(?:[\p{Alphabetic}\p{N}\p{M}\p{Pc}\p{Cf}]|(?<=\p{Alphabetic})['.:·‘’](?=\p{Alphabetic}))+/gu
const onlyLetters = /^\p{Alphabetic}+$/u

function addHyphens(paragraph: Paragraph, start: number, end: number, points: Breakpoint[]): void {
  const {text} = paragraph
  let index = start
  while (index < end && isAsciiLetter(text.charCodeAt(index))) index++
  const rest = end - index
  if (rest === 0 || (rest <= 2 && text[end - 1] === ' ' && ' ,.;:'.includes(text[index]))) {
    addHyphensInWord(paragraph, start, text.slice(start, index), points)
    return
  }
  for (const {0: word, index: offset} of text.slice(start, end).matchAll(words)) {
    if (onlyLetters.test(word)) addHyphensInWord(paragraph, start + offset, word, points)
  }
}

function isAsciiLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122
}

function addHyphensInWord({items, config}: Paragraph, start: number, word: string, points: Breakpoint[]): void {
  if (word.length < 2) return
  let index = itemIndexAt(items, start)
  const first = items[index]
  const hyphenator = first.kind === 'text' ? hyphenatorFor(first.setting.language) : undefined
  if (!hyphenator) return
  for (const {offset, nearness} of hyphenator.get().divide(word)) {
    const end = start + offset
    while (items[index].end <= end) index++
    const item = items[index]
    if (item.kind === 'text' && (item.setting.hyphenate ?? config.justify)) points.push({end, kind: 'hyphen', nearness})
  }
}

const linkCharacters = /[\w!#$%&*+,\-./:;=?@~'()[\]]*/y
const LONGEST_LINK = 8000

/** The URL at an offset: up to a bracket that closes nothing, and without the sentence's punctuation. */
function linkAt(text: string, start: number): string {
  linkCharacters.lastIndex = 0
  const candidate = linkCharacters.exec(text.slice(start, start + LONGEST_LINK))?.[0] ?? ''
  const open: string[] = []
  let length = 0
  for (const character of candidate) {
    if (character === '(' || character === '[') open.push(character === '(' ? ')' : ']')
    else if ((character === ')' || character === ']') && open.pop() !== character) break
    length++
  }
  while (length > 0 && "!,.:;?'".includes(candidate[length - 1])) length--
  return candidate.slice(0, length)
}

/** A part of a URL that is this long may break anywhere. */
const LONG_PART = 16

/** Between letters and digits, before either, and between two signs; never after an opening bracket. */
function breaksInLink(link: string): number[] {
  const offsets: number[] = []
  let start = 0
  let previous = 'sign'
  for (const [index, character] of [...link].entries()) {
    const kind = /[a-z]/i.test(character)
      ? 'letter'
      : /\d/.test(character)
        ? 'digit'
        : '(['.includes(character)
          ? 'open'
          : 'sign'
    if (index > 0 && previous !== 'open' && (kind === 'sign' ? previous === 'sign' : kind !== previous)) {
      for (let offset = index - start < LONG_PART ? index : start + 1; offset <= index; offset++) offsets.push(offset)
      start = index
    }
    previous = kind
  }
  return offsets
}
