// Converts the bodies of a grid's or a table's cells.
import {alignElement} from '../library/layout/align.js'
import type {CellGrid, GridCell} from '../library/layout/grid-cells.js'
import {resolvedCell} from '../library/layout/grid-looks.js'
import {fontSize} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import type {VerticalAlignment} from '../values/alignment.js'
import type {Element} from '../values/element.js'
import type {Site} from '../values/location.js'
import {bareTextElement, emptyContent} from '../values/markup.js'
import type {Selector} from '../values/selector.js'
import {auto} from '../values/value.js'
import {alignmentOfBody} from './container.js'
import {onFill} from './fill.js'
import {ColumnDemands, printedSizes, sum} from './grid-tracks.js'
import type {Web} from './handler.js'
import type {WebNode} from './node.js'
import {type Region, regionOf, watchingWidth, withRegion} from './region.js'

export interface CellBody {
  readonly cell: GridCell
  readonly nodes: WebNode[]
  readonly vertical: VerticalAlignment
}

function names({pattern}: Selector, element: Element): boolean {
  if (pattern.kind === 'element') return pattern.element === element
  return 'selectors' in pattern && pattern.selectors.some((part) => names(part, element))
}

function hasRule(element: Element, styles: StyleChain): boolean {
  for (let link = styles.recipes; link; link = link.next) if (names(link.recipe.selector, element)) return true
  return false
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
    const isObserved = grid.slots.length > 0 && hasRule(grid.slots[0].source.element, styles)
    for (let index = 0; index < grid.slots.length; index++) {
      const cell = grid.slots[index]
      if (cell.y * count + cell.x !== index) continue
      const body = this.convert(cell, index, isObserved || cell.source.label !== undefined)
      this.demands.add(cell, body.nodes)
      this.all.push(body)
    }
  }

  private convert(cell: GridCell, index: number, isObserved: boolean): CellBody {
    const {web, grid} = this
    const content = isObserved ? resolvedCell(cell, grid.fontSize) : cell.source.fields.body
    if (content === emptyContent) return {cell, nodes: [], vertical: 'top'}
    const styles = this.stylesOf(cell)
    const realization = web.engine.realize(content, styles, this.site.child('cell', index), 'fragment')
    const convert = (): WebNode[] => web.expressing(styles, () => web.convert(realization))
    const vertical = alignmentOfBody(realization.children, styles).y ?? 'top'
    web.run.before = ''
    if (content.element === bareTextElement) return {cell, nodes: convert(), vertical}
    const [nodes, isWide] = watchingWidth(web.engine, convert)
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
