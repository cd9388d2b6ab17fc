// The fills and lines of one region of a grid. Positions are from the side on which the grid starts, until they are drawn.
import {
  type CellEdge,
  type GridAxis,
  type GridLine,
  Relative,
  type Stroke,
  strokeBetween,
  zeroRelative
} from 'mdast-typst-eval/internal'
import type {Placed} from '../frame/items.js'
import type {GridRegion, Progress} from './progress.js'
import {total} from './tracks.js'

/** The stroke along one track. Among lines of one thickness, a higher `rank` lies on top. */
interface Part {
  readonly stroke: Stroke
  readonly rank: number
}

interface Segment extends Part {
  readonly isVertical: boolean
  /** Where it runs. */
  readonly across: number
  readonly start: number
  length: number
}

const noLines: readonly GridLine[] = []

export class Decorator {
  private readonly segments: Segment[] = []
  private readonly tops = [0]

  constructor(
    private readonly progress: Progress,
    private readonly region: GridRegion,
    private readonly isLastRegion: boolean
  ) {
    for (const {height} of region.rows) this.tops.push(this.tops[this.tops.length - 1] + height)
  }

  shapes(): Placed[] {
    const {progress, region} = this
    if (region.rows.length === 0) return []
    const heights = region.rows.map((row) => row.height)
    for (let x = 0; x <= progress.widths.length; x++) this.traceVertical(x, heights)
    for (let index = 0; index <= region.rows.length; index++) this.traceHorizontal(index)
    const lines = this.segments.map((segment) => this.line(segment))
    lines.sort((a, b) => a.thickness - b.thickness || a.rank - b.rank)
    return [...this.fills(heights), ...lines.map((line) => line.placed)]
  }

  private fills(heights: readonly number[]): Placed[] {
    const {progress} = this
    const {tracks} = progress
    const {rows} = this.region
    const fills: Placed[] = []
    for (let x = 0; x < tracks.columns.length; x += tracks.step) {
      for (let index = 0, end = 1; index < rows.length; index = end++) {
        const cell = tracks.cellAt(x, rows[index].y)
        if (!cell?.look.fill || cell.x * tracks.step !== x) continue
        while (end < rows.length && tracks.cellAt(x, rows[end].y) === cell) end++
        const geometry = {kind: 'rect', width: progress.widthOf(cell), height: total(heights, index, end)} as const
        const item = {kind: 'shape', geometry, fill: cell.look.fill, stroke: null} as const
        fills.push({x: progress.leftOf(cell), y: this.tops[index], item})
      }
    }
    return fills
  }

  /** The explicit lines just before a track. The far border comes after the last track. */
  private linesBefore({lines, sizes}: GridAxis, index: number): readonly GridLine[] {
    const {step} = this.progress.tracks
    const isBorder = index === (sizes.length - 1) * step + 1
    return lines.get(isBorder ? 2 * sizes.length : step === 2 ? index : 2 * index) ?? noLines
  }

  private part(
    first: CellEdge | undefined,
    second: CellEdge | undefined,
    candidates: readonly GridLine[],
    track: number,
    firstWins?: boolean
  ): Part | undefined {
    const {tracks, budget} = this.progress
    const {step} = tracks
    budget.spend(2 + candidates.length / 4)
    const lines = candidates.filter(({start, end}) => start * step <= track && track <= (end - 1) * step)
    const stroke = strokeBetween(first, second, lines, firstWins)
    return stroke ? {stroke, rank: lines.length > 0 ? 2 : first?.isOwn || second?.isOwn ? 1 : 0} : undefined
  }

  private traceVertical(x: number, heights: readonly number[]): void {
    const {tracks} = this.progress
    const lines = this.linesBefore(tracks.grid.columns, x)
    this.trace(true, this.progress.offsetOf(x), heights, (index) => {
      const {y} = this.region.rows[index]
      const [before, after] = [tracks.cellAt(x - 1, y), tracks.cellAt(x, y)]
      if (after && after === before) return undefined
      return this.part(before?.look.edges.right, after?.look.edges.left, lines, y)
    })
  }

  /** The line above a row. Each region has the grid's own top and bottom borders, even where rows are missing. */
  private traceHorizontal(index: number): void {
    const {tracks, widths} = this.progress
    const {rows, repeatedRows, repeatedEnd} = this.region
    const {footer} = tracks
    const bottom = tracks.rows.length
    const y = rows[index]?.y ?? bottom
    const above = index > 0 ? rows[index - 1].y : undefined
    const isUnderHeader = index > 0 && index === repeatedRows && y > repeatedEnd
    const borrowsTop = above === undefined && y > 0
    const borrowsBottom = y === bottom && !this.isLastRegion
    const isOverFooter = footer?.repeats && y === footer.start && (above ?? 0) + 1 < y
    const linesAt = (row: number): readonly GridLine[] => this.linesBefore(tracks.grid.rows, row)
    const skipsRows = above !== undefined && above + 1 !== y && !(isUnderHeader && above + 1 === repeatedEnd)
    const gutter = tracks.step === 2 && above !== undefined ? tracks.rows[above] : zeroRelative
    const touchesHeader = isUnderHeader && gutter instanceof Relative && gutter.isZero
    const lines = [
      ...(skipsRows ? linesAt(above + 1) : noLines),
      ...linesAt(y),
      ...(borrowsTop ? linesAt(0) : noLines),
      ...(touchesHeader ? linesAt(repeatedEnd) : noLines)
    ]
    const firstWins = borrowsBottom || isOverFooter ? false : borrowsTop || isUnderHeader || undefined
    this.trace(false, this.tops[index], widths, (x) => {
      const [before, after] = [above === undefined ? undefined : tracks.cellAt(x, above), tracks.cellAt(x, y)]
      if (after && after === before) return undefined
      const first = borrowsTop ? tracks.cellAt(x, 0)?.look.edges.top : before?.look.edges.bottom
      const second = borrowsBottom ? tracks.cellAt(x, bottom - 1)?.look.edges.bottom : after?.look.edges.top
      return this.part(first, second, lines, x, firstWins)
    })
  }

  /** Equal parts in a row join, so that dashes and gradients run through. */
  private trace(
    isVertical: boolean,
    across: number,
    sizes: readonly number[],
    partAt: (index: number) => Part | undefined
  ): void {
    let open: Segment | undefined
    let start = 0
    for (const [index, length] of sizes.entries()) {
      const part = partAt(index)
      if (open && part?.rank === open.rank && part.stroke.equals(open.stroke)) open.length += length
      else {
        open = part && {...part, isVertical, across, start, length}
        if (open) this.segments.push(open)
      }
      start += length
    }
  }

  /** A line reaches half of its thickness beyond each end, which closes the corners. */
  private line(segment: Segment): {readonly thickness: number; readonly rank: number; readonly placed: Placed} {
    const {isVertical, across, rank} = segment
    const stroke = segment.stroke.resolve(this.progress.tracks.grid.fontSize)
    const {thickness} = stroke
    const [start, length] = [segment.start - thickness / 2, segment.length + thickness]
    const geometry = {kind: 'line', x: isVertical ? 0 : length, y: isVertical ? length : 0} as const
    const item = {kind: 'shape', geometry, fill: null, stroke} as const
    const placed = isVertical
      ? {x: this.progress.left(across), y: start, item}
      : {x: this.progress.left(start, length), y: across, item}
    return {thickness, rank, placed}
  }
}
