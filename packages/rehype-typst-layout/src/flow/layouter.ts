import {
  boxElement,
  type Content,
  type Engine,
  fail,
  type parElement,
  type Relative,
  type Site,
  type Size,
  type StyleChain,
  zeroRelative
} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import type {JobOf, Layouter} from '../frame/layouter.js'
import {type Region, Regions} from '../frame/regions.js'
import {layoutParagraph, type Situation} from '../inline/index.js'
import {layoutBox} from './box.js'
import {Flow} from './flow.js'
import {markLines} from './line-numbers.js'
import {Memory, type Shelf} from './memory.js'
import {isPlain} from './plain.js'
import {Results} from './results.js'

/** The layouter of one document. */
export class FlowLayouter implements Layouter {
  readonly memory: Memory
  private readonly flows: Shelf<Flow>
  private readonly paragraphs: Shelf<Results<readonly Frame[]>>

  constructor(readonly engine: Engine) {
    this.memory = new Memory(engine)
    this.flows = this.memory.shelf()
    this.paragraphs = this.memory.shelf()
  }

  fragment(content: Content, styles: StyleChain, site: Site, regions: Regions): Frame[] {
    return this.columns(content, styles, site, regions, 1, zeroRelative)
  }

  frame(content: Content, styles: StyleChain, site: Site, region: Region): Frame {
    return this.fragment(content, styles, site, Regions.one(region))[0]
  }

  box(box: Content, styles: StyleChain, site: Site, region: Size): Frame {
    if (!box.is(boxElement)) throw new TypeError(`\`${box.element.name}\` is no box`)
    return layoutBox({content: box, styles, site, layouter: this}, region)
  }

  columns(
    content: Content,
    styles: StyleChain,
    site: Site,
    regions: Regions,
    count: number,
    gutter: Relative
  ): Frame[] {
    const {engine, memory} = this
    const {span} = content
    if (regions.expandX && !Number.isFinite(regions.width)) fail('this cannot fill an infinite width', {span})
    if (regions.expandY && !Number.isFinite(regions.height)) fail('this cannot fill an infinite height', {span})
    const start = (): Flow => new Flow(this, engine.realize(content, styles, site, 'fragment'), styles)
    const known = memory.recall(this.flows, content, styles, site, start)
    const frames = engine.nested(span, () => memory.extend(known, () => known.value.fragment(regions, count, gutter)))
    engine.budget.spend(20 * frames.length)
    return frames.map((frame) => frame.copy())
  }

  /** The lines of a paragraph. They may be shared, and must not be changed. */
  paragraph(job: JobOf<typeof parElement>, room: Region, situation: Situation): readonly Frame[] {
    const {content, styles, site} = job
    const known = this.memory.recall(this.paragraphs, content, styles, site, () => new Results<readonly Frame[]>())
    const key = `${room.width} ${isPlain(content) ? '' : room.height} ${room.expandX} ${situation}`
    const layout = (): Frame[] => markLines(layoutParagraph(job, room, room.expandX, situation), styles)
    return known.value.get(key, () => this.memory.extend(known, layout))
  }
}
