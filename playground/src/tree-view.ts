import type {Node} from 'unist'
import {element} from './dom.js'

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value
const holdsNodes = (value: unknown): boolean => isNode(value) || (Array.isArray(value) && value.some(isNode))

/** Trees whose branches are made when they open, and stay open while the document changes. */
export class TreeView {
  private readonly opened = new Map<string, boolean>()

  constructor(
    private readonly parent: HTMLElement,
    private readonly select: (from: number, to: number) => void
  ) {}

  show(trees: Readonly<Record<string, Node>>): void {
    const {scrollTop} = this.parent
    this.parent.replaceChildren(...Object.entries(trees).map(([name, root]) => this.branch([name], root, name, true)))
    this.parent.scrollTop = scrollTop
  }

  private branch(label: (HTMLElement | string)[], node: Node, path: string, isOpen: boolean): HTMLElement {
    const details = element('details', {open: this.opened.get(path) ?? isOpen}, element('summary', {}, ...label))
    const fill = (): void => {
      if (details.open && details.children.length === 1) for (const row of this.rows(node, path)) details.append(row)
    }
    details.addEventListener('toggle', () => {
      this.opened.set(path, details.open)
      fill()
    })
    fill()
    return details
  }

  private rows(parent: Node, path: string): HTMLElement[] {
    return Object.entries(parent).flatMap(([key, value]) =>
      [value]
        .flat()
        .filter(isNode)
        .map((node, index) => {
          const label = this.label(node, key === 'children' ? '' : `${key}: `)
          const isLeaf = !Object.values(node).some(holdsNodes)
          return isLeaf ? element('div', {}, ...label) : this.branch(label, node, `${path}/${key}/${index}`, false)
        })
    )
  }

  private label({type, position, ...fields}: Node, prefix: string): (HTMLElement | string)[] {
    const simple = Object.entries(fields).filter(([key, value]) => key !== 'children' && !holdsNodes(value))
    const label = [prefix, element('span', {className: 'tag-function'}, type)]
    if (position) {
      const {start, end} = position
      const onclick = (): void => this.select(start.offset ?? 0, end.offset ?? 0)
      label.push(
        element('button', {type: 'button', title: 'Select its source', onclick}, `${start.line}:${start.column}`)
      )
    }
    for (const [key, value] of simple) {
      label.push(` ${key}=`, element('span', {className: 'tag-string'}, JSON.stringify(value).slice(0, 200)))
    }
    return label
  }
}
