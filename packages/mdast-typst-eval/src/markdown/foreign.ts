import type {List, Nodes, RootContent} from 'mdast'
import type {Compiler, Piece} from '../eval/compiler.js'
import {build} from '../eval/sequence.js'
import {foreignElement, type Holds} from './elements.js'
import {standIn} from './stand-ins.js'

const blockParents = new Set(['root', 'blockquote', 'listItem', 'footnoteDefinition', 'containerDirective'])
const block =
  /^(?:paragraph|heading|blockquote|list|code|table|thematicBreak|math|typstTerms|(?:container|leaf)Directive)$|Flow|efinition$/

/** Whether a parent's children are blocks. Other plugins' nodes are known only by what they hold. */
export function holdsBlocks(parent: Nodes): boolean {
  if (blockParents.has(parent.type)) return true
  const children: readonly RootContent[] = 'children' in parent ? parent.children : []
  return children.some((child) => block.test(child.type))
}

export function isLoose(list: List): boolean {
  return Boolean(list.spread) || list.children.some((item) => item.spread)
}

/** A node that passes through as it is, while the Typst inside it runs. */
export function liftForeign(node: RootContent, inline: boolean, compiler: Compiler): Piece {
  const span = compiler.span(node)
  const holds: Holds =
    node.type === 'table' ? 'cells' : node.type === 'list' ? 'items' : holdsBlocks(node) ? 'blocks' : 'phrasing'
  const pieces = holdersOf(node).map((holder) => compiler.markup('children' in holder ? holder.children : [], holder))
  return build(pieces, (...parts) =>
    foreignElement.create({body: standIn(node, parts, span), node, inline, holds, parts}, span)
  )
}

/** The nodes whose children are evaluated, in order. */
function holdersOf(node: RootContent): RootContent[] {
  if (node.type === 'table') return node.children.flatMap((row) => row.children)
  if (node.type === 'list') return node.children
  return 'children' in node ? [node] : []
}
