import {
  boxElement,
  type Content,
  type Engine,
  fail,
  type Location,
  type Realization,
  type Relative,
  type Site,
  type Size,
  type Style,
  type StyleChain,
  styledElement,
  zeroRelative
} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import type {Layouter} from '../frame/layouter.js'
import {type Region, Regions} from '../frame/regions.js'
import {layoutBox} from './box.js'
import {sameChain, sameStyles} from './cache.js'
import {Flow} from './flow.js'

interface Cached {
  readonly styles: StyleChain
  /** Those around the content, which callers add anew each time. */
  readonly own: readonly Style[]
  readonly flow: Flow
  readonly frames: Map<string, readonly Frame[]>
}

/** How many ways of styling the same content at the same site are kept. */
const VARIANTS = 4
const noStyles: readonly Style[] = []

/** The layouter of one pass. What it caches may depend on introspection, so it must not outlive the pass. */
export class FlowLayouter implements Layouter {
  private readonly cache = new Map<Location, Map<Content, Cached[]>>()

  constructor(readonly engine: Engine) {}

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

  columns(content: Content, styles: StyleChain, site: Site, regions: Regions, count: number, gutter: Relative): Frame[] {
    const {span} = content
    if (regions.expandX && !Number.isFinite(regions.width)) fail('this cannot fill an infinite width', {span})
    if (regions.expandY && !Number.isFinite(regions.height)) fail('this cannot fill an infinite height', {span})
    const cached = this.lookUp(content, styles, site)
    const key = count === 1 ? regions.key : `${regions.key} ${count} ${gutter.repr()}`
    let frames = cached.frames.get(key)
    if (!frames) {
      frames = this.engine.nested(span, () => cached.flow.layout(regions, count, gutter))
      cached.frames.set(key, frames)
    }
    this.engine.budget.spend(20 * frames.length)
    return frames.map((frame) => frame.copy())
  }

  private lookUp(content: Content, styles: StyleChain, site: Site): Cached {
    const [core, own] = content.is(styledElement) ? [content.fields.child, content.fields.styles] : [content, noStyles]
    let atSite = this.cache.get(site.location)
    if (!atSite) {
      atSite = new Map()
      this.cache.set(site.location, atSite)
    }
    const variants = atSite.get(core) ?? []
    let cached = variants.find((it) => sameStyles(it.own, own) && sameChain(it.styles, styles))
    if (!cached) {
      const realization: Realization = this.engine.realize(content, styles, site, 'fragment')
      cached = {styles, own, flow: new Flow(this, realization, styles), frames: new Map()}
      atSite.set(core, [cached, ...variants.slice(0, VARIANTS - 1)])
    }
    return cached
  }
}
