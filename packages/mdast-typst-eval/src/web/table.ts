import type {Properties} from 'hast'
import type {CellGrid} from '../library/layout/grid-cells.js'
import {tableElement} from '../library/model/table.js'
import {fontSize} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import {Fraction, pt, Relative} from '../values/length.js'
import {alignedMargins, inFlow} from './block-style.js'
import {CellBodies} from './grid-body.js'
import {CellStyles} from './grid-style.js'
import {gutterTotal, PHONE_WIDTH, printedSizes, sum} from './grid-tracks.js'
import {webHandler} from './handler.js'
import {css, element, type WebNode} from './node.js'
import {cssLength, rounded} from './paint/units.js'
import {claimWidth, cssShare, NARROW} from './region.js'

interface Widths {
  /** The CSS for one cell of each column that has a width. */
  readonly columns: (string | undefined)[]
  readonly table: string | undefined
  /** In points. On a narrower screen the table scrolls. */
  readonly least: number
}

function widthsOf({columns}: CellGrid, {region, demands, greedy}: CellBodies, styles: StyleChain): Widths {
  const size = fontSize(styles)
  const printed = printedSizes(columns, size, region.width, demands.natural)
  const gutters = gutterTotal(columns, size, region.width)
  const fills = greedy.size > 0 || [...columns.sizes, ...columns.gutters].some((track) => track instanceof Fraction)
  const isRelative = columns.sizes.some((track) => track instanceof Relative && track.ratio !== 0)
  const total = fills ? region.width : Math.min(region.width, sum(printed) + gutters)
  const percent = (part: number, whole: number): string => `${rounded(Math.round((1000 * part) / whole) / 10)}%`
  return {
    columns: columns.sizes.map((track, x) => {
      if (track instanceof Relative && track.ratio === 0) {
        // A browser serves percentages first, and would leave nothing for an empty column.
        const width = cssLength(track.length)
        return printed[x] <= NARROW && (fills || isRelative) ? `width:${width};min-width:${width}` : `width:${width}`
      }
      return typeof track === 'object' ? `width:${percent(printed[x], total - gutters)}` : undefined
    }),
    table: fills || isRelative ? percent(total, region.width) : undefined,
    least: sum(demands.least) + gutters
  }
}

/** Only the headers at the very top go into `thead`. */
function sections({headers, footer}: CellGrid, rows: readonly WebNode[]): WebNode[] {
  const headEnd = headers.reduce((end, header) => (header.start === end ? header.end : end), 0)
  const footStart = footer?.start ?? rows.length
  const parts = {thead: rows.slice(0, headEnd), tbody: rows.slice(headEnd, footStart), tfoot: rows.slice(footStart)}
  return Object.entries(parts).flatMap(([tag, children]) => (children.length > 0 ? element(tag, {}, children) : []))
}

export const tableHandler = webHandler(tableElement, {
  convert({fields: {cells: grid}}, styles, site, web) {
    if (!grid) return undefined
    const bodies = new CellBodies(grid, styles, site, web)
    const looks = new CellStyles(grid, bodies.all, true, bodies.region, styles, web.engine)
    const widths = widthsOf(grid, bodies, styles)
    const tags = new Array<string>(grid.rows.sizes.length).fill('td')
    for (const {start, end} of grid.headers) tags.fill('th', start, end)
    const rows = grid.rows.sizes.map((track) =>
      element('tr', track instanceof Relative ? {style: `height:${cssShare(track, bodies.region.height)}`} : {})
    )
    for (let index = 0; index < bodies.all.length; index++) {
      const {cell, nodes} = bodies.all[index]
      const {x, y, colspan, rowspan} = cell
      let style = looks.own[index]
      if (colspan === 1 && widths.columns[x]) {
        style = `${widths.columns[x]}${style ? `;${style}` : ''}`
        widths.columns[x] = undefined
      }
      const properties: Properties = {}
      if (colspan > 1) properties.colSpan = colspan
      if (rowspan > 1) properties.rowSpan = rowspan
      if (style) properties.style = style
      rows[y].children.push(element(tags[y], properties, nodes))
    }
    if (widths.table === '100%') claimWidth(web.engine)
    const isWide = widths.least > PHONE_WIDTH
    const {x = '0', y = '0'} = looks.gaps
    const style = css({
      width: widths.table,
      'min-width': isWide && cssLength(pt(Math.round(Math.min(widths.least, 0.8 * bodies.region.width)))),
      'white-space': web.verbatim && 'pre-wrap',
      ...alignedMargins(styles),
      ...(!looks.collapses && {'border-collapse': 'separate', 'border-spacing': `${x} ${y}`}),
      ...looks.shared
    })
    const table = element('table', {className: ['typst-table'], style}, sections(grid, rows))
    return inFlow(element('div', {className: ['typst-scroll'], tabIndex: isWide ? 0 : undefined}, [table]), styles)
  }
})
