import type {Link} from 'mdast'
import type {Introspector} from '../introspect/introspector.js'
import {headingElement} from '../library/model/heading.js'
import {elementIds} from '../library/model/ids.js'
import type {Location} from '../values/location.js'
import {element, propertiesOf, textNode, type WebNode} from './node.js'

const none: readonly Location[] = []

/** Remembers the first node of each located element, so that links can lead there once all ids are known. */
export class Anchors {
  private waiting: Location[] = []
  private readonly nodes = new Map<Location, WebNode>()
  private readonly links: [Link, Location][] = []

  /** An element has started. It belongs to the next node. */
  expect(location: Location): void {
    this.waiting.push(location)
  }

  take(): readonly Location[] {
    if (this.waiting.length === 0) return none
    const taken = this.waiting
    this.waiting = []
    return taken
  }

  /** Give back what was taken for a node that was not made. */
  restore(locations: readonly Location[]): void {
    if (locations.length === 0) return
    const later = this.waiting
    // What `take` gave is the caller's no longer, and reusing it keeps a long row of empty elements linear.
    this.waiting = Array.isArray(locations) ? locations : [...locations]
    for (const location of later) this.waiting.push(location)
  }

  attach(locations: readonly Location[], node: WebNode): void {
    for (const location of locations) if (!this.nodes.has(location)) this.nodes.set(location, node)
  }

  link(link: Link, target: Location): void {
    this.links.push([link, target])
  }

  /** Give ids to headings, to labelled elements and to the targets of links. `root` takes what follows all nodes. */
  resolve(root: WebNode[], introspector: Introspector, prefix: string): void {
    const ids = elementIds(introspector)
    const idOf = (location: Location): string => {
      let node = this.nodes.get(location)
      if (!node) {
        node = element('div')
        root.push(node)
        this.nodes.set(location, node)
      }
      const properties = propertiesOf(asElement(node))
      properties.id ??= prefix + ids.of(location)
      return String(properties.id)
    }
    // Where several elements share a node, a heading's id comes first.
    const headings = introspector.ofElement(headingElement).map((entry) => entry.location)
    for (const location of [...headings, ...ids.labelled]) if (this.nodes.has(location)) idOf(location)
    for (const [link, target] of this.links) {
      const location = introspector.nearest(target)?.location
      link.url = location ? `#${idOf(location)}` : '#'
    }
    if (prefix) prefixFragments(root, prefix)
  }
}

/** Text has no attributes, so it becomes a `span` where it stands. */
function asElement(node: WebNode): WebNode {
  if (node.type !== 'text') return node
  const text = {...textNode(node.value), ...(node.position && {position: node.position})}
  Reflect.deleteProperty(node, 'value')
  return Object.assign(node, element('span', {}, [text]))
}

/** A link that the author wrote as `#name` follows its target to the prefixed id. Others lead into the site. */
function prefixFragments(root: WebNode[], prefix: string): void {
  const nodes = [...root]
  for (const node of nodes) if ('children' in node) for (const child of node.children) nodes.push(child)
  const ids = new Set(nodes.map((node) => node.data?.hProperties?.id))
  const redirected = (url: string): string => {
    const name = url.slice(1)
    return url.startsWith('#') && !ids.has(name) && ids.has(prefix + name) ? `#${prefix}${name}` : url
  }
  for (const node of nodes) {
    const properties = node.data?.hProperties
    if (node.type === 'link') node.url = redirected(node.url)
    else if (typeof properties?.href === 'string') properties.href = redirected(properties.href)
  }
}
