import {
  fontSize,
  ltr,
  type Realization,
  type Relative,
  type StyleChain,
  textDirection,
  zeroRelative
} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import {fits, type Region, Regions, region} from '../frame/regions.js'
import type {Child} from './children.js'
import {collect} from './collect.js'
import {Composer, type Root} from './compose.js'
import type {FlowLayouter} from './layouter.js'
import {isPlain} from './plain.js'
import {Results} from './results.js'

/** Plain text in a region of endless height. */
interface Natural {
  readonly width: number
  readonly expandX: boolean
  readonly frames: readonly Frame[]
}

/** Realized content that can be poured into any regions. Its paragraphs are broken once for each size. */
export class Flow {
  private readonly isPlain: boolean
  private readonly children = new Results<readonly Child[]>()
  private readonly fragments = new Results<readonly Frame[]>()
  private natural: readonly Natural[] = []

  constructor(
    private readonly layouter: FlowLayouter,
    private readonly realization: Realization,
    private readonly styles: StyleChain
  ) {
    this.isPlain = realization.children.every(({content}) => isPlain(content))
  }

  /** Like `layout`, with results that are shared. */
  fragment(regions: Regions, columns: number, gutter: Relative): readonly Frame[] {
    if (this.isPlain && columns === 1 && !regions.expandY) {
      // Text that fits looks the same whatever room is left, and most cells and items are such text.
      const {frames} = this.atNaturalHeight(regions)
      if (fits(regions.height, frames[0].height)) return frames
    }
    const key = columns === 1 ? regions.key : `${regions.key} ${columns} ${gutter.repr()}`
    return this.fragments.get(key, () => this.layout(regions, columns, gutter))
  }

  layout(regions: Regions, columns: number, gutterSize: Relative, root?: Root): Frame[] {
    const count = Number.isFinite(regions.width) ? columns : 1
    const gutter = count === 1 ? 0 : gutterSize.resolve(fontSize(this.styles), regions.width)
    const width = (regions.width - gutter * (count - 1)) / count
    const children = this.children.get(`${width} ${this.isPlain ? '' : regions.full} ${regions.expandX}`, () =>
      collect(this.realization, region(width, regions.full, regions.expandX, false), this.layouter)
    )
    const leftToRight = count === 1 || textDirection(this.styles) === ltr
    return new Composer(this.layouter, children, {count, width, gutter, leftToRight}, root).run(regions)
  }

  private atNaturalHeight({width, expandX}: Region): Natural {
    const known = this.natural.find((it) => it.width === width && it.expandX === expandX)
    if (known) return known
    const frames = this.layout(new Regions(width, Number.POSITIVE_INFINITY, expandX, false), 1, zeroRelative)
    this.natural = [{width, expandX, frames}, ...this.natural.slice(0, 7)]
    return this.natural[0]
  }
}
