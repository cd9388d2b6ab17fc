import {
  type Content,
  type Element,
  hElement,
  linebreakElement,
  parElement,
  sequenceElement,
  smartquoteElement,
  spaceElement,
  styledElement,
  tagElement,
  textElement
} from 'mdast-typst-eval/internal'

const textual = new Set<Element>([textElement, spaceElement, smartquoteElement, linebreakElement, hElement, tagElement])

/** Whether realized content is nothing but text, whose lines do not depend on the height of their region. */
export function isPlain(content: Content): boolean {
  if (content.is(sequenceElement)) return content.fields.children.every(isPlain)
  if (content.is(styledElement)) return isPlain(content.fields.child)
  return content.is(parElement) ? isPlain(content.fields.body) : textual.has(content.element)
}
