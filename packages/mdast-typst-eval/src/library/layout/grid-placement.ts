// Finds the row and column of each child of a grid or a table.
import {fail} from '../../engine/error.js'
import type {Budget} from '../../engine/limits.js'
import type {Span} from '../../engine/span.js'
import {type Auto, auto} from '../../values/value.js'

/** The rows from `start` up to, but not including, `end`. */
export interface RowRange {
  readonly start: number
  readonly end: number
}

export interface Area {
  readonly x: number
  readonly y: number
  readonly colspan: number
  readonly rowspan: number
}

/** A header or footer whose children are being placed. */
interface OpenGroup {
  readonly firstFreeRow: number
  readonly cursorBefore: number
  rows: RowRange | undefined
  hasAutomaticCell: boolean
}

const STEPS_PER_SLOT = 20

function misplaced(message: string, span: Span | undefined, hint?: string): never {
  return fail(message, {span, ruleId: 'cell-position', hints: hint ? [hint] : []})
}

export class Placement<Cell extends Area> {
  /** Row by row, the cell that covers each position. */
  readonly slots: (Cell | undefined)[] = []
  /** The position after the last automatically placed cell. */
  private cursor = 0
  private group: OpenGroup | undefined = undefined
  /** For each row of a finished header or footer, where that one ends. */
  private readonly reserved = new Map<number, number>()
  /** For each column, a row above which it has no room. */
  private readonly fullAbove = new Map<number, number>()

  constructor(
    private readonly columns: number,
    private readonly budget: Budget
  ) {}

  get rowCount(): number {
    return this.slots.length / this.columns
  }

  growTo(rows: number): void {
    const {slots} = this
    const size = rows * this.columns
    if (size <= slots.length) return
    this.budget.checkItems(size)
    this.budget.spend(STEPS_PER_SLOT * (size - slots.length))
    while (slots.length < size) slots.push(undefined)
  }

  /** The position that a cell gets, counted row by row. `put` must follow. */
  find(x: number | Auto, y: number | Auto, colspan: number, rowspan: number, span: Span | undefined): number {
    const {columns, group} = this
    if (x !== auto && x >= columns) misplaced(`there is no column ${x}: the last one is ${columns - 1}`, span)
    if (y !== auto) {
      this.growTo(y + rowspan)
      if (!group) this.checkUnreserved(y, rowspan, span)
      return y * columns + (x === auto ? this.freeColumn(y, span) : x)
    }
    if (x !== auto) {
      if (group) return this.nextFree(group.firstFreeRow * columns + x, columns)
      const index = this.nextFree(this.fullAbove.get(x) ?? x, columns)
      this.fullAbove.set(x, index)
      return index
    }
    const index = this.nextFree(this.cursor, 1)
    this.cursor = index + (colspan === columns ? colspan * rowspan : colspan)
    if (group) group.hasAutomaticCell = true
    return index
  }

  put(cell: Cell, span: Span | undefined): void {
    const {columns, slots, group} = this
    const {x, y, colspan, rowspan} = cell
    if (x + colspan > columns) {
      misplaced(`a cell in column ${x} can span only ${columns - x} of them`, span, 'lower `colspan`, or add columns')
    }
    this.growTo(y + rowspan)
    if (group) this.widen(group, y, y + rowspan, span)
    for (let row = y; row < y + rowspan; row++) {
      for (let column = x; column < x + colspan; column++) {
        if (slots[row * columns + column]) {
          const hint = 'cells are placed in order, so give those with a position or a span first'
          misplaced(`column ${column} of row ${row} already has a cell`, span, hint)
        }
        slots[row * columns + column] = cell
      }
    }
  }

  /** Start a header or a footer, which has its rows to itself. */
  openGroup(): void {
    let row = Math.ceil(this.cursor / this.columns)
    while (!this.isEmptyRow(row)) row++
    this.group = {firstFreeRow: row, cursorBefore: this.cursor, rows: undefined, hasAutomaticCell: false}
    this.cursor = row * this.columns
  }

  /** Cells go on below a group that was placed automatically, and where they were before any other. */
  closeGroup(): RowRange {
    const {group} = this
    if (!group?.rows) throw new TypeError('a group of rows must have a cell')
    const {start, end} = group.rows
    for (let row = start; row < end; row++) this.reserved.set(row, end)
    this.cursor = group.hasAutomaticCell ? end * this.columns : group.cursorBefore
    this.group = undefined
    return group.rows
  }

  /** The row above which a horizontal line goes if it names none. */
  rowForLine(): number {
    const {columns, slots} = this
    // Inside cells that span down across all columns, the line would not show.
    while (this.cursor % columns === 0 && this.cursor < slots.length) {
      const row = this.cursor / columns
      this.budget.spend(columns)
      const isCovered = (cell: Cell | undefined, x: number): boolean => !!cell && (cell.y < row || cell.x < x)
      if (!slots.slice(this.cursor, this.cursor + columns).every(isCovered)) break
      this.cursor += columns
    }
    return Math.ceil(this.cursor / columns)
  }

  /** The column before which a vertical line goes if it names none. */
  columnForLine(): number {
    const first = (this.group?.firstFreeRow ?? 0) * this.columns
    return this.cursor > first ? ((this.cursor - 1) % this.columns) + 1 : 0
  }

  private nextFree(from: number, step: number): number {
    const {columns, slots, reserved} = this
    let index = from
    while (index < slots.length) {
      const end = slots[index] ? undefined : reserved.get(Math.floor(index / columns))
      if (end !== undefined) index = end * columns + (index % step)
      else if (slots[index]) index += step
      else break
      this.budget.spend(0.25)
    }
    return index
  }

  private freeColumn(row: number, span: Span | undefined): number {
    const start = row * this.columns
    const column = this.slots.indexOf(undefined, start) - start
    this.budget.spend(this.columns / 16)
    return column >= 0 && column < this.columns ? column : misplaced(`row ${row} has no room for another cell`, span)
  }

  private checkUnreserved(y: number, rowspan: number, span: Span | undefined): void {
    for (let row = y; row < y + rowspan; row++) {
      if (this.reserved.has(row)) {
        misplaced(`row ${row} belongs to a header or footer`, span, 'move this cell into it, or to another row')
      }
    }
  }

  private isEmptyRow(row: number): boolean {
    const {columns, slots} = this
    this.budget.spend(columns / 4)
    for (let index = row * columns; index < (row + 1) * columns; index++) if (slots[index]) return false
    return true
  }

  private widen(group: OpenGroup, top: number, bottom: number, span: Span | undefined): void {
    const old = group.rows ?? {start: top, end: top}
    const [start, end] = [Math.min(top, old.start), Math.max(bottom, old.end)]
    const claim = (from: number, to: number): void => {
      for (let row = from; row < to; row++) {
        if (row >= group.firstFreeRow && this.isEmptyRow(row)) continue
        misplaced(`this cell would stretch its header or footer to row ${row}, which is in use`, span)
      }
    }
    claim(start, old.start)
    claim(old.end, end)
    group.rows = {start, end}
  }
}
