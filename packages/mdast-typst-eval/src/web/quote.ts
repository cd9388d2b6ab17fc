import type {Blockquote, Paragraph} from 'mdast'
import {content} from '../declare/casts.js'
import {defineElement, showRule} from '../declare/define.js'
import {hiddenField, required} from '../declare/parameters.js'
import {safeUrl} from '../library/html/safety.js'
import {padElement} from '../library/layout/pad.js'
import {linkElement} from '../library/model/link.js'
import {quoteAttribution, quoteBody, quoteElement} from '../library/model/quote.js'
import type {StyleChain} from '../styles/chain.js'
import {Content} from '../values/content.js'
import type {Field} from '../values/element.js'
import type {Relative} from '../values/length.js'
import {sequence} from '../values/markup.js'
import {styleAsBlock} from './block.js'
import {webHandler} from './handler.js'
import {addStyle, childrenOf, css, element, propertiesOf} from './node.js'
import {cssRelative} from './paint/units.js'

const blockQuoteElement = defineElement(
  'block-quote',
  {body: required(content), source: hiddenField<string | undefined>()},
  {internal: true}
)
const attributionElement = defineElement('attribution', {body: required(content)}, {internal: true})

export const quoteRules = [
  showRule(quoteElement, (quote, styles) => {
    const {span} = quote
    const body = quoteBody(quote, styles)
    if (!quote.get('block', styles)) return body
    const given = quote.get('attribution', styles)
    const dest = given instanceof Content && given.is(linkElement) ? given.fields.dest : undefined
    const block = blockQuoteElement.create({body, source: typeof dest === 'string' ? dest : undefined}, span)
    const attribution = quoteAttribution(quote, styles)
    return attribution ? sequence([block, attributionElement.create({body: attribution}, span)]) : block
  })
]

/** The stylesheet has a quote's own padding of 1em, so only another amount is written. */
function padding(side: Field<Relative>, styles: StyleChain): string | false {
  const amount = styles.get(side)
  return (amount.ratio !== 0 || amount.length.pt !== 0 || amount.length.em !== 1) && cssRelative(amount)
}

export const quoteHandlers = [
  webHandler(blockQuoteElement, {
    convert({fields: {body, source}, span}, styles, site, web) {
      const realization = web.engine.realize(body, styles, site, 'fragment')
      const nodes = web.convert(realization)
      // remark-rehype puts a line feed between the children of a quote, which would split inline content.
      const children = realization.inline && nodes.length > 1 ? [element('div', {}, nodes)] : nodes
      const node: Blockquote = {type: 'blockquote', children: childrenOf<Blockquote>(children)}
      if (source) propertiesOf(node).cite = safeUrl(source, span, web.engine)
      const {left, right} = padElement.fields
      addStyle(node, css({'padding-left': padding(left, styles), 'padding-right': padding(right, styles)}))
      return styleAsBlock(node, styles, web.engine)
    }
  }),
  webHandler(attributionElement, {
    convert: ({fields}, styles, site, web) => ({
      type: 'paragraph',
      data: {hProperties: {className: ['typst-attribution']}},
      children: childrenOf<Paragraph>(web.body(fields.body, styles, site))
    })
  })
]
