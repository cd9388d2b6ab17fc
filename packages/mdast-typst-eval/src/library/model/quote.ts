import {autoOr, bool, content, either, label, noneOr} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {hiddenSetting, required, setting} from '../../declare/parameters.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content, ContentOf} from '../../values/content.js'
import {Label} from '../../values/label.js'
import {em, toRelative} from '../../values/length.js'
import {sequence, space, styled, text} from '../../values/markup.js'
import {auto} from '../../values/value.js'
import {citeElement} from '../bibliography/cite.js'
import {padElement} from '../layout/pad.js'
import {quotePairAt} from '../text/smartquote.js'
import {blockSpacing, noGap} from './spacing.js'

const indent = toRelative(em(1))

/** A quotation, in the line or as a block with an attribution. */
export const quoteElement = defineElement(
  'quote',
  {
    block: setting(bool, false),
    quotes: setting(autoOr(bool), auto),
    attribution: setting(noneOr(either(label, content)), null),
    body: required(content),
    /** The number of quotation marks that are open here. */
    depth: hiddenSetting(0, (inner, outer) => inner + outer)
  },
  {
    locatable: 'when-queried',
    showSet: (quote, styles) =>
      quote.get('block', styles)
        ? [padElement.set('left', indent), padElement.set('right', indent), ...blockSpacing(em(2.4), em(1.8))]
        : []
  }
)

type Quote = ContentOf<typeof quoteElement>

/** A quote's body, in quotation marks if it has them. Nested marks alternate between double and single. */
export function quoteBody(quote: Quote, styles: StyleChain): Content {
  const {body} = quote.fields
  const quotes = quote.get('quotes', styles)
  if (!(quotes === auto ? !quote.get('block', styles) : quotes)) return body
  const [open, close] = quotePairAt(styles.get(quoteElement.fields.depth) % 2 === 0, styles)
  return styled(sequence([text(open), noGap, body, noGap, text(close)], quote.span), [quoteElement.set('depth', 1)])
}

/** The line below a block quote, if it has one. */
export function quoteAttribution(quote: Quote, styles: StyleChain): Content | undefined {
  const given = quote.get('attribution', styles)
  if (!given) return undefined
  const source = given instanceof Label ? citeElement.create({key: given, form: 'prose'}, quote.span) : given
  return sequence([text('—'), space, source], quote.span)
}
