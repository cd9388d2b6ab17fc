import type {Heading} from 'mdast'
import {headingElement, headingLevel} from '../library/model/heading.js'
import {elementNumber} from '../library/model/numbered.js'
import {titleBody, titleElement} from '../library/model/title.js'
import type {Content} from '../values/content.js'
import {emptyContent, sequence, space} from '../values/markup.js'
import {webHandler} from './handler.js'
import {marked} from './mark.js'
import {styleAsBlock} from './block.js'
import {childrenOf, element, type WebNode} from './node.js'

const depths = [1, 2, 3, 4, 5, 6] as const

function headingNode(rank: number, children: WebNode[]): WebNode {
  const depth = depths.at(rank - 1)
  if (depth) return {type: 'heading', depth, children: childrenOf<Heading>(children)}
  return element('div', {className: ['typst-heading'], role: 'heading', ariaLevel: rank}, children)
}

/** A heading's number in a `span` of its own, and the space after it. */
export function numberPrefix(number: Content): Content {
  return sequence([marked(number, {wrap: (nodes) => element('span', {className: ['typst-number']}, nodes)}), space])
}

export const headingHandlers = [
  webHandler(headingElement, {
    styledBySheet: true,
    convert(heading, styles, site, web) {
      const {engine} = web
      const {body, numbering, keepsLevel} = heading.fields
      const call = {engine, context: {styles}, span: heading.span}
      const number = numbering && engine.delay(() => elementNumber(heading, call), emptyContent)
      const children = web.body(number ? sequence([numberPrefix(number), body]) : body, styles, site)
      return styleAsBlock(headingNode(headingLevel(heading, styles) + (keepsLevel ? 0 : 1), children), styles, web.engine)
    }
  }),
  webHandler(titleElement, {
    styledBySheet: true,
    convert: (title, styles, site, web) =>
      styleAsBlock(headingNode(1, web.body(titleBody(title, styles), styles, site)), styles, web.engine)
  })
]
