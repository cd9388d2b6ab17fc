// A grid or a table with every cell in its place and every setting worked out. Both outputs start from this.
import type {Alignment} from '../../values/alignment.js'
import type {Content} from '../../values/content.js'
import type {Sides} from '../../values/sides.js'
import {foldStroke, type Paint, type Stroke} from '../../values/stroke.js'
import type {Auto} from '../../values/value.js'
import type {CellFields, Insets, TrackSize} from './grid-parts.js'
import type {Area, RowRange} from './grid-placement.js'

/** One side of a cell. */
export interface CellEdge {
  readonly stroke: Stroke | null
  /** The cell set it, and not the grid. */
  readonly isOwn: boolean
}

/** Cells that look the same mostly share one of these. `left` is the side on which a line of text starts. */
export interface CellLook {
  readonly fill: Paint | null
  readonly align: Alignment | Auto
  readonly inset: Insets
  readonly edges: Sides<CellEdge>
}

export interface GridCell extends Area {
  /** The `cell` element as it was given. */
  readonly source: Content<CellFields>
  readonly look: CellLook
  readonly breakable: boolean
}

/** An `hline` or `vline`, along the columns or rows from `start` up to `end`. */
export interface GridLine {
  readonly start: number
  readonly end: number
  readonly stroke: Stroke | null
}

export interface GridHeader extends RowRange {
  readonly level: number
  readonly repeats: boolean
}

export interface GridFooter extends RowRange {
  readonly repeats: boolean
}

/** The columns or the rows. */
export interface GridAxis {
  readonly sizes: readonly TrackSize[]
  /** One fewer than the sizes. It is empty if the grid has no gutter in either direction. */
  readonly gutters: readonly TrackSize[]
  /** By where they run: `2 * i` is before track `i`, and `2 * i + 1` is after it. Later lines lie on top. */
  readonly lines: ReadonlyMap<number, readonly GridLine[]>
}

export interface CellGrid {
  readonly columns: GridAxis
  readonly rows: GridAxis
  readonly hasGutter: boolean
  /** Row by row, the cell that covers each position. */
  readonly slots: readonly GridCell[]
  /** From top to bottom. */
  readonly headers: readonly GridHeader[]
  readonly footer: GridFooter | undefined
  /** What `em` means in the strokes. */
  readonly fontSize: number
}

function layered(upper: Stroke | null | undefined, lower: Stroke | null | undefined): Stroke | null {
  return upper && lower && upper !== lower ? foldStroke(upper, lower) : (upper ?? lower ?? null)
}

/**
 * The stroke between two cells, under some explicit lines. A cell's own stroke wins over the grid's, and otherwise the
 * later cell's wins, unless `firstWins` says. What the winner leaves open comes from the other.
 */
export function strokeBetween(
  first: CellEdge | undefined,
  second: CellEdge | undefined,
  lines: readonly GridLine[],
  firstWins = Boolean(first?.isOwn && !second?.isOwn)
): Stroke | null {
  const ofCells = firstWins ? layered(first?.stroke, second?.stroke) : layered(second?.stroke, first?.stroke)
  if (lines.length === 0) return ofCells
  const ofLines = lines.reduce<Stroke | null>((lower, {stroke}) => stroke && layered(stroke, lower), null)
  return ofLines && layered(ofLines, ofCells)
}
