import {gridElement} from '../library/layout/grid.js'
import type {CellGrid} from '../library/layout/grid-cells.js'
import type {TrackSize} from '../library/layout/grid-parts.js'
import {fontSize} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import {Fraction, Relative} from '../values/length.js'
import {auto} from '../values/value.js'
import {alignedMargins, inFlow} from './block-style.js'
import {CellBodies} from './grid-body.js'
import {CellStyles} from './grid-style.js'
import {gutterTotal, PHONE_WIDTH, printedSizes, sum} from './grid-tracks.js'
import {webHandler} from './handler.js'
import {addStyle, css, type Declarations, element} from './node.js'
import {cssRelative, rounded} from './paint/units.js'
import {claimWidth, cssShare, isFluid, NARROW} from './region.js'

/** A grid with more columns than this holds data, which must keep its shape. */
const MOST_STACKED = 4

/** What a grid does on a phone. */
type Fit = 'fits' | 'stacks' | 'scrolls'

function fitOf({columns, rows}: CellGrid, {region, demands}: CellBodies, styles: StyleChain): Fit {
  const size = fontSize(styles)
  const {sizes} = columns
  const gutters = gutterTotal(columns, size, region.width)
  const available = Math.min(region.width, PHONE_WIDTH)
  const onPhone = printedSizes(columns, size, available, demands.least)
  const needs = sizes.map((track, x) => {
    const isFixed = track instanceof Relative && track.ratio === 0
    return isFixed && (onPhone[x] <= NARROW || demands.least[x] > 0) ? onPhone[x] : demands.least[x]
  })
  const isCramped = sizes.some((track, x) => typeof track === 'object' && onPhone[x] < needs[x])
  if (sizes.length === 1 || region.width <= PHONE_WIDTH) return 'fits'
  const overflows = sum(needs) + gutters > available
  if (!overflows && !isCramped) return 'fits'
  const isLayout = rows.sizes.length === 1 || sizes.some((_, x) => demands.isProse(x))
  return isLayout && sizes.length <= MOST_STACKED ? 'stacks' : overflows ? 'scrolls' : 'fits'
}

/** CSS leaves space over if the fractions add up to less than one. */
function shareUnit(sizes: readonly TrackSize[]): number {
  return Math.min(1, sum(sizes.map((track) => (track instanceof Fraction ? track.value : 0)))) || 1
}

function trackList(tracks: readonly string[]): string {
  const runs: {track: string; count: number}[] = []
  for (const track of tracks) {
    const last = runs.at(-1)
    if (last?.track === track) last.count++
    else runs.push({track, count: 1})
  }
  return runs.map(({track, count}) => (count > 1 ? `repeat(${count},${track})` : track)).join(' ')
}

/** Only the last `auto` column grows for a cell that spans several. CSS does that if the column is flexible. */
function growsAtEnd({columns: {sizes}}: CellGrid, {all, greedy}: CellBodies): boolean {
  const last = sizes.lastIndexOf(auto)
  if (greedy.size > 0 || sizes.some((track) => track instanceof Fraction || (track !== auto && track.ratio !== 0)))
    return false
  return all.some(({cell: {x, colspan}}) => x < last && last < x + colspan && sizes.indexOf(auto, x) < last)
}

function columnTracks(
  {columns: {sizes}}: CellGrid,
  {region, greedy}: CellBodies,
  fit: Fit,
  flexible: number | undefined,
  styles: StyleChain
): string {
  const unit = shareUnit(sizes)
  const hasShares = sizes.some((track) => track instanceof Fraction)
  const share = (value: number): string => (fit === 'scrolls' ? `${value}fr` : `minmax(0,${value}fr)`)
  const tracks = sizes.map((track, x) => {
    if (track instanceof Fraction) return share(rounded(Math.max(0, track.value) / unit))
    if (!(track instanceof Relative)) return x === flexible || (greedy.has(x) && !hasShares) ? share(1) : 'auto'
    if (isFluid(track.ratio, styles)) return fit === 'scrolls' ? cssRelative(track) : `minmax(0,${cssRelative(track)})`
    const points = track.resolve(fontSize(styles), region.width)
    const width = points > 0 ? cssShare(track, region.width) : '0'
    return points > NARROW && fit !== 'scrolls' ? `minmax(0,${width})` : width
  })
  return trackList(tracks)
}

/** Text wraps differently from print, so a row with a height may still grow. A very low one is meant to overflow. */
function rowTracks({rows: {sizes}}: CellGrid, {region}: CellBodies, styles: StyleChain): Declarations {
  const unit = shareUnit(sizes)
  const tracks = sizes.map((track) => {
    if (track instanceof Fraction) return `${rounded(Math.max(0, track.value) / unit)}fr`
    if (!(track instanceof Relative)) return 'auto'
    const height = track.resolve(fontSize(styles), region.height)
    if (height <= 0) return '0'
    return height > fontSize(styles) ? `minmax(${cssShare(track, region.height)},auto)` : cssShare(track, region.height)
  })
  const last = tracks.at(-1) ?? 'auto'
  const leading = tracks.slice(0, tracks.findLastIndex((track) => track !== last) + 1)
  return {'grid-template-rows': trackList(leading), 'grid-auto-rows': last !== 'auto' && last}
}

export const gridHandler = webHandler(gridElement, {
  convert({fields: {cells: grid}}, styles, site, web) {
    if (!grid) return undefined
    const bodies = new CellBodies(grid, styles, site, web)
    const looks = new CellStyles(grid, bodies.all, false, bodies.region, styles, web.engine)
    // Every position has a cell, so the browser's own placement puts each where it belongs.
    const items = bodies.all.map(({cell: {colspan, rowspan}, nodes}, index) => {
      const item = element('div', {style: looks.own[index]}, nodes)
      if (colspan > 1 || rowspan > 1) addStyle(item, `grid-area:span ${rowspan}/span ${colspan}`)
      return item
    })
    const {sizes, gutters} = grid.columns
    const spreads = gutters.some((gutter) => gutter instanceof Fraction)
    const fills = sizes.some((track) => track instanceof Fraction || (track instanceof Relative && track.ratio > 0))
    if (spreads || fills) claimWidth(web.engine)
    const margins = alignedMargins(styles)
    const place = margins['margin-left'] ? (margins['margin-right'] ? 'safe center' : 'safe right') : 'left'
    const fit = fitOf(grid, bodies, styles)
    const hugs = !spreads && growsAtEnd(grid, bodies)
    const style = css({
      ...(hugs && {width: 'fit-content', ...margins}),
      'grid-template-columns': columnTracks(grid, bodies, fit, hugs ? sizes.lastIndexOf(auto) : undefined, styles),
      ...rowTracks(grid, bodies, styles),
      'column-gap': looks.gaps.x,
      'row-gap': looks.gaps.y,
      'justify-content': spreads ? 'space-between' : 'margin-left' in margins && place,
      ...looks.shared
    })
    const className = ['typst-grid', ...{fits: [], stacks: ['typst-stacks'], scrolls: ['typst-scroll']}[fit]]
    return inFlow(element('div', {className, style, tabIndex: fit === 'scrolls' ? 0 : undefined}, items), styles)
  }
})
