// The semantic elements of a page. Each is positioned, and reaches over the frames that are painted in it.
import type {Element, Properties} from 'hast'
import type {PaintBox} from 'mdast-typst-eval/internal'
import type {Role} from '../frame/items.js'
import {element, placeAt, sizeOf} from './markup.js'

const tags = (list: string): ReadonlySet<string> => new Set(list.split(' '))

/** The elements that may hold only certain others. A browser's parser would move anything else out of a table. */
const allowedChildren = new Map([
  ['table', tags('caption thead tbody tfoot tr')],
  ...['thead', 'tbody', 'tfoot'].map((name) => [name, tags('tr')] as const),
  ['tr', tags('td th')],
  ['ul', tags('li')],
  ['ol', tags('li')],
  ['dl', tags('dt dd')]
])
const needsParent = new Set([...allowedChildren.values()].flatMap((children) => [...children]))
/** Even when empty: without them, the rest of a table would shift. */
const keepsItsPlace = tags('tr td th')
const holdsPhrasing = tags('p h1 h2 h3 h4 h5 h6 pre span')

/** For an element that cannot stand where it is, and becomes a `span`. */
const ariaRoles = new Map(
  Object.entries({
    blockquote: 'blockquote',
    figure: 'figure',
    li: 'listitem',
    nav: 'navigation',
    ol: 'list',
    p: 'paragraph',
    table: 'table',
    td: 'cell',
    th: 'columnheader',
    tr: 'row',
    ul: 'list'
  })
)

export class Container {
  /** Made when something is first put in it, so that no element stays empty. */
  private made: Element | undefined
  private width = 0
  private height = 0
  private last: {readonly role: Role; readonly container: Container} | undefined

  private constructor(
    private readonly own: Element,
    private readonly parent: Container | undefined,
    private readonly isPhrasing: boolean,
    /** Where positions in it are counted from. */
    readonly x: number,
    readonly y: number,
    /** All containers for roles within the outermost one. */
    private readonly entered: Container[] = []
  ) {
    this.made = parent ? undefined : own
  }

  /** For a positioned element whose top left is at a point. */
  static of(positioned: Element, x: number, y: number): Container {
    return new Container(positioned, undefined, positioned.tagName === 'span', x, y)
  }

  /** The tag for an element that only groups others here. */
  get neutralTag(): string {
    return this.isPhrasing ? 'span' : 'div'
  }

  /** The nearest container that takes any content. */
  get open(): Container {
    return this.parent && allowedChildren.has(this.own.tagName) ? this.parent.open : this
  }

  get lastChild(): unknown {
    return this.made?.children.at(-1)
  }

  /** The container for a frame with a role. It is the last one again if nothing has come between. */
  enter(role: Role, box: PaintBox): Container {
    const outer = role.parent ? this.enter(role.parent, box) : this
    const fitsParent = allowedChildren.get(outer.own.tagName)?.has(role.tagName) ?? false
    const parent = fitsParent ? outer : outer.open
    if (parent.last?.role !== role) {
      const isMisplaced = parent.isPhrasing || (needsParent.has(role.tagName) && !fitsParent)
      const own = isMisplaced ? element(parent.neutralTag, standIn(role)) : element(role.tagName, {...role.properties})
      own.properties.className = ['typst-at']
      const isPhrasing = parent.isPhrasing || holdsPhrasing.has(own.tagName)
      parent.last = {role, container: new Container(own, parent, isPhrasing, box.x, box.y, parent.entered)}
      parent.entered.push(parent.last.container)
      if (keepsItsPlace.has(own.tagName)) parent.last.container.make()
    }
    const {container} = parent.last
    container.width = Math.max(container.width, box.x + box.width - container.x)
    container.height = Math.max(container.height, box.y + box.height - container.y)
    return container
  }

  /** Call it on the outermost container, when all is painted. */
  finish(): void {
    for (const {own, parent, x, y, width, height} of this.entered) {
      if (parent) own.properties.style = `${placeAt(x - parent.x, y - parent.y)};${sizeOf(width, height)}`
    }
  }

  /** Call it on `open`. */
  append(child: Element): void {
    this.last = undefined
    this.make().children.push(child)
  }

  private make(): Element {
    if (!this.made) {
      this.made = this.own
      this.parent?.make().children.push(this.own)
    }
    return this.made
  }
}

function standIn({tagName, properties}: Role): Properties {
  const rank = /^h(\d)$/.exec(tagName)?.[1]
  if (rank) return {role: 'heading', ariaLevel: Number(rank)}
  const aria = Object.entries(properties ?? {}).filter(([name]) => name === 'role' || name.startsWith('aria'))
  return {role: ariaRoles.get(tagName), ...Object.fromEntries(aria)}
}
