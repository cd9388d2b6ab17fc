import {defineElement} from '../../declare/define.js'
import {defineParts, gridFields, parseGutters} from './grid-parts.js'
import {resolveGrid} from './grid-resolve.js'

const parts = defineParts('grid')

/** A cell of a grid, with a position, span or look of its own. */
export const gridCellElement = parts.cell

/** Arranges content in rows and columns, for looks alone. */
export const gridElement = defineElement('grid', gridFields('grid', parts), {
  parse: parseGutters,
  members: Object.values(parts),
  synthesize: (grid, styles, engine) => ({cells: resolveGrid(grid, parts, styles, engine)})
})
