import type {Heading, List, ListItem, PhrasingContent, RootContent} from 'mdast'
import {Kind} from 'micromark-typst/internal'
import type {Position} from 'unist'
import type {TypstArguments, TypstCall} from '../code-nodes.js'
import type {TypstEmbedded, TypstTermItem, TypstTerms, TypstTrivia} from '../nodes.js'
import type {Builder} from './builder.js'
import {
  type BuildParent,
  between,
  endOf,
  isComment,
  isError,
  isExpression,
  isNode,
  type Part,
  shifted,
  startOf
} from './parts.js'

const depths = [1, 2, 3, 4, 5, 6] as const
/** Items written with `+` or a number, until they are grouped. */
const ordered = new WeakSet<ListItem>()

export const markupParents: Partial<Record<Kind, BuildParent>> = {
  [Kind.Strong]: (parts, position, builder) => attention('strong', parts, position, builder),
  [Kind.Emphasis]: (parts, position, builder) => attention('emphasis', parts, position, builder),
  [Kind.Heading]: heading,
  [Kind.ListItem]: listItem,
  [Kind.EnumItem]: enumItem,
  [Kind.TermItem]: termItem,
  [Kind.Term]: (parts, position) => ({type: 'typstTerm', children: trimmed(parts), position}),
  [Kind.Description]: (parts, position) => ({type: 'typstDescription', children: trimmed(parts), position}),
  [Kind.ContentBlock]: (parts, position) => ({type: 'typstContentBlock', children: markup(parts), position}),
  [Kind.Reference]: ([marker, supplement], position) => {
    if (!isNode(marker) || marker.type !== 'text') return undefined
    const name = marker.value.slice(1)
    if (supplement === undefined) return {type: 'typstReference', name, position}
    if (!isNode(supplement) || supplement.type !== 'typstContentBlock') return undefined
    return {type: 'typstReference', name, supplement, position}
  },
  [Kind.Embedded]: (parts, position) => {
    const expression = parts[1]
    if (!isExpression(expression) || parts.some(isError)) return undefined
    const comments = parts.filter(isComment)
    if (comments.length > 0) return {type: 'typstEmbedded', expression, trailingComments: comments, position}
    return {type: 'typstEmbedded', expression, position}
  },
  [Kind.Announced]: announced
}

/** The nodes among `parts`, with neighbouring items gathered into lists. */
export function markup(parts: Part[]): RootContent[] {
  const nodes: RootContent[] = []
  for (const part of parts) {
    if (!isNode(part)) continue
    if (part.type === 'listItem' || part.type === 'typstTermItem') addItem(nodes, part)
    else nodes.push(part)
  }
  return nodes
}

function addItem(nodes: RootContent[], item: ListItem | TypstTermItem): void {
  let index = nodes.length - 1
  while (isTrivia(nodes[index])) index--
  const list = nodes[index]
  if (item.type === 'typstTermItem') {
    if (list?.type === 'typstTerms') append(list, list.children, item, nodes.splice(index + 1))
    else nodes.push({type: 'typstTerms', spread: false, children: [item], position: spanOf(item)})
  } else if (list?.type === 'list' && list.ordered === ordered.has(item)) {
    append(list, list.children, item, nodes.splice(index + 1))
  } else {
    const start = ordered.has(item) ? Number(item.typstNumber ?? 1) : null
    const position = spanOf(item)
    nodes.push({type: 'list', ordered: ordered.has(item), start, spread: false, children: [item], position})
  }
}

function append<Item extends ListItem | TypstTermItem>(
  list: List | TypstTerms,
  items: Item[],
  item: Item,
  gap: RootContent[]
): void {
  item.before = gap.filter(isTrivia)
  if (gap.some((node) => node.type === 'typstParbreak')) list.spread = true
  items.push(item)
  if (list.position) list.position.end = {...endOf(item)}
}

function spanOf(node: RootContent): Position {
  return between(startOf(node), endOf(node))
}

export function isTrivia(node: RootContent | undefined): node is TypstTrivia {
  return node?.type === 'typstSpace' || node?.type === 'typstParbreak' || node?.type === 'typstComment'
}

/** The markup of a heading, an item or a term, to which the white space at its ends does not belong. */
function trimmed(parts: Part[]): RootContent[] {
  return withoutEdgeSpace(markup(parts))
}

export function withoutEdgeSpace<Child extends RootContent>(nodes: Child[]): Child[] {
  let start = 0
  let end = nodes.length
  while (start < end && isTrivia(nodes[start])) start++
  while (end > start && isTrivia(nodes[end - 1])) end--
  if (start === 0 && end === nodes.length) return nodes
  return nodes.filter((node, index) => (index >= start && index < end) || node.type === 'typstComment')
}

// Typst lets any markup stand where mdast's types allow only phrasing, or only blocks.
function asPhrasing(nodes: RootContent[]): PhrasingContent[] {
  return nodes as PhrasingContent[]
}

function asBlocks(nodes: RootContent[]): ListItem['children'] {
  return nodes as ListItem['children']
}

function attention(type: 'strong' | 'emphasis', parts: Part[], position: Position, builder: Builder): RootContent {
  const children = asPhrasing(markup(parts))
  if (children.length === 0) {
    const marker = type === 'strong' ? '*' : '_'
    const hints = [`one \`${marker}\` on each side is enough`]
    builder.report(
      {ruleId: 'empty-emphasis', message: `\`${marker + marker}\` marks nothing`, hints},
      {position},
      false
    )
  }
  return {type, children, position}
}

function markerOf([marker]: Part[]): string {
  return isNode(marker) && marker.type === 'text' ? marker.value : ''
}

function heading(parts: Part[], position: Position): Heading {
  const typstDepth = markerOf(parts).length
  const children = asPhrasing(trimmed(parts.slice(1)))
  if (typstDepth > 6) return {type: 'heading', depth: 6, typstDepth, children, position}
  return {type: 'heading', depth: depths[typstDepth - 1], children, position}
}

function listItem(parts: Part[], position: Position): ListItem {
  const children = asBlocks(trimmed(parts.slice(1)))
  const spread = children.some((node) => node.type === 'typstParbreak')
  return {type: 'listItem', spread, checked: null, children, position}
}

function enumItem(parts: Part[], position: Position): ListItem {
  const item = listItem(parts, position)
  const marker = markerOf(parts)
  if (marker !== '+') item.typstNumber = marker.slice(0, -1)
  ordered.add(item)
  return item
}

function termItem([, term, description]: Part[], position: Position): TypstTermItem | undefined {
  if (!isNode(term) || term.type !== 'typstTerm') return undefined
  if (isNode(description) && description.type === 'typstDescription') {
    return {type: 'typstTermItem', children: [term, description], position}
  }
  if (description !== undefined) return undefined
  const empty = {type: 'typstDescription' as const, children: [], position: between(position.end, position.end)}
  return {type: 'typstTermItem', children: [term, empty], position}
}

function announced(parts: Part[], position: Position): TypstEmbedded | undefined {
  const [head, ...separator] = parts.filter(isNode)
  const last = separator.pop()
  const body = last?.type === 'typstEmbedded' ? last.expression : last
  if (head.type !== 'typstEmbedded') return undefined
  if (body?.type !== 'typstContentBlock' && body?.type !== 'typstEquation' && body?.type !== 'typstCall')
    return undefined

  const {expression} = head
  const colon = endOf(expression)
  const none: TypstArguments = {type: 'typstArguments', bare: true, children: [], position: between(colon, colon)}
  const call: TypstCall = {
    type: 'typstCall',
    callee: expression.type === 'typstCall' ? expression.callee : expression,
    arguments: expression.type === 'typstCall' ? expression.arguments : none,
    announcement: {type: 'typstAnnouncement', separator, body, position: between(colon, position.end)},
    position: between(shifted(position.start, 1), position.end)
  }
  return {type: 'typstEmbedded', expression: call, position}
}
