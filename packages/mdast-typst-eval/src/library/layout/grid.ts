import {defineElement} from '../../declare/define.js'
import {defineParts, gridFields, parseGutters} from './grid-parts.js'
import {resolveGrid} from './grid-resolve.js'

const parts = defineParts('grid')

/** A cell of a grid, with a position, span or look of its own. */
export const gridCellElement = parts.cell

/** A horizontal line in a grid. It wins over the strokes of cells. */
export const gridHlineElement = parts.hline

/** A vertical line in a grid. It wins over the strokes of cells. */
export const gridVlineElement = parts.vline

/** Rows that head a grid, and may repeat on each page. */
export const gridHeaderElement = parts.header

/** Rows that end a grid, and may repeat on each page. */
export const gridFooterElement = parts.footer

/** Arranges content in rows and columns, for looks alone. */
export const gridElement = defineElement('grid', gridFields('grid', parts), {
  parse: parseGutters,
  members: Object.values(parts),
  synthesize: (grid, styles, engine) => ({cells: resolveGrid(grid, parts, styles, engine)})
})
