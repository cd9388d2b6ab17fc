// CSS cannot stretch a gap within running text. So a line that holds fractional spacing becomes a row of its own.
import type {Engine} from '../engine/engine.js'
import type {Fraction} from '../values/length.js'
import {textLength} from './block-style.js'
import {addClass, addStyle, childrenOf, element, hasClass, type WebNode} from './node.js'
import {rounded} from './paint/units.js'
import {claimWidth} from './region.js'

type Wrapper = Extract<WebNode, {type: 'strong' | 'emphasis' | 'delete' | 'link' | 'typstElement'}>

const stretchers = (): Set<WebNode> => new Set()

/** Make an inline node take a share of its line's free width. */
export function stretching(node: WebNode, share: Fraction, engine: Engine): WebNode {
  claimWidth(engine)
  addClass(node, 'typst-fr')
  addStyle(node, share.value === 1 ? undefined : `flex-grow:${rounded(share.value)}`)
  engine.memo(stretchers).add(node)
  return node
}

const wrapperTypes = new Set(['strong', 'emphasis', 'delete', 'link'])
const wrapperTags = new Set(['span', 'strong', 'em', 'b', 'i', 'u', 's', 'a', 'mark', 'sub', 'sup'])

/** An element that only styles its text, and so can be cut in two. */
function isWrapper(node: WebNode): node is Wrapper {
  const tag = node.data?.hName
  return (
    'children' in node && (tag ? wrapperTags.has(tag) : wrapperTypes.has(node.type)) && !hasClass(node, 'typst-box')
  )
}

/** In characters: text that is longer than this may wrap, so what follows the gap joins its last line. */
const LONG_TEXT = 45

class Spreader {
  constructor(private readonly stretchers: ReadonlySet<WebNode>) {}

  /** Rework the lines of each block in a tree. */
  visit(nodes: WebNode[]): void {
    if (this.descend(nodes)) {
      const rows = this.lines(this.lift(nodes))
      nodes.length = 0
      for (const node of rows) nodes.push(node)
    }
  }

  /** Visit the blocks among some nodes, and tell whether their own lines stretch. */
  private descend(nodes: WebNode[]): boolean {
    let stretches = false
    for (const node of nodes) {
      if (this.stretchers.has(node)) stretches = true
      if (isWrapper(node)) stretches = this.descend(node.children) || stretches
      else if ('children' in node) this.visit(node.children)
    }
    return stretches
  }

  private isCut(node: WebNode): boolean {
    return node.type === 'break' || this.stretchers.has(node)
  }

  /** Bring gaps and line breaks out of the wrappers around them. */
  private lift(nodes: readonly WebNode[]): WebNode[] {
    return nodes.flatMap((node) => {
      if (!isWrapper(node) || this.stretchers.has(node)) return node
      const children = this.lift(node.children)
      if (!children.some((child) => this.isCut(child))) return node
      const pieces: WebNode[] = []
      let open: WebNode[] | undefined
      for (const child of children) {
        const isGap = this.isCut(child) && !('children' in child && child.children.length > 0)
        if (isGap) pieces.push(child)
        else if (this.isCut(child) && 'children' in child) {
          child.children = childrenOf([copyOf(node, child.children, pieces.length === 0)])
          pieces.push(child)
        } else if (open) open.push(child)
        else {
          open = [child]
          pieces.push(copyOf(node, open, pieces.length === 0))
        }
        if (this.isCut(child)) open = undefined
      }
      return pieces
    })
  }

  private lines(nodes: readonly WebNode[]): WebNode[] {
    const lines: WebNode[][] = [[]]
    for (const node of nodes) {
      lines[lines.length - 1].push(node)
      if (node.type === 'break') lines.push([])
    }
    return lines.flatMap((line) => (line.some((node) => this.stretchers.has(node)) ? this.row(line) : line))
  }

  private row(line: readonly WebNode[]): WebNode {
    const items: WebNode[] = []
    let open: WebNode[] | undefined
    for (const node of line) {
      if (this.stretchers.has(node)) {
        items.push(node)
        open = undefined
      } else if (open) open.push(node)
      else if (node.type !== 'break') {
        open = [node]
        items.push(element('span', {}, open))
      }
    }
    const isTail = items.length === 3 && textLength([items[0]]) > LONG_TEXT && textLength([items[1]]) === 0
    return element(
      'span',
      {className: [isTail ? 'typst-tail' : 'typst-line']},
      items.map((item) => (this.stretchers.has(item) ? item : loneBox(item)))
    )
  }
}

/** A box with only spaces beside it is an item of the row itself, so that a relative width refers to the row. */
function loneBox(item: WebNode): WebNode {
  const shown = 'children' in item ? item.children.filter((node) => node.type !== 'text' || node.value !== ' ') : []
  return shown.length === 1 && hasClass(shown[0], 'typst-box') ? shown[0] : item
}

/** Only the first piece of a wrapper keeps its id. */
function copyOf(wrapper: Wrapper, children: WebNode[], isFirst: boolean): WebNode {
  const {id, ...properties} = wrapper.data?.hProperties ?? {}
  const data = {...wrapper.data, hProperties: isFirst && id ? {id, ...properties} : properties}
  return Object.assign({}, wrapper, {data, children})
}

/** Runs once on the finished tree. */
export function spreadLines(nodes: WebNode[], engine: Engine): void {
  const found = engine.memo(stretchers)
  if (found.size > 0) new Spreader(found).visit(nodes)
}
