// Vectors, matrices and cases.
import {fail} from '../../../engine/error.js'
import type {Span} from '../../../engine/span.js'
import type {StyleChain} from '../../../styles/chain.js'
import type {Content} from '../../../values/content.js'
import {pt, Relative, zeroRelative} from '../../../values/length.js'
import {auto} from '../../../values/value.js'
import {casesElement, type DelimiterPair, matElement, vecElement} from '../matrix.js'
import {enclose} from './delimiters.js'
import {type Columns, MathNode, type MathTable} from './node.js'
import {mathRule, NODE_COST, type Resolver} from './resolver.js'
import {fractionStyles} from './sizes.js'
import {applySpacing, splitColumns} from './spacing.js'

/** The delimiters reach a little beyond the entries. */
const delimiterSize = new Relative(1.1, pt(0))

type Options = Pick<MathTable, 'rowGap'> & Partial<MathTable>

function resolveCell(cell: Content, styles: StyleChain, span: Span | undefined, resolver: Resolver): Columns {
  const pieces = resolver.pieces(cell, styles)
  if (pieces.includes('linebreak')) {
    resolver.engine.warn('a line break has no effect in a cell', {
      span: cell.span ?? span,
      ruleId: 'linebreak-in-cell',
      hints: ['give each line as an entry of its own']
    })
  }
  return splitColumns(applySpacing(pieces))
}

/** Into how many columns alignment points split a column of cells. */
export function cellColumns({rows}: MathTable, index: number): number {
  return rows.reduce((most, row) => Math.max(most, row[index].length), 1)
}

function resolveTable(
  {span}: Content,
  cells: readonly (readonly Content[])[],
  delimiters: DelimiterPair,
  options: Options,
  styles: StyleChain,
  resolver: Resolver
): MathNode {
  const cellStyles = fractionStyles(styles, true)
  const form: MathTable = {
    kind: 'table',
    rows: cells.map((row) => row.map((cell) => resolveCell(cell, cellStyles, span, resolver))),
    cellStyles,
    align: 'center',
    alternates: true,
    columnGap: zeroRelative,
    rowRules: [],
    columnRules: [],
    ruleStroke: undefined,
    ...options
  }
  // An alignment point in one cell adds a column to every row.
  const columns = (form.rows[0] ?? []).reduce((sum, _, index) => sum + cellColumns(form, index), 0)
  resolver.engine.budget.spend(columns * cells.length * NODE_COST)
  return enclose(new MathNode(form, styles, span), delimiters, delimiterSize, span, resolver)
}

function rulePositions(offsets: readonly number[], count: number, unit: string, span: Span | undefined): number[] {
  return offsets.map((offset) => {
    if (Math.abs(offset) > count) fail(`a line at ${offset} lies outside this matrix of ${count} ${unit}`, {span})
    return offset < 0 ? count + offset : offset
  })
}

function column(children: readonly Content[]): Content[][] {
  return children.map((child) => [child])
}

export const tableRules = [
  mathRule(vecElement, (vec, styles, resolver) => {
    const options = {align: vec.get('align', styles).x ?? 'center', rowGap: vec.get('gap', styles)}
    return resolveTable(vec, column(vec.fields.children), vec.get('delim', styles), options, styles, resolver)
  }),
  mathRule(casesElement, (cases, styles, resolver) => {
    const [open, close] = cases.get('delim', styles)
    const delimiters: DelimiterPair = cases.get('reverse', styles) ? [null, close] : [open, null]
    const options: Options = {align: 'start', alternates: false, rowGap: cases.get('gap', styles)}
    return resolveTable(cases, column(cases.fields.children), delimiters, options, styles, resolver)
  }),
  mathRule(matElement, (mat, styles, resolver) => {
    const {rows} = mat.fields
    const augment = mat.get('augment', styles)
    const options: Options = {
      align: mat.get('align', styles).x ?? 'center',
      rowGap: mat.get('rowGap', styles),
      columnGap: mat.get('columnGap', styles),
      rowRules: rulePositions(augment?.hline ?? [], rows.length, 'rows', mat.span),
      columnRules: rulePositions(augment?.vline ?? [], rows[0]?.length ?? 0, 'columns', mat.span),
      ruleStroke: !augment || augment.stroke === auto ? undefined : augment.stroke
    }
    return resolveTable(mat, rows, mat.get('delim', styles), options, styles, resolver)
  })
]
