// Links and the two kinds of emphasis: wrappers that become marks.
import type {Emphasis, Strong} from 'mdast'
import {defineElement, showRule} from '../declare/define.js'
import {hiddenField} from '../declare/parameters.js'
import type {Span} from '../engine/span.js'
import {emphElement} from '../library/model/emph.js'
import {directLinkElement, linkDestination, linkElement} from '../library/model/link.js'
import {strongElement} from '../library/model/strong.js'
import {textElement} from '../library/text/text.js'
import type {Content} from '../values/content.js'
import {Location} from '../values/location.js'
import {isEmpty} from '../values/markup.js'
import {webHandler} from './handler.js'
import {type Mark, marked} from './mark.js'
import {addStyle, childrenOf} from './node.js'

const emptyWrapperElement = defineElement('empty-wrapper', {mark: hiddenField<Mark>()}, {internal: true})

export const emptyWrapperHandler = webHandler(emptyWrapperElement, {
  inline: true,
  convert: ({fields}, _styles, _site, web) => fields.mark.wrap([], web)
})

/** A mark shows only around content, but these elements are kept even when they have none. */
function wrapped(body: Content, mark: Mark): Content {
  return isEmpty(body) ? emptyWrapperElement.create({mark}, mark.span) : marked(body, mark)
}

function linked(body: Content, destination: string | Location, span: Span | undefined): Content {
  return wrapped(body, {
    span,
    aroundBlocks: true,
    shedsSpace: true,
    wrap: (children, web) => web.link(destination, children, span)
  })
}

export const inlineRules = [
  showRule(strongElement, (strong, styles) => {
    const delta = strong.get('delta', styles)
    const weight = Math.min(Math.max(styles.get(textElement.fields.weight) + delta, 100), 900)
    return wrapped(strong.fields.body, {
      span: strong.span,
      shedsSpace: true,
      wrap(children) {
        const node: Strong = {type: 'strong', children: childrenOf<Strong>(children)}
        if (delta !== strongElement.fields.delta.fallback) addStyle(node, `font-weight:${weight}`)
        return node
      }
    })
  }),
  showRule(emphElement, ({fields, span}, styles) =>
    wrapped(fields.body, {
      span,
      shedsSpace: true,
      wrap(children) {
        const node: Emphasis = {type: 'emphasis', children: childrenOf<Emphasis>(children)}
        if (styles.get(textElement.fields.style) !== 'normal') addStyle(node, 'font-style:normal')
        return node
      }
    })
  ),
  showRule(linkElement, (link, styles, engine) => {
    const destination = linkDestination(link, styles, engine)
    // A flowing page has no points to go to, so such a link leads to its top.
    const isPoint = typeof destination !== 'string' && !(destination instanceof Location)
    return linked(link.fields.body, isPoint ? '#' : destination, link.span)
  }),
  showRule(directLinkElement, ({fields, span}) => linked(fields.body, fields.location, span))
]
