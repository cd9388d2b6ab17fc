import {
  type Engine,
  type Introspector,
  IntrospectorBuilder,
  type Location,
  type PageInfo,
  type Position,
  pageCounterAfter,
  type Tag
} from 'mdast-typst-eval/internal'
import {lineMarkerElement} from '../flow/line-numbers.js'
import type {Frame} from '../frame/frame.js'
import {compose, identity, type Transform, transformPoint, translation} from '../frame/transform.js'

interface Sighting {
  readonly tag: Tag
  readonly position: Position
}

/** Finds the tags on finished pages, and puts them in the order of the document. */
export class Survey {
  private readonly sightings: Sighting[] = []
  /** Those in floats and footnotes, which count where their element stands in the text. */
  private readonly displaced = new Map<Location, Sighting[]>()
  private page = 0
  private counter = 0

  constructor(private readonly engine: Engine) {}

  /** Gives the page counter's value at the end of the page. */
  addPage(frame: Frame): number {
    this.page++
    this.counter++
    this.visit(frame, identity, 0, 0, this.sightings)
    return this.counter
  }

  addTag(tag: Tag, x: number, y: number, list = this.sightings): void {
    if (tag.start?.element === lineMarkerElement) return
    this.counter = this.engine.delay(() => pageCounterAfter(this.counter, tag, this.engine), this.counter)
    list.push({tag, position: {page: this.page, x, y}})
  }

  finish(pages: readonly PageInfo[]): Introspector {
    const builder = new IntrospectorBuilder()
    for (const {tag, position} of this.inOrder()) builder.add(tag, position)
    return builder.finish(pages)
  }

  inOrder(): Sighting[] {
    const result: Sighting[] = []
    const displaced = new Map(this.displaced)
    const add = (sightings: readonly Sighting[]): void => {
      for (const sighting of sightings) {
        result.push(sighting)
        const inside = displaced.get(sighting.tag.location)
        if (!inside) continue
        displaced.delete(sighting.tag.location)
        add(inside)
      }
    }
    add(this.sightings)
    return result
  }

  private visit(frame: Frame, map: Transform, left: number, top: number, list: Sighting[]): void {
    this.engine.budget.spend(frame.items.length)
    for (const {x, y, item} of frame.items) {
      if (item.kind === 'tag') {
        const point = transformPoint(map, left + x, top + y)
        this.addTag(item.tag, point.x, point.y, list)
      } else if (item.kind === 'group') {
        const {frame: inner, transform} = item
        const target = inner.parent ? this.listOf(inner.parent) : list
        if (transform) this.visit(inner, compose(map, compose(translation(left + x, top + y), transform)), 0, 0, target)
        else this.visit(inner, map, left + x, top + y, target)
      }
    }
  }

  private listOf(parent: Location): Sighting[] {
    const list = this.displaced.get(parent) ?? []
    this.displaced.set(parent, list)
    return list
  }
}
