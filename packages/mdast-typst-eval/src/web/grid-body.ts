// Converts the bodies of a grid's or a table's cells.
import {alignElement} from '../library/layout/align.js'
import type {CellGrid, GridCell} from '../library/layout/grid-cells.js'
import {resolvedCell} from '../library/layout/grid-looks.js'
import {fontSize} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import type {VerticalAlignment} from '../values/alignment.js'
import type {Content} from '../values/content.js'
import type {Site} from '../values/location.js'
import {auto} from '../values/value.js'
import {alignmentOfBody, fitToFont} from './container.js'
import {onFill} from './fill.js'
import {hasRule, plainBodies} from './grid-text.js'
import {ColumnDemands, printedSizes, sum} from './grid-tracks.js'
import type {Web} from './handler.js'
import type {WebNode} from './node.js'
import {type Region, regionOf, watchingWidth, withRegion} from './region.js'

export interface CellBody {
  readonly cell: GridCell
  readonly nodes: WebNode[]
  readonly vertical: VerticalAlignment
}

export class CellBodies {
  /** In reading order. */
  readonly all: CellBody[] = []
  readonly region: Region
  readonly demands: ColumnDemands
  /** The `auto` columns in which something takes all the width that it can get. */
  readonly greedy = new Set<number>()
  private readonly widths: readonly number[]
  private readonly heights: readonly number[]
  /** For each column, its last cell. The next one can mostly use the same styles. */
  private readonly above: {readonly cell: GridCell; readonly styles: StyleChain}[] = []

  constructor(
    private readonly grid: CellGrid,
    private readonly styles: StyleChain,
    private readonly site: Site,
    private readonly web: Web
  ) {
    const size = fontSize(styles)
    const count = grid.columns.sizes.length
    this.region = regionOf(styles)
    this.demands = new ColumnDemands(count, size)
    this.widths = printedSizes(grid.columns, size, this.region.width)
    this.heights = printedSizes(grid.rows, size, this.region.height)
    const isObserved = grid.slots.length > 0 && hasRule([grid.slots[0].source.element], styles, web)
    const plainBody = plainBodies(styles, web)
    const {y: outer = 'top'} = styles.get(alignElement.fields.alignment)
    for (let index = 0; index < grid.slots.length; index++) {
      const cell = grid.slots[index]
      if (cell.y * count + cell.x !== index) continue
      const {source, look} = cell
      const isShown = isObserved || source.label !== undefined
      const nodes = isShown ? undefined : plainBody(source.fields.body)
      const body = nodes
        ? {cell, nodes, vertical: (look.align !== auto && look.align.y) || outer}
        : this.convert(cell, index, isShown ? resolvedCell(cell, grid.fontSize) : source.fields.body)
      this.demands.add(cell, body.nodes)
      this.all.push(body)
    }
  }

  private convert(cell: GridCell, index: number, content: Content): CellBody {
    const {web, grid} = this
    const styles = this.stylesOf(cell)
    const realization = web.engine.realize(content, styles, this.site.child('cell', index), 'fragment')
    const vertical = alignmentOfBody(realization.children, styles).y ?? 'top'
    web.run.before = ''
    const [nodes, isWide] = watchingWidth(web.engine, () => web.expressing(styles, () => web.convert(realization)))
    if (realization.inline) fitToFont(nodes)
    if (isWide && cell.colspan === 1 && grid.columns.sizes[cell.x] === auto) this.greedy.add(cell.x)
    return {cell, nodes, vertical}
  }

  private stylesOf(cell: GridCell): StyleChain {
    const {widths, heights, region} = this
    const {x, y, colspan, rowspan, look} = cell
    const above = this.above[x]
    const isAlike = above?.cell.look === look && above.cell.colspan === colspan && above.cell.rowspan === rowspan
    if (isAlike && rowspan === 1 && heights[above.cell.y] === heights[y]) return above.styles
    const size = fontSize(this.styles)
    const {left, top, right, bottom} = look.inset
    const inside = (outer: number, sides: readonly (typeof left)[]): number =>
      Math.max(0, outer - sum(sides.map((side) => side?.resolve(size, outer) ?? 0)))
    const aligned = look.align === auto ? this.styles : this.styles.chain([alignElement.set('alignment', look.align)])
    const styles = withRegion(onFill(aligned, look.fill), {
      width: inside(Math.min(region.width, sum(widths.slice(x, x + colspan))), [left, right]),
      height: inside(Math.min(region.height, sum(heights.slice(y, y + rowspan))), [top, bottom]),
      shrinks: this.grid.columns.sizes.slice(x, x + colspan).every((track) => track === auto),
      fill: look.fill
    })
    this.above[x] = {cell, styles}
    return styles
  }
}
