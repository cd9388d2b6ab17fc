// The elements that carry Markdown's own nodes through evaluation.
import type {RootContent} from 'mdast'
import {content} from '../declare/casts.js'
import {defineElement} from '../declare/define.js'
import {hiddenField, required} from '../declare/parameters.js'
import type {Content} from '../values/content.js'
import {plainText} from '../values/markup.js'

/** What a node's children are, which decides whether they form paragraphs. */
export type Holds = 'phrasing' | 'blocks' | 'cells' | 'items'

const carried = {
  /** What stands in for the node on pages. */
  body: required(content),
  node: hiddenField<RootContent>(),
  inline: hiddenField<boolean>(),
  holds: hiddenField<Holds>(),
  /** The evaluated children: one body, or one for each cell or item. */
  parts: hiddenField<readonly Content[]>()
}

/** A node that Typst has no element for. The flowing output gives it back, with its data and evaluated children. */
export const foreignElement = defineElement('markdown', carried, {
  internal: true,
  show: ({fields}) => fields.body,
  plainText: ({fields: {node, parts}}) => (node.type === 'html' ? '' : parts.map(plainText).join(''))
})

/** Around a tight list whose items hold blocks. Typst makes paragraphs of the text beside them; Markdown does not. */
export const tightElement = defineElement(
  'markdown',
  {body: required(content)},
  {internal: true, show: ({fields}) => fields.body}
)

/** Content that remembers its node. Show rules see only the element, and copies of it keep the node. */
export function withOrigin(element: Content, origin: RootContent): Content {
  return element.with({origin})
}

export function originOf({fields}: Content): RootContent | undefined {
  return hasOrigin(fields) ? fields.origin : undefined
}

function hasOrigin(fields: object): fields is {origin: RootContent} {
  return 'origin' in fields
}
