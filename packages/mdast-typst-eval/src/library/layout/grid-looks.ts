// Works out how each cell looks, from its own fields and those of its grid.
import type {SideStrokes} from '../../declare/paint.js'
import type {Call} from '../../engine/engine.js'
import type {StyleChain} from '../../styles/chain.js'
import {foldAlignment} from '../../values/alignment.js'
import type {Content} from '../../values/content.js'
import {Length} from '../../values/length.js'
import {allSides, foldSides, mapSides} from '../../values/sides.js'
import {foldOptionalStroke, Stroke} from '../../values/stroke.js'
import {auto} from '../../values/value.js'
import type {CellLook, GridCell} from './grid-cells.js'
import {type CellFields, celledAt, type GridFields} from './grid-parts.js'

const unset = allSides(undefined)

/** Gives the look of a cell at a position. */
export function cellLooks(
  grid: Content<GridFields>,
  styles: StyleChain,
  call: Call
): (cell: Content<CellFields>, x: number, y: number) => CellLook {
  const [fills, aligns] = [grid.get('fill', styles), grid.get('align', styles)]
  const [insets, strokes] = [grid.get('inset', styles), grid.get('stroke', styles)]

  const edgesOf = (own: SideStrokes, stroke: SideStrokes): CellLook['edges'] =>
    mapSides(own, (it, side) => ({
      stroke: (it === undefined ? stroke[side] : foldOptionalStroke(it, stroke[side])) ?? null,
      isOwn: Boolean(it)
    }))
  let commonEdges: CellLook['edges'] | undefined

  const lookOf = (cell: Content<CellFields>, x: number, y: number): CellLook => {
    const fill = celledAt(fills, x, y, call) ?? null
    const align = celledAt(aligns, x, y, call) ?? auto
    const inset = celledAt(insets, x, y, call) ?? unset
    const stroke = celledAt(strokes, x, y, call) ?? unset
    const ownFill = cell.get('fill', styles)
    const ownAlign = cell.get('align', styles)
    const ownInset = cell.get('inset', styles)
    const isCommon = strokes.kind === 'value' && !cell.fields.stroke
    const edges = (isCommon && commonEdges) || edgesOf(cell.get('stroke', styles), stroke)
    if (isCommon) commonEdges = edges
    return {
      fill: ownFill === auto ? fill : ownFill,
      align: ownAlign === auto ? align : align === auto ? ownAlign : foldAlignment(ownAlign, align),
      inset: ownInset === auto ? inset : foldSides(ownInset, inset),
      edges
    }
  }

  const kinds = [fills.kind, aligns.kind, insets.kind, strokes.kind]
  if (kinds.includes('function')) return lookOf
  const byColumn: CellLook[] = []
  const variesByColumn = kinds.includes('array')
  return (cell, x, y) => {
    const {fill, align, inset, stroke} = cell.fields
    if (fill !== undefined || align || inset || stroke) return lookOf(cell, x, y)
    const key = variesByColumn ? x : 0
    byColumn[key] ??= lookOf(cell, x, y)
    return byColumn[key]
  }
}

function inPoints(stroke: Stroke | null, fontSize: number): Stroke | null {
  if (!stroke || (!stroke.thickness?.em && !stroke.dash)) return stroke
  const absolute = (length: Length): Length => (length.em ? new Length(length.resolve(fontSize), 0) : length)
  const {paint, thickness, cap, join, dash, miterLimit} = stroke
  return new Stroke({
    paint,
    thickness: thickness && absolute(thickness),
    cap,
    join,
    dash: dash && {array: dash.array.map((it) => (it === 'dot' ? it : absolute(it))), phase: absolute(dash.phase)},
    miterLimit
  })
}

/** The `cell` element as show rules see it. */
export function resolvedCell({source, x, y, look, breakable}: GridCell, fontSize: number): Content<CellFields> {
  const stroke = mapSides(look.edges, (edge) => inPoints(edge.stroke, fontSize))
  return source.with({x, y, fill: look.fill, align: look.align, inset: look.inset, stroke, breakable})
}
