// Puts the rows of a grid into regions, one after another.
import {auto, Fraction} from 'mdast-typst-eval/internal'
import {fits} from '../frame/regions.js'
import type {Assembler} from './assemble.js'
import {measureGroup, measureRow} from './measure.js'
import type {CellPiece, Progress} from './progress.js'
import {Repeats, type RowPlacer} from './repeats.js'
import {type Stretch, total} from './tracks.js'

export class Rows implements RowPlacer {
  private readonly repeats: Repeats
  private isInRepeatable = false

  constructor(
    private readonly progress: Progress,
    private readonly assembler: Assembler
  ) {
    this.repeats = new Repeats(progress, this)
  }

  layout(): void {
    const {progress, repeats} = this
    const {rows, footer} = progress.tracks
    const end = footer?.repeats ? footer.start : rows.length
    repeats.startRegion()
    for (let y = repeats.placeHeadersAt(0); y < end; y = repeats.placeHeadersAt(y + 1)) {
      this.placeRow(y, 0)
      repeats.settle()
    }
    if (footer?.repeats) repeats.placeFooter(footer)
    this.closeRegion(true)
    this.assembler.finish()
  }

  placeTogether({start, end}: Stretch, copy: number): number {
    const {progress} = this
    const first = progress.rows.length
    const {isInRepeatable} = this
    this.isInRepeatable = true
    progress.unbreakableRows += end - start
    for (let y = start; y < end; y++) this.placeRow(y, copy)
    this.isInRepeatable = isInRepeatable
    return total(progress.rows.slice(first).map((row) => row.height))
  }

  moveToFit(height: number): void {
    while (this.mustMove(height)) this.nextRegion()
  }

  private mustMove(height: number): boolean {
    const {progress} = this
    return progress.unbreakableRows === 0 && !fits(progress.regions.height, height) && progress.mayProgress
  }

  private nextRegion(): void {
    const {budget, finished} = this.progress
    // Columns make several regions of one page.
    if (finished.length > 8 * budget.limits.pages) budget.exceed('pages', 'the document has too many pages')
    this.closeRegion(false)
    this.repeats.startRegion()
  }

  private closeRegion(isLast: boolean): void {
    const {progress} = this
    const {rows, tracks, orphansFrom} = progress
    const {footer} = tracks
    if (orphansFrom !== undefined && !isLast) rows.length = orphansFrom
    progress.orphansFrom = undefined
    if (rows.length > 0 && tracks.isGutter(rows[rows.length - 1].y)) rows.pop()
    progress.repeatedRows = Math.min(progress.repeatedRows, rows.length)
    const wouldBeAlone = rows.length === 0 && progress.couldProgress
    const repeatsFooter = footer?.repeats && !wouldBeAlone && (rows.at(-1)?.y ?? -1) < footer.start
    if (repeatsFooter) this.repeats.placeFooter(footer)
    this.assembler.finishRegion(repeatsFooter ? footer.start : undefined)
  }

  private placeRow(y: number, copy: number): void {
    const {progress} = this
    const {tracks} = progress
    const isGutter = tracks.isGutter(y)
    progress.budget.spend(4 * tracks.columns.length)
    if (!isGutter) {
      if (progress.unbreakableRows === 0 && progress.regions.isFull) this.nextRegion()
      const rowspans = this.assembler.expectRowspans(y, copy)
      if (progress.unbreakableRows === 0) this.startGroup(y)
      for (const rowspan of rowspans)
        rowspan.staysWhole ||= y + progress.unbreakableRows >= tracks.rowsOf(rowspan.cell).end
    }
    if (!isGutter || progress.rows.length > 0) {
      const track = tracks.rows[y]
      if (track === auto) this.placeAutomatic(y, copy)
      else if (track instanceof Fraction) this.push(y, copy, 0, [], true, track.value)
      else this.placeFixed(y, copy, tracks.fixedSize(track, progress.regions.full))
    }
    progress.unbreakableRows = Math.max(0, progress.unbreakableRows - 1)
  }

  /** Find room for the rows that must stay with this one. A footer that does not repeat still stays whole. */
  private startGroup(y: number): void {
    const {progress} = this
    const {footer} = progress.tracks
    const heights = measureGroup(progress, y, footer && y >= footer.start ? footer.end - y : undefined, 0)
    this.moveToFit(total(heights))
    progress.unbreakableRows = heights.length
  }

  private placeFixed(y: number, copy: number, height: number): void {
    if (this.progress.tracks.isGutter(y) && this.mustMove(height)) {
      this.nextRegion()
      return
    }
    const [cells] = this.assembler.layoutRow(y, copy, [height])
    this.moveToFit(height)
    this.push(y, copy, height, cells, true)
  }

  private placeAutomatic(y: number, copy: number): void {
    const {progress} = this
    const request = {y, copy, unbreakableRows: progress.unbreakableRows, above: []}
    let heights = measureRow(progress, request, true)
    if (!heights) {
      this.nextRegion()
      heights = measureRow(progress, request)
    }
    if (heights.length === 0) return
    // A row that breaks fills each region that it leaves, unless fractional rows are there to do that.
    const first = heights.length > 1 && progress.rows.some((row) => row.fraction !== undefined) ? 1 : 0
    for (let index = first; index < heights.length - 1; index++) {
      const room = progress.regions.heightAt(index)
      if (room !== undefined)
        heights[index] = Math.max(heights[index], room - (index > 0 ? progress.repeatedHeight : 0))
    }
    for (const [index, cells] of this.assembler.layoutRow(y, copy, heights).entries()) {
      if (index > 0) this.nextRegion()
      this.push(y, copy, heights[index], cells, index === heights.length - 1)
    }
  }

  private push(y: number, copy: number, height: number, cells: CellPiece[], isLast: boolean, fraction?: number): void {
    const {progress} = this
    if (!this.isInRepeatable) this.repeats.settle()
    progress.regions.height -= height
    progress.rows.push({y, copy, fraction, height, cells, isLast})
  }
}
