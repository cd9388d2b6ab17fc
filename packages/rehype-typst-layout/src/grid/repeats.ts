// Headers and the footer: which of them each region gets, and keeping a header with the row below it.
import {fits} from '../frame/regions.js'
import {heightOf} from './measure.js'
import type {Progress} from './progress.js'
import type {Footer, Header, Stretch} from './tracks.js'

export interface RowPlacer {
  /** Put rows into the current region, whether they fit or not. Gives their height. */
  placeTogether(rows: Stretch, copy: number): number
  /** End regions until one has the room, or none could do better. */
  moveToFit(height: number): void
}

export class Repeats {
  /** The headers that every new region starts with, by rising level. */
  private repeating: Header[] = []
  /** Headers that no row follows yet. They move on with that row, even if they do not repeat. */
  private waiting: readonly Header[] = []
  private nextHeader = 0

  constructor(
    private readonly progress: Progress,
    private readonly placer: RowPlacer
  ) {}

  /** The waiting headers stay where they are. */
  settle(): void {
    this.progress.orphansFrom = undefined
    if (this.waiting.length === 0) return
    this.repeating = [...this.repeating, ...this.waiting.filter((header) => header.repeats)]
    this.waiting = []
  }

  /** Place the headers that start at a row, if any do. Gives the first row that is no header. */
  placeHeadersAt(row: number): number {
    const {headers} = this.progress.tracks
    let y = row
    while (headers[this.nextHeader]?.start === y) {
      const run = [headers[this.nextHeader++]]
      const joins = (next: Header | undefined): boolean => next?.start === run[run.length - 1].end && !next.isFleeting
      while (!run[0].isFleeting && joins(headers[this.nextHeader])) run.push(headers[this.nextHeader++])
      this.placeNew(run)
      y = run[run.length - 1].end
    }
    return y
  }

  placeFooter(footer: Footer): void {
    const {progress} = this
    progress.regions.height += progress.footerHeight
    this.placer.placeTogether(footer, progress.finished.length)
  }

  /** Set the footer's room aside, and place the headers again. */
  startRegion(): void {
    const {progress} = this
    const {regions} = progress
    const {footer} = progress.tracks
    progress.headerHeights = []
    const measureFooter = (): number => (footer?.repeats ? heightOf(progress, [footer], progress.finished.length) : 0)
    const footerHeight = measureFooter()
    const first = progress.finished.length
    while (footer?.repeats && !fits(regions.height, footerHeight) && regions.mayProgress) progress.advance()
    this.reserve(progress.finished.length > first ? measureFooter() : footerHeight)
    if (this.repeating.length + this.waiting.length === 0) return

    const copy = progress.finished.length
    const height = heightOf(progress, [...this.repeating, ...this.waiting], copy)
    while (!fits(regions.height, height) && progress.mayProgress) {
      progress.advance()
      this.reserve(measureFooter())
    }
    this.placeAgain(copy)
  }

  private reserve(footerHeight: number): void {
    const {progress} = this
    progress.footerHeight = footerHeight
    progress.regions.height -= footerHeight
    progress.usableHeight = progress.regions.height
  }

  private placeAgain(copy: number): void {
    const {progress, placer} = this
    const {mayProgress, regions} = progress
    if (mayProgress) progress.orphansFrom = 0
    for (const header of this.repeating) progress.headerHeights.push(placer.placeTogether(header, copy))
    progress.repeatedRows = progress.rows.length
    progress.repeatedEnd = this.repeating.at(-1)?.end ?? 0
    let beforeSingle: number | undefined
    for (const header of this.waiting) {
      if (!header.repeats) beforeSingle = regions.height
      const height = placer.placeTogether(header, copy)
      if (header.repeats) progress.headerHeights.push(height)
    }
    progress.usableHeight = beforeSingle ?? regions.height
    if (!mayProgress) this.settle()
  }

  private placeNew(run: readonly Header[]): void {
    const {progress, placer} = this
    const [{level, isFleeting}] = run
    this.repeating = this.repeating.filter((header) => header.level < level)
    progress.headerHeights = progress.headerHeights.slice(0, this.repeating.length)
    if (isFleeting) this.settle()
    placer.moveToFit(heightOf(progress, run, 0))
    const mayMove = !isFleeting && progress.orphansFrom === undefined && progress.mayProgress
    if (mayMove) progress.orphansFrom = progress.rows.length
    let isAtTop = progress.regions.height === progress.usableHeight
    for (const header of run) {
      const height = placer.placeTogether(header, 0)
      if (isFleeting || !header.repeats) isAtTop = false
      else progress.headerHeights.push(height)
      if (isAtTop) progress.usableHeight = progress.regions.height
    }
    if (isFleeting) return
    this.waiting = run
    if (!mayMove) this.settle()
  }
}
