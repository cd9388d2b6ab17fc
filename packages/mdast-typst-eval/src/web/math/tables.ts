// Lines and matrices as `mtable`. The stylesheet has the usual gaps and alignments, and only the others are written.
import type {Element, Properties} from 'hast'
import {alignElement} from '../../library/layout/align.js'
import type {Lines, MathNode, MathTable} from '../../library/math/tree/node.js'
import {mathLeading} from '../../library/math/tree/sizes.js'
import {cellColumns} from '../../library/math/tree/tables.js'
import {fontSize, textDirection} from '../../library/text/text.js'
import type {StyleChain} from '../../styles/chain.js'
import {alignmentShare, type HorizontalAlignment} from '../../values/alignment.js'
import {css} from '../node.js'
import {ems, mathElement} from './host.js'
import {type Look, lowered, writeLook} from './look.js'
import {ruleBorder} from './marks.js'
import type {MathWriter} from './writer.js'

function sideOf(alignment: HorizontalAlignment, styles: StyleChain): string | undefined {
  const share = alignmentShare(alignment, textDirection(styles))
  return share === 0 ? 'typst-math-left' : share === 1 ? 'typst-math-right' : undefined
}

function cellElement(side: string | undefined, style: string | undefined, children: Element[]): Element {
  return mathElement('mtd', {...(side && {className: [side]}), ...(style && {style})}, children)
}

function unless(usual: string, gap: string): string | undefined {
  return gap === usual ? undefined : gap
}

function tableProperties(className: string, style: string | undefined): Properties {
  return {className: [className], ...(style && {style})}
}

export function writeLines({styles}: MathNode, {rows}: Lines, look: Look, writer: MathWriter): Element {
  const count = rows.reduce((most, row) => Math.max(most, row.length), 0)
  const whole = sideOf(styles.get(alignElement.fields.alignment).x ?? 'start', styles)
  const side = (index: number): string | undefined =>
    count === 1 ? whole : index % 2 ? 'typst-math-left' : 'typst-math-right'
  const cells = (row: Lines['rows'][number]): Element[] =>
    row.map((column, index) => cellElement(side(index), undefined, writer.row(column, look)))
  const gap = unless('0.65em', ems(mathLeading(styles) / fontSize(styles)))
  const properties = tableProperties('typst-math-lines', css({'--typst-row-gap': gap}))
  // A table ends display style unless it asks for it, so it must stand in an element of its own to inherit a look.
  if (look.display) properties.displaystyle = 'true'
  const table = mathElement(
    'mtable',
    properties,
    rows.map((row) => mathElement('mtr', {}, cells(row)))
  )
  return mathElement('mrow', {}, [table])
}

/** Each row is at least as tall as a parenthesis, so that the rows of all matrices line up. */
function strut(): Element {
  return mathElement('mspace', {height: '0.75em', depth: '0.25em'})
}

export function writeTable({styles}: MathNode, form: MathTable, look: Look, writer: MathWriter): Element {
  const {rows, rowRules, columnRules} = form
  const [size, cellSize] = [fontSize(styles), fontSize(form.cellStyles)]
  const cellLook = writer.lookOf(form.cellStyles)
  const widths = (rows[0] ?? []).map((_, index) => cellColumns(form, index))
  const border = ruleBorder(form.ruleStroke, cellSize)
  const whole = sideOf(form.align, styles)
  const [ruledRows, ruledColumns] = [new Set(rowRules), new Set(columnRules)]
  const writeCell = (y: number, x: number, part: number): Element => {
    const [isFirst, isLast] = [part === 0, part === widths[x] - 1]
    const side = widths[x] === 1 ? whole : form.alternates && part % 2 === 0 ? 'typst-math-right' : 'typst-math-left'
    const style = css({
      'padding-left': !isFirst && '0',
      'padding-right': !isLast && '0',
      'border-top': y === 0 && ruledRows.has(0) && border,
      'border-bottom': ruledRows.has(y + 1) && border,
      'border-left': x === 0 && isFirst && ruledColumns.has(0) && border,
      'border-right': isLast && ruledColumns.has(x + 1) && border
    })
    const children = writer.row(rows[y][x][part] ?? [], cellLook)
    return cellElement(side, style, x === 0 && isFirst ? [...children, strut()] : children)
  }
  const writeRow = (y: number): Element[] =>
    widths.flatMap((width, x) => Array.from({length: width}, (_, part) => writeCell(y, x, part)))
  const style = css({
    '--typst-row-gap': unless('0.2em', ems(form.rowGap.resolve(size, 0) / cellSize)),
    '--typst-column-gap': widths.length > 1 && unless('0.5em', ems(form.columnGap.resolve(size, 0) / cellSize))
  })
  const table = mathElement(
    'mtable',
    tableProperties('typst-math-matrix', style),
    rows.map((_, y) => mathElement('mtr', {}, writeRow(y)))
  )
  writeLook(table, cellLook, lowered(look, 0))
  return mathElement('mrow', {}, [table])
}
