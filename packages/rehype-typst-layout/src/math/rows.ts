// Rows, delimiters, and lines with alignment points.
import {fontSize, type StyleChain} from 'mdast-typst-eval/internal'
import {type Fenced, type Lines, type MathNode, mathLeading, spansItsRow} from 'mdast-typst-eval/internal-math'
import {sharesOf} from '../frame/alignment.js'
import {Fragment, largest, type Part, partAt} from './fragment.js'
import type {Typesetter} from './typesetter.js'

/** Fragments side by side, with the room that their nodes ask for. */
export function joinFragments(fragments: readonly Fragment[]): Fragment {
  const parts: Part[] = []
  let x = 0
  let [ascent, descent] = fragments.length > 0 ? [Number.NEGATIVE_INFINITY, Number.NEGATIVE_INFINITY] : [0, 0]
  for (const fragment of fragments) {
    const {node} = fragment
    const size = node && (node.spaceBefore || node.spaceAfter) ? fontSize(node.styles) : 0
    x += (node?.spaceBefore ?? 0) * size
    parts.push(partAt(x, 0, fragment))
    x += fragment.width + (node?.spaceAfter ?? 0) * size
    // Room lies on the baseline, so a row with room in it reaches that far.
    const least = size > 0 ? 0 : Number.NEGATIVE_INFINITY
    ascent = Math.max(ascent, fragment.ascent, least)
    descent = Math.max(descent, fragment.descent, least)
  }
  const row = new Fragment(x, ascent, descent)
  row.parts = parts
  row.isTextLike = fragments.every((fragment) => fragment.isTextLike || fragment.node?.form.kind === 'gap')
  return row
}

export function layoutRow(items: readonly MathNode[], typesetter: Typesetter): Fragment {
  return joinFragments(items.map((item) => typesetter.layout(item)))
}

/** The height that delimiters must span. Those in the middle count at their natural size. */
export function enclosedHeight({enclosed, balanced}: Fenced, styles: StyleChain, typesetter: Typesetter): number {
  const axis = typesetter.constants(styles).axisHeight * fontSize(styles)
  return largest(enclosed, (node) => {
    const {ascent, descent} = spansItsRow(node) ? typesetter.natural(node) : typesetter.layout(node)
    return balanced ? 2 * Math.max(ascent - axis, descent + axis) : ascent + descent
  })
}

export function layoutFenced({styles}: MathNode, form: Fenced, typesetter: Typesetter): Fragment {
  const height = typesetter.spanOf(form, () => enclosedHeight(form, styles, typesetter))
  return joinFragments(form.items.map((item) => typesetter.layout(item, spansItsRow(item) ? {height} : undefined)))
}

/** Line up the columns of some lines. `share` gives the part of a column's free room that lies left of its content. */
export function alignColumns(
  lines: readonly (readonly Fragment[])[],
  share: (column: number, count: number) => number
): Fragment[] {
  const widths: number[] = []
  for (const line of lines)
    for (const [index, {width}] of line.entries()) widths[index] = Math.max(widths[index] ?? 0, width)
  const total = widths.reduce((sum, width) => sum + width, 0)
  return lines.map((line) => {
    const filled = line.filter((column) => column.parts.length > 0)
    const reach = (side: 'ascent' | 'descent'): number =>
      filled.reduce((most, it) => Math.max(most, it[side]), filled[0]?.[side] ?? 0)
    const fragment = new Fragment(total, reach('ascent'), reach('descent'))
    let x = 0
    fragment.parts = line.map((column, index) => {
      const part = partAt(x + share(index, widths.length) * (widths[index] - column.width), 0, column)
      x += widths[index]
      return part
    })
    return fragment
  })
}

/** Columns between alignment points lean right and left in turn. */
export function alternating(column: number): number {
  return column % 2 === 0 ? 1 : 0
}

/** Lines below each other. The baseline is at the bottom, unless they are centred on the axis. */
export function layoutLines({styles}: MathNode, form: Lines, typesetter: Typesetter): Fragment {
  const cells = form.rows.map((row) => row.map((column) => layoutRow(column, typesetter)))
  const whole = sharesOf(styles).x
  const lines = alignColumns(cells, (column, count) => (count > 1 ? alternating(column) : whole))
  const leading = mathLeading(styles)
  const height = lines.reduce((sum, line) => sum + line.height, Math.max(0, lines.length - 1) * leading)
  const fragment = new Fragment(lines[0]?.width ?? 0, height, 0)
  let top = -height
  fragment.parts = lines.map((line) => {
    const part = partAt(0, top + line.ascent, line)
    top += line.height + leading
    return part
  })
  return form.centered ? fragment.centerOn(typesetter.constants(styles).axisHeight * fontSize(styles)) : fragment
}
