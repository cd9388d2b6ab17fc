// A tight list that follows a paragraph without a blank line keeps close to it. Realization knows where that is so:
// it drops spacing marked `attach` everywhere else.
import {defineElement, showRule} from '../declare/define.js'
import {hiddenField} from '../declare/parameters.js'
import type {ShowRule} from '../engine/engine.js'
import {vElement} from '../library/layout/spacing.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import type {Element} from '../values/element.js'
import {zeroRelative} from '../values/length.js'
import type {Site} from '../values/location.js'
import {sequence} from '../values/markup.js'
import {alignedMargins} from './block-style.js'
import {type Web, webHandler} from './handler.js'
import {addClass, addStyle, css, type WebNode} from './node.js'

type Convert = (styles: StyleChain, site: Site, web: Web) => WebNode

const listBlockElement = defineElement('list-block', {convert: hiddenField<Convert>()}, {internal: true})

/** It shows nothing itself. */
const attachment: Content = vElement.create({amount: zeroRelative, weak: true, attach: true})

/** The show rule of a kind of list, from the function that converts it. */
export function listRule<F extends {readonly tight?: boolean | undefined}>(
  element: Element<F>,
  convert: (list: Content<F>, styles: StyleChain, site: Site, web: Web) => WebNode
): [Element, ShowRule] {
  return showRule(element, (list) => {
    const block = listBlockElement.create({convert: (...rest) => convert(list, ...rest)}, list.span)
    return list.fields.tight === false ? block : sequence([attachment, block])
  })
}

export const listBlockHandler = webHandler(listBlockElement, {
  convert({fields}, styles, site, web) {
    const node = fields.convert(styles, site, web)
    // A list that is centred or flush right moves as a whole, with its markers.
    const margins = alignedMargins(styles)
    if (margins['margin-left']) addStyle(node, css({width: 'fit-content', ...margins}))
    if (isAttachment(web.previous)) addClass(node, 'typst-attached')
    return node
  }
})

export function isAttachment(content: Content | undefined): boolean {
  return content?.is(vElement) === true && content.fields.attach === true
}
