// On pages a gutter is a track like any other. Here `x` and `y` count tracks, and `cell.x` and `cell.y` count cells.
import {auto, type CellGrid, type GridAxis, type GridCell, Relative, type TrackSize} from 'mdast-typst-eval/internal'

/** The tracks from `start` up to, but not including, `end`. */
export interface Stretch {
  readonly start: number
  readonly end: number
}

/** With the gutter below it. */
export interface Header extends Stretch {
  readonly level: number
  readonly repeats: boolean
  /** Another header replaces it at once, or nothing follows that it could head. */
  readonly isFleeting: boolean
}

/** With the gutter above it. */
export interface Footer extends Stretch {
  readonly repeats: boolean
}

function interleaved({sizes, gutters}: GridAxis): readonly TrackSize[] {
  return gutters.length === 0
    ? sizes
    : sizes.flatMap((size, index) => (index > 0 ? [gutters[index - 1], size] : [size]))
}

export class Tracks {
  readonly columns: readonly TrackSize[]
  readonly rows: readonly TrackSize[]
  readonly headers: readonly Header[]
  readonly footer: Footer | undefined
  /** Tracks from one cell to the next. */
  readonly step: number

  constructor(
    readonly grid: CellGrid,
    readonly fontSize: number
  ) {
    this.step = grid.hasGutter ? 2 : 1
    this.columns = interleaved(grid.columns)
    this.rows = interleaved(grid.rows)
    this.headers = this.headersOf(grid)
    const {footer} = grid
    if (!footer) return
    const top = footer.start * this.step
    const takesGutter = grid.hasGutter && top > 0 && this.headers.at(-1)?.end !== top
    this.footer = {start: takesGutter ? top - 1 : top, end: this.rows.length, repeats: footer.repeats}
  }

  isGutter(index: number): boolean {
    return index % this.step === 1
  }

  /** The cell that covers a place. In a gutter, only one that spans it does. */
  cellAt(x: number, y: number): GridCell | undefined {
    const {step, grid} = this
    if (x < 0 || y < 0 || x >= this.columns.length || y >= this.rows.length) return undefined
    const cell = grid.slots[Math.ceil(y / step) * grid.columns.sizes.length + Math.ceil(x / step)]
    return cell.x * step <= x && cell.y * step <= y ? cell : undefined
  }

  /** Each cell that covers some of a row, once. */
  cellsAcross(y: number): GridCell[] {
    const cells: GridCell[] = []
    for (let x = 0; x < this.columns.length; x += this.step) {
      const cell = this.cellAt(x, y)
      if (cell && cell.x * this.step === x) cells.push(cell)
    }
    return cells
  }

  cellsStartingAt(y: number): GridCell[] {
    return this.cellsAcross(y).filter((cell) => cell.y * this.step === y)
  }

  columnsOf({x, colspan}: GridCell): Stretch {
    return {start: x * this.step, end: (x + colspan - 1) * this.step + 1}
  }

  rowsOf({y, rowspan}: GridCell): Stretch {
    return {start: y * this.step, end: (y + rowspan - 1) * this.step + 1}
  }

  /** Nothing unless the track has a length. */
  fixedSize(track: TrackSize, whole: number): number {
    return track instanceof Relative ? track.resolve(this.fontSize, whole) : 0
  }

  private headersOf({headers, footer, rows}: CellGrid): Header[] {
    const result: Header[] = []
    let next = {start: footer?.start ?? rows.sizes.length, level: 0}
    for (const {start, end, level, repeats} of [...headers].reverse()) {
      const isFleeting = end === next.start && level >= next.level
      next = {start, level: isFleeting ? next.level : level}
      const {step} = this
      result.push({start: start * step, end: Math.min(end * step, this.rows.length), level, repeats, isFleeting})
    }
    return result.reverse()
  }
}

/** Whether a track is the last `auto` one in a stretch, and so the one that grows for a cell that spans it. */
export function growsFor(tracks: readonly TrackSize[], index: number, {end}: Stretch): boolean {
  for (let later = index + 1; later < end; later++) if (tracks[later] === auto) return false
  return true
}

export function total(sizes: readonly number[], start = 0, end = sizes.length): number {
  let result = 0
  for (let index = start; index < end; index++) result += sizes[index]
  return result
}

/** A fraction's part of some room. */
export function shareOf(fraction: number, fractions: number, room: number): number {
  const size = (fraction / fractions) * room
  return Number.isFinite(size) ? Math.max(0, size) : 0
}
