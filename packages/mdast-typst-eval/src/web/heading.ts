import type {Heading} from 'mdast'
import {headingElement, headingLevel} from '../library/model/heading.js'
import {elementNumber} from '../library/model/numbered.js'
import {titleBody, titleElement} from '../library/model/title.js'
import type {Content} from '../values/content.js'
import {emptyContent, sequence, space} from '../values/markup.js'
import {auto} from '../values/value.js'
import {styleAsBlock} from './block.js'
import {webHandler} from './handler.js'
import {marked} from './mark.js'
import {addClass, addStyle, childrenOf, css, element, type WebNode} from './node.js'
import {cssLength} from './paint/units.js'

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
      const node = headingNode(headingLevel(heading, styles) + (keepsLevel ? 0 : 1), children)
      const hanging = heading.get('hangingIndent', styles)
      if (hanging !== auto && !hanging.isZero) {
        addStyle(node, css({'padding-inline-start': cssLength(hanging), 'text-indent': cssLength(hanging.negate())}))
        addClass(node, 'typst-indented')
      }
      return styleAsBlock(node, styles, engine)
    }
  }),
  webHandler(titleElement, {
    styledBySheet: true,
    convert: (title, styles, site, web) =>
      styleAsBlock(headingNode(1, web.body(titleBody(title, styles), styles, site)), styles, web.engine)
  })
]
