// The fields that grids and tables share, and the casts for them.
import {autoOr, bool, content, func, natural, noneOr, positive} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignment, alignmentOf, relative, sides, sizing} from '../../declare/geometry.js'
import {foldSideStrokes, paint, sideStrokes, stroke} from '../../declare/paint.js'
import {external, required, setting, synthesized, variadic} from '../../declare/parameters.js'
import type {Call} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import {Alignment} from '../../values/alignment.js'
import type {Args} from '../../values/args.js'
import {type Cast, castValue} from '../../values/cast.js'
import type {Content} from '../../values/content.js'
import type {Element} from '../../values/element.js'
import type {Func} from '../../values/func.js'
import {type Fraction, type Relative, zeroRelative} from '../../values/length.js'
import {styled} from '../../values/markup.js'
import type {Parameter, ValuesOf} from '../../values/parameter.js'
import {allSides, foldSides, mapSides, type Sides} from '../../values/sides.js'
import {foldOptionalStroke, Stroke} from '../../values/stroke.js'
import {type Auto, auto, isArray, isInt} from '../../values/value.js'
import {alignElement} from './align.js'
import {sideStrokesSetting} from './container.js'
import type {CellGrid} from './grid-cells.js'
import {padElement} from './pad.js'

export type TrackSize = Auto | Relative | Fraction
export type Insets = Sides<Relative | undefined>

const MOST_TRACKS = 1_000_000

const tracks: Cast<readonly TrackSize[]> = {
  expected: [...sizing.expected, 'integer', 'array'],
  from(value, span) {
    if (isArray(value)) return value.map((item) => castValue(sizing, item, span))
    if (isInt(value)) {
      const count = castValue(positive, value, span)
      return count > MOST_TRACKS ? fail(`${count} tracks are too many`) : new Array<TrackSize>(count).fill(auto)
    }
    const one = sizing.from(value)
    return one === undefined ? undefined : [one]
  },
  to: (sizes) => sizes
}

/** A setting for each cell: the same for all, one for each column in turn, or from a function of `x` and `y`. */
export type Celled<T> =
  | {readonly kind: 'value'; readonly value: T}
  | {readonly kind: 'array'; readonly values: readonly T[]}
  | {readonly kind: 'function'; readonly func: Func; readonly cast: Cast<T>}

function celled<T>(cast: Cast<T>): Cast<Celled<T>> {
  return {
    expected: [...cast.expected, 'array', 'function'],
    from(given, span) {
      if (isArray(given)) return {kind: 'array', values: given.map((item) => castValue(cast, item, span))}
      const value = cast.from(given, span)
      if (value !== undefined) return {kind: 'value', value}
      const callback = func.from(given)
      return callback && {kind: 'function', func: callback, cast}
    },
    to: (it) => (it.kind === 'value' ? cast.to(it.value) : it.kind === 'array' ? it.values.map(cast.to) : it.func)
  }
}

/** A setting's value for one cell, or nothing for an empty array. */
export function celledAt<T>(setting: Celled<T>, x: number, y: number, call: Call): T | undefined {
  if (setting.kind === 'value') return setting.value
  if (setting.kind === 'array') return setting.values[x % setting.values.length]
  return castValue(setting.cast, setting.func.apply(call, x, y), setting.func.span ?? call.span)
}

function celledSetting<T>(cast: Cast<T>, value: T, fold?: (inner: T, outer: T) => T): Parameter<Celled<T>, false> {
  const foldValues = (inner: Celled<T>, outer: Celled<T>): Celled<T> =>
    fold && inner.kind === 'value' && outer.kind === 'value'
      ? {kind: 'value', value: fold(inner.value, outer.value)}
      : inner
  return setting(celled(cast), {kind: 'value', value}, fold && {fold: foldValues})
}

const insets = sides(relative)
const trackList = setting(tracks, [])

export function parseGutters(args: Args): Record<'columnGutter' | 'rowGutter', readonly TrackSize[] | undefined> {
  const both = args.named('gutter', tracks)
  return {
    columnGutter: args.named('column-gutter', tracks) ?? both,
    rowGutter: args.named('row-gutter', tracks) ?? both
  }
}

const index = setting(autoOr(natural), auto)

const cellFields = {
  body: required(content),
  x: index,
  y: index,
  colspan: setting(positive, 1),
  rowspan: setting(positive, 1),
  inset: setting(autoOr(insets), auto),
  align: setting(autoOr(alignment), auto),
  fill: setting(autoOr(noneOr(paint)), auto),
  stroke: sideStrokesSetting,
  breakable: setting(autoOr(bool), auto)
}

export type CellFields = ValuesOf<typeof cellFields>

/** A cell's body with its inset and alignment. The grid draws the rest. */
export function showCell(cell: Content<CellFields>, styles: StyleChain): Content {
  const inset = cell.get('inset', styles)
  const align = cell.get('align', styles)
  let {body} = cell.fields
  if (inset !== auto && (inset.left ?? inset.top ?? inset.right ?? inset.bottom)) {
    body = padElement.create({...mapSides(inset, (side) => side ?? zeroRelative), body}, body.span)
  }
  return align === auto ? body : styled(body, [alignElement.set('alignment', align)])
}

const lineFields = {
  start: setting(natural, 0),
  end: setting(noneOr(positive), null),
  stroke: setting(noneOr(stroke), new Stroke(), {fold: foldOptionalStroke})
}

export type LineFields = ValuesOf<typeof lineFields>

const hlineFields = {
  y: index,
  ...lineFields,
  position: setting(alignmentOf('top', 'bottom'), new Alignment(undefined, 'top'))
}

const vlineFields = {
  x: index,
  ...lineFields,
  position: setting(alignmentOf('start', 'left', 'right', 'end'), new Alignment('start'))
}

/** The elements that belong inside a grid, or those that belong inside a table. */
export interface GridParts {
  readonly cell: Element<CellFields>
  readonly hline: Element<ValuesOf<typeof hlineFields>>
  readonly vline: Element<ValuesOf<typeof vlineFields>>
  readonly header: Element<ValuesOf<HeaderParameters>>
  readonly footer: Element<ValuesOf<FooterParameters>>
}

/** What tells a grid from a table. The parts are declared with it, so it gives them late. */
interface GridKind {
  readonly name: 'grid' | 'table'
  parts(): GridParts
}

const partNames = new Set(['cell', 'hline', 'vline', 'header', 'footer'])

type Children = Parameter<readonly Content[], true>

/** The children of a grid, a table, a header or a footer. Plain content becomes a cell. */
function children(kind: GridKind, isNested: boolean): Children {
  return variadic({
    ...content,
    from(value, span) {
      const child = content.from(value)
      if (!child) return undefined
      const {name} = child.element
      if (!partNames.has(name)) return kind.parts().cell.create({body: child}, child.span ?? span)
      if (isNested && (name === 'header' || name === 'footer')) fail(`a ${name} cannot be inside a header or footer`)
      if (Object.values(kind.parts()).includes(child.element)) return child
      return fail(`this ${name} does not belong in a ${kind.name}`, {hints: [`write \`${kind.name}.${name}\``]})
    }
  })
}

const repeat = setting(bool, true)
const level = setting(positive, 1)

type FooterParameters = {readonly repeat: typeof repeat; readonly children: Children}
type HeaderParameters = FooterParameters & {readonly level: typeof level}

/** The cell, lines, header and footer of a grid or a table. Each kind has its own, so that rules can tell them apart. */
export function defineParts(name: GridKind['name']): GridParts {
  const nested = children({name, parts: () => parts}, true)
  const parts: GridParts = {
    cell: defineElement('cell', cellFields, {show: showCell}),
    hline: defineElement('hline', hlineFields),
    vline: defineElement('vline', vlineFields),
    header: defineElement('header', {repeat, level, children: nested}),
    footer: defineElement('footer', {repeat, children: nested})
  }
  return parts
}

const commonFields = {
  columns: trackList,
  rows: trackList,
  gutter: external(tracks),
  columnGutter: trackList,
  rowGutter: trackList,
  inset: celledSetting(insets, allSides(undefined), foldSides),
  align: celledSetting<Alignment | Auto>(autoOr(alignment), auto),
  fill: celledSetting(noneOr(paint), null),
  stroke: celledSetting(sideStrokes, allSides(undefined), foldSideStrokes),
  /** Absent if the children are in error. */
  cells: synthesized<CellGrid>()
}

type GridParameters = typeof commonFields & {readonly children: Children}

export type GridFields = ValuesOf<GridParameters>

export function gridFields(name: GridKind['name'], parts: GridParts, inset?: Relative, line?: Stroke): GridParameters {
  return {
    ...commonFields,
    inset: {...commonFields.inset, fallback: {kind: 'value', value: allSides(inset)}},
    stroke: {...commonFields.stroke, fallback: {kind: 'value', value: allSides(line)}},
    children: children({name, parts: () => parts}, false)
  }
}
