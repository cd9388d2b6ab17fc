// Typst lets any content nest in any other, and HTML does not. This last pass over the tree changes what a browser's
// parser would rearrange, so that handlers need not know where they stand.
import type {Budget} from '../engine/limits.js'
import {addClass, element, propertiesOf, type WebNode} from './node.js'

const tagSet = (tags: string): ReadonlySet<string> => new Set(tags.split(/\s+/))

const blockTags = tagSet(
  `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2
  h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section summary ul`
)
const phrasingParents = tagSet(
  `p h1 h2 h3 h4 h5 h6 pre span em strong b i u s small sub sup mark code kbd samp var q cite abbr dfn time data bdi bdo
  label ruby rt output mi mn mo ms mtext`
)
const roles = new Map(
  Object.entries({
    blockquote: 'blockquote',
    dd: 'definition',
    dt: 'term',
    figure: 'figure',
    hr: 'separator',
    li: 'listitem',
    nav: 'navigation',
    ol: 'list',
    p: 'paragraph',
    ul: 'list'
  })
)
const standardTags = new Map(
  Object.entries({
    paragraph: 'p',
    blockquote: 'blockquote',
    listItem: 'li',
    thematicBreak: 'hr',
    emphasis: 'em',
    strong: 'strong',
    delete: 'del',
    link: 'a',
    linkReference: 'a',
    table: 'table'
  })
)

interface Place {
  /** Whether only phrasing content may stand here. */
  readonly phrasing: boolean
  readonly inLink: boolean
  /** The `p` that is open here. */
  readonly paragraph: WebNode | undefined
}

function tagOf(node: WebNode): string | undefined {
  if (node.type === 'code') return 'pre'
  if (node.data?.hName) return node.data.hName
  if (node.type === 'heading') return `h${node.depth}`
  return node.type === 'list' ? (node.ordered ? 'ol' : 'ul') : standardTags.get(node.type)
}

export function isBlock(node: WebNode): boolean {
  const tag = tagOf(node)
  return tag !== undefined && (blockTags.has(tag) || tag === 'table')
}

export function conform(nodes: WebNode[], budget: Budget): void {
  conformAll(nodes, {phrasing: false, inLink: false, paragraph: undefined}, budget)
}

function conformAll(nodes: WebNode[], place: Place, budget: Budget): void {
  let kept = 0
  for (const node of nodes) {
    const last = kept > 0 ? nodes[kept - 1] : undefined
    if (node.type !== 'text') nodes[kept++] = conformOne(node, place, budget)
    else if (last?.type === 'text' && !last.data && !node.data && last.value !== '\n' && node.value !== '\n') {
      // A line feed in verbatim text keeps a node of its own; other text joins.
      last.value += node.value
      if (last.position && node.position && node.position.start.line >= last.position.start.line) {
        last.position = {start: last.position.start, end: node.position.end}
      }
    } else nodes[kept++] = node
  }
  if (kept < nodes.length) nodes.length = kept
}

function conformOne(given: WebNode, place: Place, budget: Budget): WebNode {
  const givenTag = tagOf(given)
  let node = given
  if (givenTag === 'a' && place.inLink) node = element('span', {}, 'children' in given ? given.children : [])
  else if (givenTag && place.phrasing && blockTags.has(givenTag)) node = asSpan(given, givenTag)
  else if (givenTag === 'table' && place.paragraph) {
    // Spans cannot stand in for cells that span, so here it is the paragraph that gives way.
    const {paragraph} = place
    if (paragraph.data?.hName !== 'div') addClass(paragraph, 'typst-as-p')
    paragraph.data = {...paragraph.data, hName: 'div'}
  }
  const properties = node.data?.hProperties
  for (const name in properties) {
    const value = properties[name]
    if (value === undefined) delete properties[name]
    else if (typeof value === 'string') budget.write(value.length)
  }
  if (!('children' in node) || node.children.length === 0) return node
  const tag = node === given ? givenTag : 'span'
  const isTable = tag === 'table'
  const phrasing = !isTable && (place.phrasing || (tag !== undefined && phrasingParents.has(tag)))
  const paragraph = tag === 'p' ? node : isTable ? undefined : place.paragraph
  const inLink = place.inLink || tag === 'a'
  const same = phrasing === place.phrasing && paragraph === place.paragraph && inLink === place.inLink
  conformAll(node.children, same ? place : {phrasing, inLink, paragraph}, budget)
  return node
}

/** A `span` that the stylesheet shows as the block would be shown, and that has its role. */
function asSpan(node: WebNode, tag: string): WebNode {
  const properties = node.type === 'code' ? {} : propertiesOf(node)
  const span = element('span', properties, 'children' in node ? node.children : [])
  if (node.position) span.position = node.position
  if (node.type === 'code') {
    const {hChildren = [{type: 'text', value: node.value}], hProperties} = node.data ?? {}
    span.children = [{type: 'inlineCode', value: node.value, data: {hChildren, hProperties: hProperties ?? {}}}]
  } else if (node.data?.hChildren) span.data.hChildren = node.data.hChildren
  if (node.type === 'list') unwrapItems(node)
  const level = /^h(\d)$/.exec(tag)?.[1]
  const role = level ? 'heading' : roles.get(tag)
  if (role) properties.role ??= role
  if (level) properties.ariaLevel ??= Number(level)
  for (const name of ['start', 'reversed', 'value']) delete properties[name]
  addClass(span, 'typst-as-block')
  if (tag !== 'div') addClass(span, `typst-as-${tag}`)
  return span
}

/** Outside a real list, items must carry their own numbers, and a tight list's paragraphs are not paragraphs. */
function unwrapItems(list: Extract<WebNode, {type: 'list'}>): void {
  const reversed = Boolean(list.data?.hProperties?.reversed)
  let next = list.start ?? (reversed ? list.children.length : 1)
  for (const item of list.children) {
    const properties = propertiesOf(item)
    const number = Number(properties.value ?? next)
    next = reversed ? number - 1 : number + 1
    if (list.ordered) properties.dataMarker ??= `${number}.`
    if (list.spread) continue
    for (const child of item.children) if (child.type === 'paragraph') child.data = {...child.data, hName: 'span'}
  }
}
