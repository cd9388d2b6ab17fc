import type {ElementContent, Properties} from 'hast'
import {showRule} from '../declare/define.js'
import {hideElement} from '../library/layout/hide.js'
import {styled} from '../values/markup.js'
import {marked} from './mark.js'
import {element, type WebNode} from './node.js'

const keptProperties = new Set('className style width height colSpan rowSpan viewBox display'.split(' '))
const EMPTY_IMAGE = "data:image/svg+xml,%3Csvg%20xmlns='http://www.w3.org/2000/svg'/%3E"

/** A figure space is about as wide as a letter, and does not break. */
function blank(text: string): string {
  return text.replace(/[^\s\p{M}]\p{M}*/gu, (letter) => (letter >= '\u2e80' ? '\u2007\u2007' : '\u2007'))
}

function scrubProperties(properties: Properties = {}): void {
  for (const name in properties) if (!keptProperties.has(name)) delete properties[name]
}

function scrubHast(nodes: readonly ElementContent[]): void {
  for (const node of nodes) {
    if (node.type === 'element') {
      scrubProperties(node.properties)
      scrubHast(node.children)
    } else node.value = blank(node.value)
  }
}

/** Leave only what takes up room. Nodes are changed in place, since anchors refer to them. */
function scrub(nodes: readonly WebNode[]): void {
  for (const node of nodes) {
    scrubProperties(node.data?.hProperties)
    scrubHast(node.data?.hChildren ?? [])
    if ('value' in node) node.value = node.type === 'html' ? '' : blank(node.value)
    if ('url' in node) Object.assign(node, {url: node.type === 'image' ? EMPTY_IMAGE : '', title: null})
    if ('alt' in node) node.alt = ''
    if ('children' in node) scrub(node.children)
  }
}

function conceal(children: WebNode[]): WebNode {
  scrub(children)
  return element('span', {style: 'display:contents;visibility:hidden'}, children)
}

export const hideRule = showRule(hideElement, ({fields, span}) =>
  styled(marked(fields.body, {span, aroundBlocks: true, wrap: conceal}), [hideElement.set('hidden', true, span)])
)
