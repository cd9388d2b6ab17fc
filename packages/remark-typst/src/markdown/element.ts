// Evaluated Typst that Markdown has no syntax for is written as HTML, with Markdown inside.
import type {ElementContent, Properties} from 'hast'
import type {Parents, RootContent} from 'mdast'
import type {TypstElement} from 'mdast-typst-eval'
import type {Info, State} from 'mdast-util-to-markdown'

const blockTag =
  /^(?:div|dl|dt|dd|figure|figcaption|section|nav|ol|ul|li|p|pre|table|thead|tbody|tfoot|tr|td|th|details|summary|aside)$/
const blockType = /^(?:paragraph|heading|list|code|blockquote|table|thematicBreak)$/
const voidTag = /^(?:br|hr|img|input|col|wbr|source|track|area|meta|link)$/
const svgCamelCase = /Units$|Transform$|^(?:viewBox|preserveAspectRatio|spreadMethod)$/

export function elementToMarkdown(node: TypstElement, _: Parents | undefined, state: State, info: Info): string {
  const {hName, hProperties = {}, hChildren} = node.data
  if (hChildren) return tagged(hName, hProperties, hastToHtml(hChildren, hName === 'svg'), hName === 'svg')
  if (!isBlock(node) || state.stack.includes('phrasing')) return tagged(hName, hProperties, phrasing(node, state, info))
  // Blank lines end the block of HTML, so that what stands between them is Markdown again.
  const inside = node.children.some(isBlock)
    ? state.containerFlow({type: 'root', children: node.children}, info)
    : phrasing(node, state, info)
  return tagged(hName, hProperties, inside && `\n\n${inside}\n\n`)
}

function isBlock(node: RootContent): boolean {
  return node.type === 'typstElement' ? blockTag.test(node.data.hName) : blockType.test(node.type)
}

function phrasing(node: TypstElement, state: State, info: Info): string {
  const exit = state.enter('phrasing')
  const text = state.containerPhrasing(node, {...info, before: '\n', after: '<'})
  exit()
  return text
}

function hastToHtml(nodes: ElementContent[], inSvg: boolean): string {
  const written = nodes.map((node) => {
    if (node.type !== 'element') return node.type === 'text' ? escaped(node.value) : ''
    const isSvg = inSvg || node.tagName === 'svg'
    return tagged(node.tagName, node.properties, hastToHtml(node.children, isSvg), isSvg)
  })
  return written.join('')
}

function tagged(tag: string, properties: Properties, inside: string, inSvg = false): string {
  const attributes = Object.entries(properties).map(([name, value]) => {
    if (value === undefined || value === null || value === false) return ''
    return ` ${attributeName(name, inSvg)}${value === true ? '' : `="${escaped([value].flat().join(' '), /[&"\r\n|]/g)}"`}`
  })
  return `<${tag}${attributes.join('')}>${voidTag.test(tag) ? '' : `${inside}</${tag}>`}`
}

function attributeName(property: string, inSvg: boolean): string {
  if (property === 'className') return 'class'
  if (property === 'htmlFor') return 'for'
  if (/^aria[A-Z]/.test(property)) return `aria-${property.slice(4).toLowerCase()}`
  if (inSvg && svgCamelCase.test(property)) return property
  if (!inSvg && !/^data[A-Z]/.test(property)) return property.toLowerCase()
  return property.replace(/(?<!^stroke(?:Line|Dash|Miter))[A-Z]/g, '-$&').toLowerCase()
}

/** Character references mean the same to HTML and to Markdown. */
function escaped(text: string, unsafe = /[&<>*_`[\]\\$#@|\r\n]/g): string {
  return text.replace(unsafe, (character) => `&#${character.charCodeAt(0)};`)
}
