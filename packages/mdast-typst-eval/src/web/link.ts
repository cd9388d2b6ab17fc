// Links and the two kinds of emphasis: wrappers that become marks.
import type {Emphasis, Strong} from 'mdast'
import {showRule} from '../declare/define.js'
import type {Span} from '../engine/span.js'
import {emphElement} from '../library/model/emph.js'
import {directLinkElement, linkDestination, linkElement} from '../library/model/link.js'
import {strongElement} from '../library/model/strong.js'
import {textElement} from '../library/text/text.js'
import type {Content} from '../values/content.js'
import {Location} from '../values/location.js'
import {marked} from './mark.js'
import {addStyle, childrenOf} from './node.js'

function linked(body: Content, destination: string | Location, span: Span | undefined): Content {
  return marked(body, {span, aroundBlocks: true, shedsSpace: true, wrap: (children, web) => web.link(destination, children, span)})
}

export const inlineRules = [
  showRule(strongElement, (strong, styles) => {
    const delta = strong.get('delta', styles)
    const weight = Math.min(Math.max(styles.get(textElement.fields.weight) + delta, 100), 900)
    return marked(strong.fields.body, {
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
    marked(fields.body, {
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
