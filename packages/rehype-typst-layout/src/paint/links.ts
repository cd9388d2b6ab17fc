// Where links lead, and the places on the pages that they lead to.
import type {Element} from 'hast'
import {
  type Engine,
  elementIds,
  headingElement,
  type Introspector,
  Location,
  type Position,
  safeUrl
} from 'mdast-typst-eval/internal'
import type {LinkItem} from '../frame/items.js'
import type {Page} from '../frame/page.js'
import {element, placeAt} from './markup.js'

/** A jump shows a little of what is above its target, whose position is often a baseline. */
const HEADROOM = 12

export class Links {
  private readonly hrefs = new Map<LinkItem['destination'], string | undefined>()
  private readonly targets = new Map<string, Position>()

  constructor(
    private readonly engine: Engine,
    private readonly introspector: Introspector | undefined
  ) {}

  href(destination: LinkItem['destination'] | null): string | undefined {
    if (destination === null) return undefined
    if (!this.hrefs.has(destination)) this.hrefs.set(destination, this.resolve(destination))
    return this.hrefs.get(destination)
  }

  /** For each page, an element at each heading, each labelled element and each target of a link. */
  anchors(pages: readonly Page[]): Element[][] {
    const {introspector} = this
    if (introspector) {
      const headings = introspector.ofElement(headingElement).map((entry) => entry.location)
      for (const location of [...headings, ...elementIds(introspector).labelled]) this.href(location)
    }
    const anchors = pages.map((): Element[] => [])
    for (const [id, {page, x, y}] of this.targets) {
      const index = Math.min(page, pages.length) - 1
      const {left, top} = pages[index].bleed
      anchors[index].push(
        element('span', {id, className: ['typst-at'], style: placeAt(left + x, Math.max(0, top + y - HEADROOM))})
      )
    }
    return anchors
  }

  private resolve(destination: LinkItem['destination']): string | undefined {
    const {engine, introspector} = this
    if (typeof destination === 'string') return safeUrl(destination, undefined, engine)
    if (!introspector) return undefined
    if (!(destination instanceof Location)) return this.target(`point-${this.targets.size}`, destination)
    const location = introspector.nearest(destination)?.location
    return location && this.target(elementIds(introspector).of(location), introspector.position(location))
  }

  private target(name: string, position: Position): string {
    const id = this.engine.settings.idPrefix + name
    this.targets.set(id, position)
    return `#${id}`
  }
}
