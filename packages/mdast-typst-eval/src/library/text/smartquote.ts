import {autoOr, bool, record, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {setting} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import {type Cast, castValue} from '../../values/cast.js'
import type {ContentOf} from '../../values/content.js'
import {type Auto, auto, isArray} from '../../values/value.js'
import {quotesByLanguage} from './languages.generated.js'
import {forLanguage} from './local-name.js'

/** An opening and a closing mark. */
export type QuotePair = readonly [open: string, close: string]

interface CustomQuotes {
  readonly double: QuotePair | Auto
  readonly single: QuotePair | Auto
}

const quotePair: Cast<QuotePair> = {
  expected: ['string', 'array'],
  from(value, span) {
    const text = str.from(value)
    const parts =
      text === undefined ? value : [...new Intl.Segmenter().segment(text.slice(0, 256))].map((it) => it.segment)
    if (!isArray(parts)) return undefined
    if (parts.length !== 2) fail(`this must be two marks, one to open and one to close, not ${parts.length}`)
    return [castValue(str, parts[0], span), castValue(str, parts[1], span)]
  },
  to: (pair) => pair
}

const bothPairs = record({double: autoOr(quotePair), single: autoOr(quotePair)})

const customQuotes: Cast<CustomQuotes> = {
  expected: [...quotePair.expected, 'dictionary'],
  from(value, span) {
    const double = quotePair.from(value, span)
    const given = double ? {double} : bothPairs.from(value, span)
    return given && {double: auto, single: auto, ...given}
  },
  to: bothPairs.to
}

/** A quotation mark that opens or closes as its place demands, in the manner of the language. */
export const smartquoteElement = defineElement(
  'smartquote',
  {
    double: setting(bool, true),
    enabled: setting(bool, true),
    alternative: setting(bool, false),
    quotes: setting(autoOr(customQuotes), auto)
  },
  {plainText: ({fields}) => (fields.double === false ? "'" : '"')}
)

type Smartquote = ContentOf<typeof smartquoteElement>

/** The double or single quotation marks here. A smart quote's own fields come before the styles. */
export function quotePairAt(double: boolean, styles: StyleChain, quote?: Smartquote): QuotePair {
  const {fields} = smartquoteElement
  const custom = quote?.fields.quotes ?? styles.get(fields.quotes)
  const pair = custom === auto ? auto : double ? custom.double : custom.single
  if (pair !== auto) return pair
  const marks = forLanguage(quotesByLanguage, styles)
  const isAlternative = (quote?.fields.alternative ?? styles.get(fields.alternative)) && marks.length > 4
  const start = (isAlternative ? 4 : 0) + (double ? 0 : 2)
  return [marks[start], marks[start + 1]]
}

const MAXIMUM_DEPTH = 32
const lastVisible = /\P{Default_Ignorable_Code_Point}(?=\p{Default_Ignorable_Code_Point}*$)/u

/** Chooses the marks for the smart quotes of one paragraph, in order. */
export class SmartQuoter {
  /** For each open quotation, whether it is double. */
  private readonly open: boolean[] = []

  /** `before` is the paragraph's text so far, or its end. U+FFFC in it stands for a box or an equation. */
  quote(quote: Smartquote, styles: StyleChain, before: string): string {
    const double = quote.get('double', styles)
    if (!quote.get('enabled', styles)) return double ? '"' : "'"
    const previous = lastVisible.exec(before.slice(-16))?.[0] ?? ' '
    const isOpen = this.open.at(-1) === double
    if (!isOpen && /\p{N}/u.test(previous)) return double ? '″' : '′'
    if (!isOpen && !double && /[\p{Alphabetic}\ufffc]/u.test(previous)) return '’'
    const [opening, closing] = quotePairAt(double, styles, quote)
    if (isOpen && !/[\p{White_Space}([{]/u.test(previous)) {
      this.open.pop()
      return closing
    }
    if (this.open.length < MAXIMUM_DEPTH) this.open.push(double)
    return opening
  }
}
