// The widths of the columns: lengths first, then `auto` columns by their content, then fractions of what is left.
import {auto, Fraction, type GridCell, Relative} from 'mdast-typst-eval/internal'
import {Regions} from '../frame/regions.js'
import type {Cells} from './cells.js'
import {growsFor, shareOf, type Tracks, total} from './tracks.js'

export function columnWidths(tracks: Tracks, cells: Cells, regions: Regions): number[] {
  const {columns, rows} = tracks
  const widths = columns.map((track) => tracks.fixedSize(track, regions.width))
  const available = regions.width - total(widths)
  if (!(available >= 0)) return widths
  const indices = [...columns.keys()]
  const automatic = indices.filter((x) => columns[x] === auto)
  const fractional = indices.filter((x) => columns[x] instanceof Fraction)

  const lacks = (cell: GridCell, x: number): number => {
    const across = tracks.columnsOf(cell)
    // A cell over all the fractions has all the width that is left, whatever the others get.
    const takesRest = across.start <= fractional[0] && fractional[fractional.length - 1] < across.end
    if (!growsFor(columns, x, across) || (takesRest && Number.isFinite(regions.width))) return 0
    const down = tracks.rowsOf(cell)
    const spanned = rows.slice(down.start, down.end)
    const height = spanned.every((track) => track instanceof Relative)
      ? total(spanned.map((track) => tracks.fixedSize(track, regions.full)))
      : regions.full
    const [frame] = cells.layout(cell, 0, new Regions(available, height, false, false))
    return frame.width - total(widths, across.start, across.end)
  }

  for (const x of automatic) {
    let width = 0
    for (let y = 0; y < rows.length && !tracks.isGutter(x); y += tracks.step) {
      const cell = tracks.cellAt(x, y)
      if (cell && cell.y * tracks.step === y) width = Math.max(width, lacks(cell, x))
    }
    widths[x] = width
  }

  const left = available - total(automatic.map((x) => widths[x]))
  if (left < 0) shrink(widths, automatic, available)
  else {
    const fractions = columns.map((track) => (track instanceof Fraction ? track.value : 0))
    const all = total(fractions)
    for (const x of fractional) widths[x] = shareOf(fractions[x], all, left)
  }
  return widths
}

/** Columns that need less than an equal part keep their width, and the others share the rest equally. */
function shrink(widths: number[], automatic: readonly number[], available: number): void {
  let room = available
  for (const [rank, x] of [...automatic].sort((a, b) => widths[a] - widths[b]).entries()) {
    widths[x] = Math.min(widths[x], room / (automatic.length - rank))
    room -= widths[x]
  }
}
