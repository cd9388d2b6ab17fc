import {fontSize, type GridFields, tableElement, textDirection} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import type {Role} from '../frame/items.js'
import type {Job} from '../frame/layouter.js'
import type {Regions} from '../frame/regions.js'
import {Assembler} from './assemble.js'
import {Cells} from './cells.js'
import {columnWidths} from './columns.js'
import {Decorator} from './decorate.js'
import {type CellPiece, type GridRegion, Progress} from './progress.js'
import {Rows} from './rows.js'
import {Tracks} from './tracks.js'

function inCell({cell: {colspan}, frame, rowspan}: CellPiece, tagName: string): Frame {
  const holder = new Frame(frame.width, frame.height)
  holder.pushFrame(0, 0, frame)
  const properties = {colSpan: colspan > 1 ? colspan : undefined, rowSpan: rowspan > 1 ? rowspan : undefined}
  holder.role = {tagName, properties}
  return holder
}

/** Put the cells into their rows in reading order. `headings` is given for a table: the tracks of its headers. */
function fillRows(
  {frame, rows}: GridRegion,
  progress: Progress,
  {rowFrames}: Assembler,
  headings: ReadonlySet<number> | undefined
): void {
  const {tracks} = progress
  const [head, body, foot] = ['thead', 'tbody', 'tfoot'].map((tagName): Role => ({tagName}))
  let section = head
  if (headings) frame.role = {tagName: 'table'}
  for (const row of rows) {
    const rowFrame = rowFrames.get(row)
    if (!rowFrame || (tracks.isGutter(row.y) && row.cells.length === 0)) continue
    const isHeading = headings?.has(row.y)
    if (!isHeading) section = tracks.footer && row.y >= tracks.footer.start ? foot : body
    if (headings) rowFrame.role = {tagName: 'tr', parent: section}
    for (const piece of row.cells.sort((a, b) => a.cell.x - b.cell.x)) {
      const cell = headings ? inCell(piece, isHeading ? 'th' : 'td') : piece.frame
      rowFrame.push(progress.leftOf(piece.cell), 0, {kind: 'group', frame: cell, transform: undefined, clip: undefined})
    }
  }
}

export function layoutGrid(job: Job<GridFields>, given: Regions): Frame[] {
  const {content, styles, layouter} = job
  const grid = content.fields.cells
  if (!grid) return [new Frame(0, 0)]
  const tracks = new Tracks(grid, fontSize(styles))
  const cells = new Cells(job, grid.columns.sizes.length, grid.fontSize)
  const progress = new Progress(
    tracks,
    cells,
    columnWidths(tracks, cells, given),
    given.copy(),
    layouter.engine.budget,
    !textDirection(styles).isPositive
  )
  const assembler = new Assembler(progress, content.span)
  new Rows(progress, assembler).layout()

  const headerRows = tracks.headers.flatMap(({start, end}) =>
    Array.from({length: end - start}, (_, row) => start + row)
  )
  const headings = content.element === tableElement ? new Set(headerRows) : undefined
  return progress.finished.map((region, index, all) => {
    fillRows(region, progress, assembler, headings)
    region.frame.prepend(new Decorator(progress, region, index === all.length - 1).shapes())
    return region.frame
  })
}
