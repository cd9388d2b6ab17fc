import {defineElement} from '../../declare/define.js'
import {pt, toRelative} from '../../values/length.js'
import {Stroke} from '../../values/stroke.js'
import {defineParts, gridFields, parseGutters} from '../layout/grid-parts.js'
import {resolveGrid} from '../layout/grid-resolve.js'

const parts = defineParts('table')

/** A cell of a table, with a position, span or look of its own. */
export const tableCellElement = parts.cell

/** Rows that head a table, and may repeat on each page. */
export const tableHeaderElement = parts.header

/** Shows data in rows and columns. */
export const tableElement = defineElement('table', gridFields('table', parts, toRelative(pt(5)), new Stroke()), {
  parse: parseGutters,
  members: Object.values(parts),
  locatable: 'always',
  synthesize: (table, styles, engine) => ({cells: resolveGrid(table, parts, styles, engine)})
})
