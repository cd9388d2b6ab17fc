import {type Content, type GridCell, type Location, resolvedCell, type Site} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import type {Job} from '../frame/layouter.js'
import type {Regions} from '../frame/regions.js'

/** The layouter knows content by its identity, so a cell must stay the same element however often it is laid out. */
const elements = new WeakMap<GridCell, Content>()

/** Lays out the cells of one grid. Each `copy` of a repeated cell has elements of its own, which counters count. */
export class Cells {
  private readonly sites = new Map<GridCell, Site>()

  constructor(
    private readonly job: Job,
    private readonly columnCount: number,
    private readonly fontSize: number
  ) {}

  layout(cell: GridCell, copy: number, regions: Regions): Frame[] {
    const {layouter, styles} = this.job
    let content = elements.get(cell)
    if (!content) {
      content = resolvedCell(cell, this.fontSize)
      elements.set(cell, content)
    }
    return layouter.fragment(content, styles, this.siteOf(cell, copy), regions)
  }

  /** What ties the pieces of a cell together, so that their elements count in one run. */
  anchor(cell: GridCell, copy: number): Location {
    return this.siteOf(cell, copy).child('anchor').location
  }

  private siteOf(cell: GridCell, copy: number): Site {
    let site = this.sites.get(cell)
    if (!site) {
      site = this.job.site.child('cell', cell.y * this.columnCount + cell.x)
      this.sites.set(cell, site)
    }
    return copy === 0 ? site : site.child('copy', copy)
  }
}
