// Turns the children of a grid or a table into a `CellGrid`.
import type {Engine} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import type {Span} from '../../engine/span.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content} from '../../values/content.js'
import {zeroRelative} from '../../values/length.js'
import {emptyContent} from '../../values/markup.js'
import {type Auto, auto} from '../../values/value.js'
import {fontSize, textDirection} from '../text/text.js'
import type {CellGrid, GridAxis, GridCell, GridFooter, GridHeader, GridLine} from './grid-cells.js'
import {cellLooks} from './grid-looks.js'
import type {CellFields, GridFields, GridParts, LineFields, TrackSize} from './grid-parts.js'
import {Placement, type RowRange} from './grid-placement.js'

/** A line whose place can be checked only once the number of rows is known. */
interface PendingLine extends GridLine {
  index: number
  readonly isAutomatic: boolean
  readonly isAfter: boolean
  readonly span: Span | undefined
}

/** The last size that is given stands for all that follow. */
function sizeAt(sizes: readonly TrackSize[], index: number, fallback: TrackSize): TrackSize {
  return sizes[Math.min(index, sizes.length - 1)] ?? fallback
}

class Resolver {
  private readonly columnCount: number
  private readonly rows: readonly TrackSize[]
  private readonly rowGutters: readonly TrackSize[]
  private readonly hasGutter: boolean
  private readonly placement: Placement<GridCell>
  private readonly lookOf: ReturnType<typeof cellLooks>
  private readonly blank: Content<CellFields>
  private readonly hlines: PendingLine[] = []
  private readonly vlines: PendingLine[] = []
  private readonly headers: GridHeader[] = []
  private footer: (GridFooter & {readonly span: Span | undefined}) | undefined = undefined
  private hasBody = false

  constructor(
    private readonly grid: Content<GridFields>,
    private readonly parts: GridParts,
    private readonly styles: StyleChain,
    engine: Engine
  ) {
    this.columnCount = Math.max(1, grid.get('columns', styles).length)
    this.rows = grid.get('rows', styles)
    this.rowGutters = grid.get('rowGutter', styles)
    this.hasGutter = this.rowGutters.length + grid.get('columnGutter', styles).length > 0
    this.placement = new Placement(this.columnCount, engine.budget)
    this.lookOf = cellLooks(grid, styles, {engine, context: {location: undefined, styles}, span: grid.span})
    this.blank = parts.cell.create({body: emptyContent, colspan: 1, rowspan: 1})
  }

  resolve(): CellGrid {
    const {grid, styles, placement, columnCount} = this
    for (const child of grid.fields.children) this.add(child)
    placement.growTo(this.rows.length)
    const slots = placement.slots.map((cell, index) => cell ?? this.cellAt(this.blank, index, 1, 1))
    const rows = this.axis('row', placement.rowCount, this.rows, this.rowGutters, this.hlines)
    const [sizes, gutters] = [grid.get('columns', styles), grid.get('columnGutter', styles)]
    const columns = this.axis('column', columnCount, sizes, gutters, this.vlines)
    const {footer} = this
    if (footer && footer.end !== placement.rowCount) {
      fail('a footer must be the last rows, and here others follow it', {span: footer.span, ruleId: 'cell-position'})
    }
    return {
      columns,
      rows,
      hasGutter: this.hasGutter,
      slots,
      headers: this.headers.sort((a, b) => a.start - b.start),
      footer: footer && {start: footer.start, end: footer.end, repeats: footer.repeats && this.hasBody},
      fontSize: fontSize(styles)
    }
  }

  private add(child: Content): void {
    const {parts, styles} = this
    if (child.is(parts.header)) {
      const rows = this.addGroup(child.fields.children)
      this.headers.push({...rows, level: child.get('level', styles), repeats: child.get('repeat', styles)})
    } else if (child.is(parts.footer)) {
      const {span} = child
      if (this.footer) fail('there can be only one footer', {span, ruleId: 'cell-position'})
      this.footer = {...this.addGroup(child.fields.children), repeats: child.get('repeat', styles), span}
    } else if (this.addItem(child)) this.hasBody = true
  }

  private addGroup(children: readonly Content[]): RowRange {
    const {placement, hlines} = this
    const firstLine = hlines.length
    let linesOnTop: PendingLine[] | undefined
    placement.openGroup()
    for (const child of children) if (this.addItem(child)) linesOnTop ??= hlines.slice(firstLine)
    if (!linesOnTop) this.addItem(this.blank.with({x: auto, y: auto}))
    const rows = placement.closeGroup()
    for (const line of linesOnTop ?? hlines.slice(firstLine)) if (line.isAutomatic) line.index = rows.start
    return rows
  }

  /** Tells whether it was a cell. */
  private addItem(child: Content): boolean {
    const {parts, styles, placement} = this
    if (child.is(parts.cell)) {
      const {fields} = parts.cell
      const [colspan, rowspan] = [child.resolve(fields.colspan, styles), child.resolve(fields.rowspan, styles)]
      const x = child.resolve(fields.x, styles)
      const y = child.resolve(fields.y, styles)
      const index = placement.find(x, y, colspan, rowspan, child.span)
      placement.put(this.cellAt(child, index, colspan, rowspan), child.span)
      return true
    }
    if (child.is(parts.hline)) {
      const isAfter = child.get('position', styles).y === 'bottom'
      this.hlines.push(this.line(child, child.get('y', styles), () => placement.rowForLine(), isAfter))
    } else if (child.is(parts.vline)) {
      const side = child.get('position', styles).x
      const isAfter = side === 'end' || side === textDirection(styles).end
      this.vlines.push(this.line(child, child.get('x', styles), () => placement.columnForLine(), isAfter))
    }
    return false
  }

  private cellAt(source: Content<CellFields>, index: number, colspan: number, rowspan: number): GridCell {
    const x = index % this.columnCount
    const y = (index - x) / this.columnCount
    const given = source.resolve(this.parts.cell.fields.breakable, this.styles)
    const breakable = given === auto ? this.spansAutomaticRow(y, rowspan) : given
    return {source, x, y, colspan, rowspan, look: this.lookOf(source, x, y), breakable}
  }

  private spansAutomaticRow(y: number, rowspan: number): boolean {
    const {rows, rowGutters} = this
    const last = y + Math.min(rowspan - 1, Math.max(rows.length, rowGutters.length, 1))
    for (let row = y; row <= last; row++) {
      if (sizeAt(rows, row, auto) === auto) return true
      if (row < last && sizeAt(rowGutters, row, zeroRelative) === auto) return true
    }
    return false
  }

  private line(line: Content<LineFields>, index: number | Auto, next: () => number, isAfter: boolean): PendingLine {
    const {styles} = this
    const {span} = line
    const [start, end] = [line.get('start', styles), line.get('end', styles) ?? Number.POSITIVE_INFINITY]
    if (end < start) fail(`this line starts at ${start}, which is after its end`, {span, ruleId: 'cell-position'})
    const isAutomatic = index === auto
    return {
      start,
      end,
      stroke: line.get('stroke', styles),
      index: isAutomatic ? next() : index,
      isAutomatic,
      isAfter,
      span
    }
  }

  private axis(
    name: 'row' | 'column',
    count: number,
    sizes: readonly TrackSize[],
    gutters: readonly TrackSize[],
    pending: readonly PendingLine[]
  ): GridAxis {
    const lines = new Map<number, GridLine[]>()
    for (const {index, isAfter, span, start, end, stroke} of pending) {
      if (index + Number(isAfter) > count) {
        const place = `${isAfter ? 'after' : 'before'} ${name} ${index}`
        fail(`a line ${place} is outside the ${this.grid.element.name}`, {span, ruleId: 'cell-position'})
      }
      // After one track is before the next, unless a gutter lies between them.
      const key = 2 * index + (isAfter ? (this.hasGutter && index + 1 < count ? 1 : 2) : 0)
      const list = lines.get(key) ?? []
      list.push({start, end, stroke})
      lines.set(key, list)
    }
    return {
      sizes: Array.from({length: count}, (_, index) => sizeAt(sizes, index, auto)),
      gutters: Array.from({length: this.hasGutter ? count - 1 : 0}, (_, index) => sizeAt(gutters, index, zeroRelative)),
      lines
    }
  }
}

export function resolveGrid(grid: Content<GridFields>, parts: GridParts, styles: StyleChain, engine: Engine): CellGrid {
  return new Resolver(grid, parts, styles, engine).resolve()
}
