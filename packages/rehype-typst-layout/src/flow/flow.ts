import {fontSize, ltr, type Realization, type Relative, type StyleChain, textDirection} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import type {Layouter} from '../frame/layouter.js'
import {type Region, type Regions, region} from '../frame/regions.js'
import {remember} from './cache.js'
import type {Child} from './children.js'
import {collect} from './collect.js'
import {Composer, type Root} from './compose.js'

/** Realized content that can be poured into any regions. Its paragraphs are broken once for each size. */
export class Flow {
  private readonly collect: (room: Region) => readonly Child[]

  constructor(
    private readonly layouter: Layouter,
    realization: Realization,
    private readonly styles: StyleChain
  ) {
    this.collect = remember(
      ({width, height, expandX}) => `${width} ${height} ${expandX}`,
      (room) => collect(realization, room, layouter)
    )
  }

  layout(regions: Regions, columns: number, gutterSize: Relative, root?: Root): Frame[] {
    const count = Number.isFinite(regions.width) ? columns : 1
    const gutter = count === 1 ? 0 : gutterSize.resolve(fontSize(this.styles), regions.width)
    const width = (regions.width - gutter * (count - 1)) / count
    const children = this.collect(region(width, regions.full, regions.expandX, false))
    const leftToRight = count === 1 || textDirection(this.styles) === ltr
    return new Composer(this.layouter, children, {count, width, gutter, leftToRight}, root).run(regions)
  }
}
