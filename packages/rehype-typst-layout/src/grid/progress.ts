// How far a grid has come: the regions that are done, and the rows of the one that is being filled.
import type {Budget, GridCell} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import type {Regions} from '../frame/regions.js'
import type {Cells} from './cells.js'
import {type Tracks, total} from './tracks.js'

/** A cell, or the part of one that is in one region. */
export interface CellPiece {
  readonly cell: GridCell
  readonly frame: Frame
  /** Content rows of this region that it covers. */
  readonly rowspan: number
}

/** A row, or the part of one that is in one region. */
export interface RowPiece {
  readonly y: number
  /** How often the row has been repeated before. */
  readonly copy: number
  /** A fractional row gets its height and its cells when its region is finished. */
  readonly fraction: number | undefined
  height: number
  cells: CellPiece[]
  readonly isLast: boolean
}

export interface GridRegion {
  readonly frame: Frame
  readonly rows: readonly RowPiece[]
  /** How many of the rows are those of headers that began in an earlier region. */
  readonly repeatedRows: number
  /** The track after the last of those headers. */
  readonly repeatedEnd: number
}

/** A cell over several rows. It is laid out once all of their heights are known. */
export interface Rowspan {
  readonly cell: GridCell
  readonly copy: number
  staysWhole: boolean
  /** What it covers of each region, from `firstRegion` on. */
  readonly parts: {top: number; height: number; rowspan: number; row: RowPiece | undefined}[]
  firstRegion: number
  /** The whole height of its first region. */
  full: number
  /** The last row that has been counted to its end. */
  counted: number
}

export class Progress {
  readonly finished: GridRegion[] = []
  /** The latest copy of each cell that spans rows and is not laid out yet. */
  readonly rowspans = new Map<GridCell, Rowspan>()
  readonly width: number
  rows: RowPiece[] = []
  repeatedRows = 0
  repeatedEnd = 0
  /** The room that this region had at first. */
  initialHeight: number
  /** The room that it had after its repeated headers and its footer. */
  usableHeight: number
  /** Whether the next region could do better than this one, even when this was empty. */
  couldProgress: boolean
  /** Those of the headers that will be repeated in the next region. */
  headerHeights: number[] = []
  footerHeight = 0
  /** The number of rows before the headers that no other row follows yet. Those move on if the region ends. */
  orphansFrom: number | undefined = undefined
  /** Rows to come that must stay in this region. */
  unbreakableRows = 0
  private readonly offsets = [0]

  constructor(
    readonly tracks: Tracks,
    readonly cells: Cells,
    readonly widths: readonly number[],
    readonly regions: Regions,
    readonly budget: Budget,
    private readonly isMirrored: boolean
  ) {
    for (const width of widths) this.offsets.push(this.offsets[this.offsets.length - 1] + width)
    this.width = this.offsets[widths.length]
    this.initialHeight = regions.height
    this.usableHeight = regions.height
    this.couldProgress = regions.mayProgress
  }

  /** What headers and the footer will take of each further region. */
  get repeatedHeight(): number {
    return total(this.headerHeights) + this.footerHeight
  }

  /** Whether a row could get more room by moving on, given that headers and the footer move with it. */
  get mayProgress(): boolean {
    return this.couldProgress || (this.regions.last !== undefined && this.regions.height !== this.usableHeight)
  }

  /** From the side on which the grid starts. */
  offsetOf(x: number): number {
    return this.offsets[x]
  }

  /** The left edge of something that lies at an offset from that side. */
  left(offset: number, width = 0): number {
    return this.isMirrored ? this.width - offset - width : offset
  }

  leftOf(cell: GridCell): number {
    return this.left(this.offsets[cell.x * this.tracks.step], this.widthOf(cell))
  }

  widthOf(cell: GridCell): number {
    const {start, end} = this.tracks.columnsOf(cell)
    return total(this.widths, start, end)
  }

  /** Leave the region as it is. */
  advance(frame = new Frame(0, 0)): void {
    const {regions, budget, rows, repeatedRows, repeatedEnd} = this
    budget.spend(100)
    this.finished.push({frame, rows, repeatedRows, repeatedEnd})
    regions.next()
    this.rows = []
    this.repeatedRows = 0
    this.repeatedEnd = 0
    this.orphansFrom = undefined
    this.initialHeight = regions.height
    this.usableHeight = regions.height
    this.couldProgress = regions.mayProgress
  }
}
