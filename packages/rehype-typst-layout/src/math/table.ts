import {alignmentShare, fontSize, textDirection} from 'mdast-typst-eval/internal'
import type {MathNode, MathTable} from 'mdast-typst-eval/internal-math'
import {Fragment, largest, type Part, partAt} from './fragment.js'
import {alignColumns, alternating, layoutRow} from './rows.js'
import {glyphFragment} from './stretch.js'
import type {Typesetter} from './typesetter.js'

/** No row is lower than a parenthesis, so that the rows of all matrices line up. */
function strut({cellStyles}: MathTable, typesetter: Typesetter): Fragment {
  const shaped = typesetter.fonts.shape('(', cellStyles, 'math')
  const glyph = shaped?.glyphs[0]
  return glyph ? glyphFragment({font: shaped.font, id: glyph.id, size: fontSize(cellStyles)}) : new Fragment(0, 0, 0)
}

/** The entries of a matrix, a vector or `cases`, centred on the axis. */
export function layoutTable({styles}: MathNode, form: MathTable, typesetter: Typesetter): Fragment {
  const {rows, rowRules, columnRules} = form
  const count = rows[0]?.length ?? 0
  if (count === 0) return new Fragment(0, 0, 0)
  const size = fontSize(styles)
  const rowGap = form.rowGap.resolve(size, typesetter.room.height)
  const columnGap = form.columnGap.resolve(size, typesetter.room.width)
  const whole = alignmentShare(form.align, textDirection(styles))
  const share = (column: number, parts: number): number =>
    parts === 1 ? whole : form.alternates ? alternating(column) : 0
  const columns = rows[0].map((_, x) =>
    alignColumns(
      rows.map((row) => row[x].map((column) => layoutRow(column, typesetter))),
      share
    )
  )
  const [hasLeftRule, hasRightRule] = [columnRules.includes(0), columnRules.includes(count)]
  const least = strut(form, typesetter)
  const parts: Part[] = []
  // A rule at an edge has a gap between it and the entries.
  let y = rowRules.includes(0) ? rowGap : 0
  let width = 0
  for (const index of rows.keys()) {
    const cells = columns.map((column) => column[index])
    y += largest([least, ...cells], (cell) => cell.ascent)
    let x = hasLeftRule ? columnGap : 0
    for (const cell of cells) {
      parts.push(partAt(x, y, cell))
      x += cell.width + columnGap
    }
    width = hasRightRule ? x : x - columnGap
    y += largest([least, ...cells], (cell) => cell.descent) + rowGap
  }
  const table = new Fragment(width, 0, rowRules.includes(rows.length) ? y : y - rowGap)
  table.parts = parts
  return table.centerOn(typesetter.constants(styles).axisHeight * size)
}
