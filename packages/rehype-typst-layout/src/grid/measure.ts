// The heights that rows ask for, before they are laid out.
import {auto, type GridCell} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import {EPSILON, Regions} from '../frame/regions.js'
import {growForRowspans, raiseTo, shortenFromEnd} from './forecast.js'
import type {Progress} from './progress.js'
import {growsFor, type Stretch, total} from './tracks.js'

const ENDLESS = Number.POSITIVE_INFINITY

export interface RowRequest {
  readonly y: number
  readonly copy: number
  /** Rows that must stay together from this one on, or 0 if it may break. */
  readonly unbreakableRows: number
  /** The heights of the rows just above that belong to the same unbreakable group and are not laid out yet. */
  readonly above: readonly number[]
}

/** The room in which a cell is measured. */
interface Room {
  readonly regions: Regions
  /** What earlier rows of this region give the cell already. */
  readonly covered: number
  /** The cell's frames that lie in earlier regions. */
  readonly earlier: number
}

function coveredHeight({rows, budget}: Progress, {start, end}: Stretch, {y, above}: RowRequest): number {
  let height = total(above, Math.max(0, above.length - (y - start)))
  budget.spend((y - start) / 8)
  for (let index = rows.length - 1; index >= 0 && rows[index].y >= start; index--) {
    if (rows[index].y < end) height += rows[index].height
  }
  return height
}

function roomFor(progress: Progress, cell: GridCell, request: RowRequest): Room {
  const {regions, tracks} = progress
  const width = progress.widthOf(cell)
  const covered = cell.rowspan > 1 ? coveredHeight(progress, tracks.rowsOf(cell), request) : 0
  const rowspan = progress.rowspans.get(cell)
  const before = rowspan?.parts.map((part) => part.height) ?? []
  const full = rowspan && before.length > 0 ? rowspan.full : request.unbreakableRows > 0 ? ENDLESS : regions.full
  const earlier = before.length
  if (request.unbreakableRows > 0) {
    const [height, ...backlog] = [...before, ENDLESS]
    return {regions: new Regions(width, height, true, false, full, backlog), covered, earlier}
  }
  const {repeatedHeight} = progress
  const later = regions.map(width, (height) => height - repeatedHeight)
  const here = earlier > 0 ? progress.usableHeight : covered + regions.height
  const [height, ...backlog] = [...before, here, ...later.backlog]
  // Rounding must not make the next region look better than this one.
  const last = later.last !== undefined && Math.abs(later.last - here) < EPSILON ? here : later.last
  return {regions: new Regions(width, height, true, false, full, backlog, last), covered, earlier}
}

function showsNothing(frame: Frame): boolean {
  return frame.items.every(({item}) => item.kind === 'tag' || (item.kind === 'group' && showsNothing(item.frame)))
}

/**
 * The height of an `auto` row in each region that it needs; none if other rows cover all of its cells. With `mayWait`,
 * the result is absent if some cell would show nothing here and more later, so that the row should start in the next.
 */
export function measureRow(progress: Progress, request: RowRequest, mayWait: true): number[] | undefined
export function measureRow(progress: Progress, request: RowRequest): number[]
export function measureRow(progress: Progress, request: RowRequest, mayWait = false): number[] | undefined {
  const {tracks, regions} = progress
  const {y, copy, unbreakableRows} = request
  const heights: number[] = []
  const uncertain: number[][] = []
  let uncertainEnd = y
  for (const cell of tracks.isGutter(y) ? [] : tracks.cellsAcross(y)) {
    const spanned = tracks.rowsOf(cell)
    if (!growsFor(tracks.rows, y, spanned)) continue
    const room = roomFor(progress, cell, request)
    const frames = progress.cells.layout(cell, copy, room.regions).slice(room.earlier)
    const startsLater = frames.length > 1 && showsNothing(frames[0]) && !frames.every(showsNothing)
    if (mayWait && unbreakableRows === 0 && startsLater) return undefined
    const sizes = frames.map((frame) => frame.height)
    if (cell.rowspan > 1) {
      if (sizes.length === 0 || (sizes.length === 1 && sizes[0] <= room.covered)) continue
      sizes[0] = Math.max(0, sizes[0] - room.covered)
      // A gutter vanishes at the end of a region, so what the rows below will cover depends on this row's height.
      if (tracks.grid.hasGutter && cell.breakable && y + Math.max(1, unbreakableRows) < spanned.end) {
        uncertain.push(sizes)
        uncertainEnd = Math.max(uncertainEnd, spanned.end)
        continue
      }
      const below = tracks.rows.slice(y + 1, spanned.end).map((track) => tracks.fixedSize(track, regions.full))
      shortenFromEnd(sizes, total(below))
    }
    raiseTo(heights, sizes)
  }
  if (uncertain.length === 0) return heights
  const groupAt = (row: number, full: number): number[] => measureGroup(progress, row, undefined, 0, full)
  return growForRowspans(progress, heights, uncertain, {...request, end: uncertainEnd, groupAt})
}

/**
 * The heights of the rows that must stay together from `start` on: as many as `count` says, or else as unbreakable
 * cells tie together.
 */
export function measureGroup(
  progress: Progress,
  start: number,
  count: number | undefined,
  copy: number,
  full = progress.regions.full
): number[] {
  const {tracks} = progress
  const heights: number[] = []
  let end = start + (count ?? 0)
  for (let y = start; y < tracks.rows.length && (y === start || y < end); y++) {
    progress.budget.spend(tracks.columns.length)
    for (const cell of count === undefined ? tracks.cellsStartingAt(y) : []) {
      if (!cell.breakable) end = Math.max(end, tracks.rowsOf(cell).end)
    }
    if (y >= end) break
    const track = tracks.rows[y]
    const request = {y, copy, unbreakableRows: end - y, above: heights}
    heights.push(track === auto ? (measureRow(progress, request)[0] ?? 0) : tracks.fixedSize(track, full))
  }
  return heights
}

export function heightOf(progress: Progress, stretches: readonly Stretch[], copy: number): number {
  return total(stretches.flatMap(({start, end}) => measureGroup(progress, start, end - start, copy)))
}
