// Where Unicode's line breaking algorithm (UAX #14, version 15.1) lets a line end. Comments name its rules.
import {type BreakClass, breakClassRuns} from './line-break-classes.generated.js'

let runs: {readonly ends: readonly number[]; readonly classes: readonly BreakClass[]} | undefined
const latinClasses: BreakClass[] = []

function lookUp(codePoint: number): BreakClass {
  if (!runs) {
    const list = breakClassRuns()
    let end = 0
    runs = {ends: list.map(([, length]) => (end += length)), classes: list.map(([name]) => name)}
  }
  let [low, high] = [0, runs.ends.length - 1]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (runs.ends[middle] <= codePoint) low = middle + 1
    else high = middle
  }
  return runs.classes[low]
}

export function breakClass(codePoint: number): BreakClass {
  if (codePoint > 0x24f) return lookUp(codePoint)
  while (latinClasses.length <= codePoint) latinClasses.push(lookUp(latinClasses.length))
  return latinClasses[codePoint]
}

export function endsLine(kind: BreakClass): boolean {
  return kind === 'BK' || kind === 'LF' || kind === 'CR'
}

const isLetter = (kind: BreakClass): boolean => kind === 'AL' || kind === 'HL'
const isAffix = (kind: BreakClass): boolean => kind === 'PR' || kind === 'PO'
const isClosing = (kind: BreakClass): boolean => kind === 'CL' || kind === 'CP'
const isIdeograph = (kind: BreakClass): boolean => kind === 'ID' || kind === 'EB' || kind === 'EM'
const isKorean = (kind: BreakClass): boolean => kind === 'H3' || kind === 'JL' || kind === 'JV' || kind === 'JT'
const isWideBracket = (codePoint: number): boolean =>
  codePoint === 0x2329 || (codePoint >= 0x3000 && codePoint <= 0xffff)
const hasNoFinalConsonant = (syllable: number): boolean => (syllable - 0xac00) % 28 === 0

const beforeQuotation = new Set<BreakClass>(['BK', 'CR', 'LF', 'OP', 'QU', 'GL', 'SP', 'ZW'])
const afterQuotation = new Set<BreakClass>([
  'BK',
  'CR',
  'LF',
  'SP',
  'GL',
  'WJ',
  'CL',
  'QU',
  'CP',
  'EX',
  'IS',
  'SY',
  'ZW'
])

function closesQuotation(text: string, index: number): boolean {
  const after = text.codePointAt(index + 1)
  return /\p{Pf}/u.test(text[index]) && (after === undefined || afterQuotation.has(breakClass(after)))
}

/** What the rules must remember of the text so far. Combining marks do not count. */
class Behind {
  last: BreakClass = 'WJ'
  lastCodePoint = -1
  secondLast: BreakClass = 'WJ'
  beforeSpaces: BreakClass = 'WJ'
  /** Whether only spaces have come since a quotation mark that opens a quotation. */
  afterOpeningQuote = false
  isHalfFlag = false

  push(kind: BreakClass, codePoint: number): void {
    if (kind !== 'SP') {
      const mayOpen = this.lastCodePoint < 0 || beforeQuotation.has(this.last)
      this.afterOpeningQuote = kind === 'QU' && mayOpen && /\p{Pi}/u.test(String.fromCodePoint(codePoint))
    }
    this.isHalfFlag = kind === 'RI' && !this.isHalfFlag
    this.secondLast = this.last
    this.last = kind
    this.lastCodePoint = codePoint
    if (kind !== 'SP') this.beforeSpaces = kind
  }

  allowsBreak(next: BreakClass, codePoint: number, text: string, index: number): boolean {
    const {last, beforeSpaces} = this
    if (endsLine(last)) return last !== 'CR' || next !== 'LF' // LB4, LB5
    if (next === 'SP' || next === 'ZW' || endsLine(next)) return false // LB6, LB7
    if (beforeSpaces === 'ZW') return true // LB8
    if (next === 'WJ' || last === 'WJ' || last === 'GL') return false // LB11, LB12
    if (next === 'GL' && last !== 'SP' && last !== 'BA' && last !== 'HY') return false // LB12a
    if (isClosing(next) || next === 'EX' || next === 'IS' || next === 'SY') return false // LB13
    if (beforeSpaces === 'OP' || this.afterOpeningQuote) return false // LB14, LB15a
    if (next === 'QU' && closesQuotation(text, index)) return false // LB15b
    if (next === 'NS' ? isClosing(beforeSpaces) : next === 'B2' && beforeSpaces === 'B2') return false // LB16, LB17
    if (last === 'SP') return true // LB18
    if (next === 'QU' || last === 'QU') return false // LB19
    if (next === 'CB' || last === 'CB') return true // LB20
    if (next === 'BA' || next === 'HY' || next === 'NS' || next === 'IN' || last === 'BB') return false // LB21, LB22
    if (this.secondLast === 'HL' && (last === 'HY' || last === 'BA')) return false // LB21a
    return !this.joins(next, codePoint)
  }

  /** The rules that keep words, numbers, syllables and emoji whole: LB21b to LB30b. */
  private joins(next: BreakClass, codePoint: number): boolean {
    const {last} = this
    const inWord = isLetter(last) || last === 'NU'
    if (isLetter(next))
      return inWord || isAffix(last) || last === 'IS' || last === 'CP' || (last === 'SY' && next === 'HL')
    if (next === 'NU')
      return inWord || isAffix(last) || last === 'HY' || last === 'CP' || last === 'IS' || last === 'SY'
    if (isAffix(next)) return inWord || isClosing(last) || (next === 'PO' && (isIdeograph(last) || isKorean(last)))
    if (next === 'OP') return isAffix(last) || (inWord && !isWideBracket(codePoint))
    if (last === 'PR') return isIdeograph(next) || isKorean(next)
    if (last === 'JL') return isKorean(next) && next !== 'JT'
    if (next === 'JV') return last === 'JV' || (last === 'H3' && hasNoFinalConsonant(this.lastCodePoint))
    if (next === 'JT') return isKorean(last)
    return next === 'RI' ? this.isHalfFlag : next === 'EM' && last === 'EB'
  }
}

/**
 * The offsets at which a line may end, in order; the last is the text's length. In Chinese and Japanese, curly double
 * quotes act as brackets.
 */
export function breakOpportunities(text: string, quotesAreBrackets: boolean): number[] {
  const offsets: number[] = []
  const behind = new Behind()
  let afterJoiner = false
  let dictionary: {readonly end: number; readonly breaks: ReadonlySet<number>} | undefined
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) ?? 0
    const start = index
    if (codePoint > 0xffff) index++
    let kind = breakClass(codePoint)
    const wasAfterJoiner = afterJoiner
    afterJoiner = kind === 'ZJ'
    if (kind === 'AL' && behind.last === 'AL') continue
    if (kind === 'SA') {
      if (!dictionary || start >= dictionary.end) dictionary = wordsWithoutSpaces(text, start)
      if (dictionary.breaks.has(start)) behind.push('ZW', 0)
      kind = 'AL'
    } else if (kind === 'CM' || kind === 'ZJ') {
      if (start > 0 && behind.last !== 'SP' && behind.last !== 'ZW' && !endsLine(behind.last)) continue // LB9
      kind = 'AL' // LB10
    } else if (quotesAreBrackets && (codePoint === 0x201c || codePoint === 0x201d)) {
      kind = codePoint === 0x201c ? 'OP' : 'CP'
    }
    if (start > 0 && !wasAfterJoiner && behind.allowsBreak(kind, codePoint, text, start)) offsets.push(start)
    behind.push(kind, codePoint)
  }
  offsets.push(text.length)
  return offsets
}

/** The platform's segmenter takes quadratic time on long texts. */
const LONGEST_DICTIONARY_RUN = 2000
let segmenter: Intl.Segmenter | undefined

/** Thai, Lao, Khmer and Burmese have no spaces between words: a dictionary must find them. */
function wordsWithoutSpaces(text: string, start: number): {end: number; breaks: Set<number>} {
  const limit = Math.min(text.length, start + LONGEST_DICTIONARY_RUN)
  let end = start + 1
  while (end < limit && breakClass(text.charCodeAt(end)) === 'SA') end++
  segmenter ??= new Intl.Segmenter('th', {granularity: 'word'})
  const breaks = new Set(Array.from(segmenter.segment(text.slice(start, end)), ({index}) => start + index))
  breaks.delete(start)
  return {end, breaks}
}
