import type {Location, Site, Size, StyleChain} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import type {Layouter} from '../frame/layouter.js'
import {fits, Regions} from '../frame/regions.js'
import type {Child, Placement} from './children.js'
import {distribute} from './distribute.js'
import {Footnotes} from './footnotes.js'
import {Insertions} from './insertions.js'
import type {LineNumbers} from './line-numbers.js'
import {isDone, type Stop, startWork} from './work.js'

export interface Columns {
  readonly count: number
  readonly width: number
  readonly gutter: number
  readonly leftToRight: boolean
}

/** What only the flow of the pages themselves has. */
export interface Root {
  readonly styles: StyleChain
  readonly site: Site
  readonly lineNumbers: LineNumbers
}

/** Makes a frame for each region out of columns, floats and footnotes. */
export class Composer {
  readonly work = startWork()
  readonly footnotes: Footnotes | undefined
  column = new Insertions()
  private page = new Insertions()
  private pageBase: Size = {width: 0, height: 0}
  private columnIndex = 0
  /** The floats and footnotes of finished pages, and of this page's finished columns. */
  private readonly settled = new Set<Location>()
  private readonly inColumns = new Set<Location>()

  constructor(
    readonly layouter: Layouter,
    readonly children: readonly Child[],
    private readonly columns: Columns,
    private readonly root: Root | undefined
  ) {
    this.footnotes = root && new Footnotes(this, root.styles, root.site)
  }

  get insertionWidth(): number {
    return Math.max(this.column.width, this.page.width)
  }

  run(given: Regions): Frame[] {
    const {budget} = this.layouter.engine
    const regions = given.copy()
    const frames: Frame[] = []
    for (;;) {
      frames.push(this.fillPage(regions))
      if (isDone(this.work, this.children) && !(regions.expandY && regions.backlog.length > 0)) return frames
      if (frames.length >= budget.limits.pages) budget.exceed('pages', 'the document has too many pages')
      regions.next()
    }
  }

  /** Whether a float or footnote has found its place already. */
  has(location: Location): boolean {
    return [this.column.locations, this.page.locations, this.inColumns, this.settled].some((it) => it.has(location))
  }

  /** Place a float, or queue it for a later region. `follows` says that there is content to keep clear of. */
  addFloat(placement: Placement, regions: Regions, follows: boolean, mayMove: boolean): Stop | undefined {
    const {work} = this
    if (this.has(placement.location)) return undefined
    const wait = (): undefined => {
      work.floats = [...work.floats, placement]
    }
    if (work.floats.length > 0) return wait()

    const base = placement.spansColumns ? this.pageBase : regions.base
    const frame = placement.layout(base)
    const remaining = placement.spansColumns ? this.meanRemaining(regions) : regions.height
    const need = frame.height + (follows ? placement.clearance : 0)
    if (!fits(remaining, need) && regions.mayProgress) return wait()
    const stop = this.footnotes?.addFrom(frame, regions, need, mayMove)
    if (stop) return stop

    const middle = (base.height - remaining || 0) + need / 2
    const atTop = placement.alignY === undefined ? !(middle / base.height > 0.5) : placement.alignY === 0
    ;(placement.spansColumns ? this.page : this.column).addFloat(placement, frame, atTop)
    return placement.spansColumns ? 'redo-page' : 'redo-column'
  }

  /** What is left of the page, were its columns balanced. */
  private meanRemaining(regions: Regions): number {
    const {count} = this.columns
    let sum = 0
    for (let index = 0; index < count - this.columnIndex; index++) sum += regions.heightAt(index) ?? 0
    return sum / count
  }

  private fillPage(regions: Regions): Frame {
    const start = {...this.work}
    const lineNumbers = this.root?.lineNumbers
    const firstLine = lineNumbers?.count ?? 0
    this.page = new Insertions()
    this.pageBase = regions.base
    for (;;) {
      const room = regions.copy()
      room.height -= this.page.height
      this.inColumns.clear()
      const frame = this.columns.count === 1 ? this.fillColumn(room) : this.fillColumns(room)
      if (frame !== 'redo-page') {
        for (const location of [...this.inColumns, ...this.page.locations]) this.settled.add(location)
        return this.page.surround(frame)
      }
      Object.assign(this.work, start)
      if (lineNumbers) lineNumbers.count = firstLine
    }
  }

  private fillColumns(regions: Regions): Frame | 'redo-page' {
    const {count, width, gutter, leftToRight} = this.columns
    const {height, expandY, full, last} = regions
    const {budget} = this.layouter.engine
    budget.allocate(count * (1 + regions.backlog.length))
    budget.spend((count * count * (1 + regions.backlog.length)) / 16)
    const backlog = [height, ...regions.backlog].flatMap((each) => new Array<number>(count).fill(each)).slice(1)
    const inner = new Regions(width, height, true, expandY, full, backlog, last)
    const output = new Frame(regions.width, expandY ? height : 0, true)
    for (let index = 0; index < count; index++) {
      this.columnIndex = index
      const frame = this.fillColumn(inner)
      if (frame === 'redo-page') return frame
      if (!expandY) output.height = Math.max(output.height, frame.height)
      if (index === 0) output.ownBaseline = frame.ownBaseline
      const x = index * (width + gutter)
      output.pushFrame(leftToRight ? x : regions.width - x - width, 0, frame)
      inner.next()
    }
    return output
  }

  private fillColumn(regions: Regions): Frame | 'redo-page' {
    this.column = new Insertions()
    this.footnotes?.startColumn(regions)
    const start = {...this.work}
    for (;;) {
      const room = regions.copy()
      room.height -= this.column.height
      const inner = this.footnotes?.addWaiting(room) ?? this.addWaitingFloats(room) ?? distribute(this, room)
      if (inner === 'redo-page') return inner
      if (inner instanceof Frame) {
        this.footnotes?.endColumn()
        for (const location of this.column.locations) this.inColumns.add(location)
        const output = this.column.surround(inner)
        this.root?.lineNumbers.number(output, this.root.styles, this.columnIndex, this.columns.count)
        return output
      }
      Object.assign(this.work, start)
    }
  }

  private addWaitingFloats(regions: Regions): Stop | undefined {
    const {floats} = this.work
    this.work.floats = []
    for (const [index, placement] of floats.entries()) {
      const stop = this.addFloat(placement, regions, false, false)
      if (stop) return stop
      if (this.work.floats.length === 0) continue
      // Floats keep their order, so the rest wait too.
      this.work.floats = floats.slice(index)
      break
    }
    return undefined
  }
}
