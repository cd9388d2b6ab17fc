// Lays cells out in rows whose heights are known, and stacks the rows of a region.
import {auto, fail, type GridCell, type Span} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import {Regions} from '../frame/regions.js'
import type {CellPiece, Progress, RowPiece, Rowspan} from './progress.js'
import {shareOf, total} from './tracks.js'

function withoutTags(frame: Frame): Frame {
  const copy = frame.copy()
  copy.items = frame.items.flatMap((placed) => {
    const {item} = placed
    if (item.kind === 'group') return [{...placed, item: {...item, frame: withoutTags(item.frame)}}]
    return item.kind === 'tag' ? [] : [placed]
  })
  return copy
}

export class Assembler {
  /** The frame of each row piece. It is filled at the end, when the cells that span rows have joined their first. */
  readonly rowFrames = new Map<RowPiece, Frame>()
  /** The cells that span rows and have begun. */
  private open: Rowspan[] = []

  constructor(
    private readonly progress: Progress,
    private readonly span: Span | undefined
  ) {}

  /** For each of a row's heights, the pieces of the cells that lie in that row alone. */
  layoutRow(y: number, copy: number, heights: readonly number[]): CellPiece[][] {
    const {progress} = this
    const {tracks, regions} = progress
    if (!Number.isFinite(progress.width + total(heights))) fail('a row cannot be infinitely large', {span: this.span})
    const mayBreak = tracks.rows[y] === auto && progress.unbreakableRows === 0
    const pieces = heights.map((): CellPiece[] => [])
    for (const cell of tracks.cellsStartingAt(y)) {
      if (cell.rowspan > 1) continue
      const frames = this.layoutCell(cell, copy, heights, mayBreak ? regions.full : heights[0])
      if (frames.length > 1) frames[0] = this.tied(frames, cell, copy)
      for (const [index, frame] of frames.entries()) pieces[index].push({cell, frame, rowspan: 1})
    }
    return pieces
  }

  /** Note the cells that start in a row and go on below it. */
  expectRowspans(y: number, copy: number): Rowspan[] {
    const {tracks, rowspans} = this.progress
    return tracks
      .cellsStartingAt(y)
      .filter((cell) => cell.rowspan > 1)
      .map((cell) => {
        const rowspan = {cell, copy, staysWhole: !cell.breakable, parts: [], firstRegion: 0, full: 0, counted: -1}
        rowspans.set(cell, rowspan)
        return rowspan
      })
  }

  /** `footerStart` is given if the region ends with a repeated footer, after which other rows will still come. */
  finishRegion(footerStart = Number.POSITIVE_INFINITY): void {
    const {progress} = this
    const {rows, regions, tracks, initialHeight} = progress
    const used = total(rows.map((row) => row.height))
    const fractions = total(rows.map((row) => row.fraction ?? 0))
    const fills = fractions > 0 && Number.isFinite(initialHeight)
    const frame = new Frame(
      Math.min(progress.width, regions.width),
      fills ? initialHeight : Math.min(used, initialHeight)
    )
    let top = 0
    for (const row of rows) {
      if (row.fraction !== undefined) {
        row.height = shareOf(row.fraction, fractions, regions.full - used)
        row.cells = this.layoutRow(row.y, row.copy, [row.height])[0]
      }
      for (const cell of progress.rowspans.size > 0 ? tracks.cellsAcross(row.y) : []) this.cover(cell, row, top)
      this.open = this.open.filter((rowspan) => {
        const {start, end} = tracks.rowsOf(rowspan.cell)
        const hasEnded = end <= (row.isLast ? row.y + 1 : row.y) && (row.y < footerStart || start >= footerStart)
        if (hasEnded) this.layoutRowspan(rowspan, frame)
        return !hasEnded
      })
      const rowFrame = new Frame(progress.width, row.height)
      this.rowFrames.set(row, rowFrame)
      frame.push(0, top, {kind: 'group', frame: rowFrame, transform: undefined, clip: undefined})
      top += row.height
    }
    progress.advance(frame)
  }

  /** Lay out the cells whose last rows took no room, and so never came. */
  finish(): void {
    for (const rowspan of this.open) this.layoutRowspan(rowspan, undefined)
  }

  private cover(cell: GridCell, row: RowPiece, top: number): void {
    const {progress} = this
    const rowspan = progress.rowspans.get(cell)
    if (!rowspan || row.y <= rowspan.counted) return
    const {parts} = rowspan
    const region = progress.finished.length
    if (parts.length === 0) {
      rowspan.firstRegion = region
      rowspan.full = progress.regions.full
      this.open.push(rowspan)
    }
    while (rowspan.firstRegion + parts.length <= region) parts.push({top, height: 0, rowspan: 0, row: undefined})
    const part = parts[parts.length - 1]
    part.height += row.height
    part.row ??= row
    if (!progress.tracks.isGutter(row.y)) part.rowspan++
    if (row.isLast) rowspan.counted = row.y
  }

  private layoutRowspan(rowspan: Rowspan, current: Frame | undefined): void {
    const {progress} = this
    const {cell, copy, parts} = rowspan
    if (progress.rowspans.get(cell) === rowspan) progress.rowspans.delete(cell)
    const {start, end} = progress.tracks.rowsOf(cell)
    const heights = parts.map((part) => part.height)
    const mayGrow = !rowspan.staysWhole && progress.tracks.rows.slice(start, end).includes(auto)
    const frames = this.layoutCell(cell, copy, heights, mayGrow ? rowspan.full : heights[0])
    // It is painted in its first row, but its elements and footnotes count where it ends.
    const tags = frames.map((frame) => frame.copy())
    for (const frame of tags) frame.hide()
    if (tags.length > 1) tags[0] = this.tied(tags, cell, copy)
    for (const [index, frame] of frames.entries()) {
      const {row, top, rowspan: rows} = parts[index]
      const home = progress.finished[rowspan.firstRegion + index]?.frame ?? current
      home?.pushFrame(progress.leftOf(cell), top, tags[index])
      row?.cells.push({cell, frame: tags[index].isEmpty ? frame : withoutTags(frame), rowspan: rows})
    }
  }

  private layoutCell(cell: GridCell, copy: number, heights: readonly number[], full: number): Frame[] {
    const regions = new Regions(this.progress.widthOf(cell), heights[0], true, true, full, heights.slice(1))
    return this.progress.cells.layout(cell, copy, regions).slice(0, heights.length)
  }

  /** Make all pieces of a cell count where it starts, before the cell beside it. Gives the new first piece. */
  private tied(frames: readonly Frame[], cell: GridCell, copy: number): Frame {
    const location = this.progress.cells.anchor(cell, copy)
    for (const frame of frames) frame.parent = location
    const [first] = frames
    const holder = new Frame(first.width, first.height)
    holder.pushTag(0, 0, {location, start: undefined})
    holder.pushFrame(0, 0, first)
    return holder
  }
}
