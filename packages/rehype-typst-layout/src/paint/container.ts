// The semantic elements of a page. They take no room: what is in them is placed from the nearest positioned ancestor.
import type {Element, Properties} from 'hast'
import type {Role} from '../frame/items.js'
import {element} from './markup.js'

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
  private last: {readonly role: Role; readonly container: Container} | undefined

  private constructor(
    private readonly own: Element,
    private readonly parent: Container | undefined,
    private readonly isPhrasing: boolean,
    /** Where positions in it are counted from. */
    readonly x: number,
    readonly y: number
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

  /** The container for a role within this one. It is the last one again if nothing has come between. */
  enter(role: Role): Container {
    const outer = role.parent ? this.enter(role.parent) : this
    const fitsParent = allowedChildren.get(outer.own.tagName)?.has(role.tagName) ?? false
    const parent = fitsParent ? outer : outer.open
    if (parent.last?.role === role) return parent.last.container
    const isMisplaced = parent.isPhrasing || (needsParent.has(role.tagName) && !fitsParent)
    const own = isMisplaced ? element(parent.neutralTag, standIn(role)) : element(role.tagName, {...role.properties})
    const container = new Container(own, parent, parent.isPhrasing || holdsPhrasing.has(own.tagName), this.x, this.y)
    parent.last = {role, container}
    return container
  }

  /** Call it on `open`. */
  append(child: Element): void {
    this.last = undefined
    this.element.children.push(child)
  }

  private get element(): Element {
    if (!this.made) {
      this.made = this.own
      this.parent?.element.children.push(this.own)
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
