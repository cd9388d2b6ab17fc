import type {Content} from '../values/content.js'
import type {Element} from '../values/element.js'
import type {Location} from '../values/location.js'
import type {Selector} from '../values/selector.js'
import type {Tag} from '../values/tag.js'
import type {Value} from '../values/value.js'

/** A point on a page, in points from its top left. Pages count from 1. */
export interface Position {
  readonly page: number
  readonly x: number
  readonly y: number
}

/** What references to a page need. `numbering` is `page.numbering` as a document sees it. */
export interface PageInfo {
  readonly numbering: Value
  readonly supplement: Content
}

/** A located element. `index` is its place in document order, and its descendants come before `end`. */
export interface Entry {
  readonly content: Content
  readonly location: Location
  readonly index: number
  readonly position: Position
  end: number
}

const origin: Position = {page: 1, x: 0, y: 0}

/** Gathers the tags that an output meets, in document order. */
export class IntrospectorBuilder {
  private readonly entries: Entry[] = []
  private readonly byLocation = new Map<Location, Entry>()
  /** The entries whose end has not come, innermost last. */
  private readonly open: Entry[] = []

  /** A repeated element, such as one in a table's header, counts where it first stands. */
  add({location, start}: Tag, position: Position = origin): void {
    const {entries, open} = this
    if (!start) {
      const index = open.findLastIndex((entry) => entry.location === location)
      if (index >= 0) open.splice(index, 1)[0].end = entries.length
    } else if (!this.byLocation.has(location)) {
      const entry = {content: start, location, index: entries.length, position, end: entries.length + 1}
      entries.push(entry)
      open.push(entry)
      this.byLocation.set(location, entry)
    }
  }

  /** A flowing page has no `pages`. */
  finish(pages: readonly PageInfo[] = []): Introspector {
    return new Introspector(this.entries, this.byLocation, pages)
  }
}

/** The located elements of one pass over the document. */
export class Introspector {
  /** The kinds of element that have been looked for. */
  readonly asked = new Set<Element>()
  private byElement: Map<Element, Entry[]> | undefined
  private byKey: Map<unknown, Entry[]> | undefined
  private byLabel: Map<string, Entry[]> | undefined
  private readonly selections = new Map<Element, [Selector, readonly Entry[]][]>()
  private readonly memos = new Map<unknown, unknown>()

  constructor(
    readonly entries: readonly Entry[] = [],
    private readonly byLocation: ReadonlyMap<Location, Entry> = new Map(),
    readonly pages: readonly PageInfo[] = []
  ) {}

  /** The elements that match, in document order. */
  query(selector: Selector): Content[] {
    return this.select(selector).map((entry) => entry.content)
  }

  /** The elements with a label. */
  labelled(name: string): readonly Entry[] {
    this.byLabel ??= groupBy(this.entries, (entry) => entry.content.label?.name)
    return this.byLabel.get(name) ?? []
  }

  /** The elements of one kind. */
  ofElement(element: Element): readonly Entry[] {
    this.asked.add(element)
    this.byElement ??= groupBy(this.entries, (entry) => entry.content.element)
    return this.byElement.get(element) ?? []
  }

  entry(location: Location): Entry | undefined {
    return this.byLocation.get(location)
  }

  /** An element that is new in this pass, or only measured, stands where the nearest known one around it does. */
  nearest(location: Location): Entry | undefined {
    let isMeasured = false
    for (let link: Location | undefined = location; link; link = link.parent) {
      const entry = this.byLocation.get(link)
      if (entry) return (isMeasured && this.counterpart(location, entry)) || entry
      isMeasured ||= link.key === 'measure'
    }
    return undefined
  }

  /** Content is mostly measured in order to be placed, so it counts as the next real element from the same source. */
  private counterpart({key}: Location, measuring: Entry): Entry | undefined {
    this.byKey ??= groupBy(this.entries, (entry) => entry.location.key)
    const candidates = this.byKey.get(key) ?? []
    return candidates[countBefore(candidates, measuring.index)] ?? candidates[0]
  }

  position(location: Location): Position {
    return this.nearest(location)?.position ?? origin
  }

  /** Work something out once for this pass. */
  memo<T>(compute: (introspector: Introspector) => T): T {
    if (!this.memos.has(compute)) this.memos.set(compute, compute(this))
    return this.memos.get(compute) as T
  }

  select(selector: Selector): readonly Entry[] {
    const {pattern} = selector
    switch (pattern.kind) {
      case 'element':
        return pattern.where ? this.filtered(selector, pattern.element) : this.ofElement(pattern.element)
      case 'label':
        return this.labelled(pattern.label.name)
      case 'location':
        return [this.byLocation.get(pattern.location) ?? []].flat()
      case 'text':
        return []
      case 'or':
        return [...new Set(pattern.selectors.flatMap((it) => this.select(it)))].sort((a, b) => a.index - b.index)
      case 'and':
        return pattern.selectors
          .map((it) => this.select(it))
          .sort((a, b) => a.length - b.length)
          .reduce((kept, list) => kept.filter((entry) => list[countBefore(list, entry.index)] === entry))
      case 'within':
        return within(this.select(pattern.selector), this.select(pattern.bound))
      default: {
        const list = this.select(pattern.selector)
        const bound = this.first(pattern.bound)
        if (!bound) return list
        const isBefore = pattern.kind === 'before'
        const split = countBefore(list, bound.index + (isBefore === pattern.inclusive ? 1 : 0))
        return isBefore ? list.slice(0, split) : list.slice(split)
      }
    }
  }

  private first(selector: Selector): Entry | undefined {
    return selector.pattern.kind === 'location' ? this.nearest(selector.pattern.location) : this.select(selector)[0]
  }

  private filtered(selector: Selector, element: Element): readonly Entry[] {
    const known = this.selections.get(element) ?? []
    const cached = known.find(([other]) => other.equals(selector))
    if (cached) return cached[1]
    const result = this.ofElement(element).filter((entry) => selector.matches(entry.content))
    // A short list keeps the search above constant.
    this.selections.set(element, [[selector, result], ...known.slice(0, 15)])
    return result
  }
}

/** How many entries of a list in document order come before an index. */
export function countBefore(list: readonly {readonly index: number}[], index: number): number {
  let [low, high] = [0, list.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (list[middle].index < index) low = middle + 1
    else high = middle
  }
  return low
}

function within(list: readonly Entry[], ancestors: readonly Entry[]): Entry[] {
  let covered = 0
  return ancestors.flatMap(({index, end}) => {
    const start = Math.max(covered, index + 1)
    covered = Math.max(covered, end)
    return list.slice(countBefore(list, start), countBefore(list, end))
  })
}

export function groupBy<K, T>(items: readonly T[], keyOf: (item: T) => K | undefined): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (key === undefined) continue
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}
