// The CSS of cells. What most of them share is written once, on the grid, and the stylesheet hands it down.
import type {Engine} from '../engine/engine.js'
import {alignElement} from '../library/layout/align.js'
import {type CellGrid, type CellLook, type GridCell, strokeBetween} from '../library/layout/grid-cells.js'
import type {TrackSize} from '../library/layout/grid-parts.js'
import {textDirection} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import type {Side} from '../values/direction.js'
import {equals} from '../values/equality.js'
import {em, Fraction, Relative, toRelative, zeroRelative} from '../values/length.js'
import type {Stroke} from '../values/stroke.js'
import {auto} from '../values/value.js'
import {shorthand} from './container.js'
import {fillStyle} from './fill.js'
import type {CellBody} from './grid-body.js'
import {css, type Declarations} from './node.js'
import {cssBorder} from './paint/css.js'
import {cssShare, type Region, sideGap} from './region.js'

const NO_LINE = 'none'
const REMEMBERED = 12
const sides = ['top', 'right', 'bottom', 'left'] as const
const opposite = {top: 'bottom', right: 'left', bottom: 'top', left: 'right'} as const
const tableAlignments = {top: 'top', horizon: 'middle', bottom: 'bottom'}
const gridAlignments = {top: 'normal', horizon: 'center', bottom: 'end'}
/** There may be no free space to share out, and the cells must still not touch. */
const LEAST_GUTTER = toRelative(em(0.65))

export function gutterSize(gutter: TrackSize | undefined): Relative {
  return gutter instanceof Fraction ? LEAST_GUTTER : gutter instanceof Relative ? gutter : zeroRelative
}

/** The values of a cell, each as CSS. The sides are logical, as in `CellLook`. */
interface CellValues extends Record<Side, string> {
  readonly padding: string
  readonly horizontal: string
  readonly vertical: string
  readonly rest: string | undefined
}

type Shared = Exclude<keyof CellValues, 'rest'>

export class CellStyles {
  /** The gap between all columns and between all rows, unless the cells carry the gutters. */
  readonly gaps: {readonly x: string | undefined; readonly y: string | undefined}
  /** Whether neighbours share their borders, as in a table whose borders collapse. */
  readonly collapses: boolean
  /** For the grid's own element. */
  readonly shared: Declarations
  /** For each cell. */
  readonly own: readonly (string | undefined)[]
  private readonly isRuled: boolean
  private readonly isPainted: boolean
  private readonly carries: {readonly x: boolean; readonly y: boolean}
  private readonly isMirrored: boolean
  private readonly outerAlignment: string
  /** The border on every side of every cell, if there is such a one. */
  private readonly onlyLine: string | undefined
  /** The last few values that were worked out, which the cells of stripes and columns can share. */
  private readonly recent: {readonly look: CellLook; readonly values: CellValues}[] = []

  constructor(
    private readonly grid: CellGrid,
    bodies: readonly CellBody[],
    private readonly isTable: boolean,
    private readonly region: Region,
    private readonly styles: StyleChain,
    private readonly engine: Engine
  ) {
    const {columns, rows} = grid
    this.isRuled = bodies.some(({cell}) => sides.some((side) => cell.look.edges[side].stroke))
    this.isPainted = this.isRuled || bodies.some(({cell}) => cell.look.fill)
    this.isMirrored = !textDirection(styles).isPositive
    this.outerAlignment = styles.get(alignElement.fields.alignment).x ?? 'start'
    const hasLines = columns.lines.size + rows.lines.size > 0
    // As padding, a gutter lets lines run across it. Between painted cells of a table, CSS has only one size of gap.
    const isCarried = (gutters: readonly TrackSize[]): boolean => {
      const sizes = gutters.map(gutterSize)
      if (sizes.every((size) => size.isZero) || (isTable && this.isPainted)) return false
      return isTable || (hasLines && !this.isPainted) || sizes.some((size) => !size.equals(sizes[0]))
    }
    this.carries = {x: isCarried(columns.gutters), y: isCarried(rows.gutters)}
    const gap = (gutters: readonly TrackSize[], axis: 'x' | 'y'): string | undefined => {
      const size = gutters.map(gutterSize).find((it) => !it.isZero)
      return size && !this.carries[axis] ? this.length(size, axis) : undefined
    }
    this.gaps = {x: gap(columns.gutters, 'x'), y: gap(rows.gutters, 'y')}
    this.collapses = isTable && !this.gaps.x && !this.gaps.y

    const edges = bodies.at(0)?.cell.look.edges
    const isEven = edges && sides.every((side) => edges[side].stroke === edges.top.stroke)
    const isRuledAlike = isEven && !hasLines && bodies.every(({cell}) => cell.look.edges === edges)
    this.onlyLine = isRuledAlike && (this.collapses || !edges.top.stroke) ? lineStyle(edges.top.stroke) : undefined
    const values = bodies.map((body) => this.valuesOf(body))
    const distinct = new Map<CellValues, number>()
    for (const it of values) distinct.set(it, (distinct.get(it) ?? 0) + 1)
    const usual = (name: Shared, fallback: string): string => commonest(distinct, name) ?? fallback
    const line = isTable ? '1pt solid' : NO_LINE
    const defaults = {
      padding: isTable ? '5pt' : '0',
      horizontal: this.outerAlignment,
      vertical: isTable ? 'top' : 'normal'
    }
    const common = {
      padding: usual('padding', defaults.padding),
      horizontal: usual('horizontal', defaults.horizontal),
      vertical: usual('vertical', defaults.vertical),
      top: usual('top', line),
      right: usual('right', line),
      bottom: usual('bottom', line),
      left: usual('left', line)
    }
    const isOneLine = sides.every((side) => common[side] === common.top)
    this.shared = {
      '--typst-inset': common.padding !== defaults.padding && common.padding,
      '--typst-vertical': common.vertical !== defaults.vertical && common.vertical,
      'text-align': common.horizontal !== defaults.horizontal && common.horizontal,
      '--typst-line': (isOneLine ? common.top : NO_LINE) !== line && (isOneLine ? common.top : NO_LINE),
      ...(!isOneLine && this.bySide('--typst-line', (side) => common[side] !== NO_LINE && common[side]))
    }
    const written = new Map([...distinct.keys()].map((it) => [it, this.differences(it, common)]))
    this.own = values.map((it) => written.get(it))
  }

  private differences(values: CellValues, common: Record<Shared, string>): string | undefined {
    const other = (name: Shared): string | false => values[name] !== common[name] && values[name]
    const isOneLine = sides.every((side) => values[side] === values.top)
    const written = css({
      padding: other('padding'),
      'text-align': other('horizontal'),
      [this.isTable ? 'vertical-align' : 'align-content']: other('vertical'),
      ...(sides.some(other) && (isOneLine ? {border: values.top} : this.bySide('border', other)))
    })
    return written && values.rest ? `${written};${values.rest}` : (written ?? values.rest)
  }

  private bySide(prefix: string, value: (side: Side) => string | false): Declarations {
    return Object.fromEntries(sides.map((side) => [`${prefix}-${this.physical(side)}`, value(side)]))
  }

  private physical(side: Side): Side {
    return this.isMirrored && (side === 'left' || side === 'right') ? opposite[side] : side
  }

  private length(size: Relative, axis: 'x' | 'y'): string {
    if (size.length.pt <= 0 && size.length.em <= 0 && size.ratio <= 0) return '0'
    if (axis === 'y') return cssShare(size, this.region.height)
    return size.ratio === 0 ? sideGap(size, this.styles) : cssShare(size, this.region.width)
  }

  private valuesOf({cell, vertical: place}: CellBody): CellValues {
    const {onlyLine, recent, carries} = this
    const {look} = cell
    const horizontal = (look.align !== auto && look.align.x) || this.outerAlignment
    const vertical = (this.isTable ? tableAlignments : gridAlignments)[place]
    const top = onlyLine ?? this.border(cell, 'top')
    const right = onlyLine ?? this.border(cell, 'right')
    const bottom = onlyLine ?? this.border(cell, 'bottom')
    const left = onlyLine ?? this.border(cell, 'left')
    for (const {look: other, values: it} of carries.x || carries.y ? [] : recent) {
      const hasSameLines = it.top === top && it.right === right && it.bottom === bottom && it.left === left
      const isPlacedAlike = it.horizontal === horizontal && it.vertical === vertical && other.inset === look.inset
      if (hasSameLines && isPlacedAlike && equals(other.fill, look.fill)) return it
    }
    const values = {horizontal, vertical, top, right, bottom, left, ...this.boxOf(cell)}
    recent.unshift({look, values})
    recent.length = Math.min(recent.length, REMEMBERED)
    return values
  }

  private boxOf(cell: GridCell): Pick<CellValues, 'padding' | 'rest'> {
    const {grid, carries, isPainted} = this
    const {x, y, colspan, rowspan, look} = cell
    const after = gutterSize(carries.x ? grid.columns.gutters[x + colspan - 1] : undefined)
    const below = gutterSize(carries.y ? grid.rows.gutters[y + rowspan - 1] : undefined)
    const gutters = {top: zeroRelative, right: after, bottom: below, left: zeroRelative}
    const around = (size: (side: Side) => Relative): string | undefined =>
      shorthand(sides.map((side, index) => this.length(size(side), index % 2 ? 'x' : 'y')))
    const gutter = (side: Side): Relative => gutters[this.physical(side)]
    // A ratio in an inset is of the cell's own size, for which a line of text stands in.
    const inset = (side: Side): Relative => {
      const {ratio, length} = look.inset[side] ?? zeroRelative
      return new Relative(0, ratio === 0 ? length : length.plus(em(2 * ratio)))
    }
    return {
      padding: around((side) => (isPainted ? inset(side) : inset(side).plus(gutter(side)))) ?? '0',
      rest: css({
        margin: isPainted && (carries.x || carries.y) && around(gutter),
        ...fillStyle(look.fill, this.styles, this.engine)
      })
    }
  }

  /** CSS has one border for a whole side. Where its parts differ, neighbours in a table draw theirs. */
  private border(cell: GridCell, side: Side): string {
    const {grid} = this
    const isHorizontal = side === 'top' || side === 'bottom'
    const isEnd = side === 'right' || side === 'bottom'
    const {sizes, gutters, lines} = isHorizontal ? grid.rows : grid.columns
    const [first, span] = isHorizontal ? [cell.x, cell.colspan] : [cell.y, cell.rowspan]
    const index = isHorizontal ? cell.y + (isEnd ? cell.rowspan : 0) : cell.x + (isEnd ? cell.colspan : 0)
    const isInner = index > 0 && index < sizes.length
    const hasGap = this.gaps[isHorizontal ? 'y' : 'x'] !== undefined
    const touches = isInner && !hasGap && !(this.isPainted && !gutterSize(gutters[index - 1]).isZero)
    if (touches && isEnd && !this.collapses) return NO_LINE
    const [before, after] = [lines.get(2 * index - 1) ?? [], lines.get(2 * index) ?? []]
    const near = touches ? [...before, ...after] : isEnd && isInner ? before : after
    this.engine.budget.spend(span * (1 + near.length))
    const count = grid.columns.sizes.length
    const across = isEnd ? index : index - 1
    const neighbourAt = (along: number): GridCell | undefined =>
      touches ? grid.slots[isHorizontal ? across * count + along : along * count + across] : undefined
    // Where cells have no border by default, it is enough that one of two neighbours draws a line.
    const isMatched = span === 1 && neighbourAt(first)?.[isHorizontal ? 'colspan' : 'rowspan'] === 1
    if (isEnd && isMatched && !this.isRuled) return NO_LINE
    const parts = new Set<string>()
    for (let along = first; along < first + span; along++) {
      const [own, other] = [cell.look.edges[side], neighbourAt(along)?.look.edges[opposite[side]]]
      const covering = near.filter(({start, end}) => start <= along && along < end)
      parts.add(lineStyle(isEnd ? strokeBetween(own, other, covering) : strokeBetween(other, own, covering)))
    }
    if (parts.size > 1 && touches && this.collapses) return NO_LINE
    return [...parts].find((part) => part !== NO_LINE) ?? NO_LINE
  }
}

function lineStyle(stroke: Stroke | null): string {
  return stroke ? cssBorder(stroke) : NO_LINE
}

function commonest(values: ReadonlyMap<CellValues, number>, name: Shared): string | undefined {
  const counts = new Map<string, number>()
  let best: string | undefined
  let most = 0
  for (const [{[name]: value}, cells] of values) {
    const count = (counts.get(value) ?? 0) + cells
    counts.set(value, count)
    if (count > most) [best, most] = [value, count]
  }
  return best
}
