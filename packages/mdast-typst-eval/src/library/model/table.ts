import {defineElement} from '../../declare/define.js'
import {pt, toRelative} from '../../values/length.js'
import {Stroke} from '../../values/stroke.js'
import {
  cellFields,
  footerFields,
  type GridKind,
  type GridParts,
  gridFields,
  headerFields,
  hlineFields,
  parseGutters,
  showCell,
  vlineFields
} from '../layout/grid-parts.js'
import {resolveGrid} from '../layout/grid-resolve.js'

const kind: GridKind = {name: 'table', parts: () => parts}

/** A cell of a table, with a position, span or look of its own. */
export const tableCellElement = defineElement('cell', cellFields, {show: showCell})

/** A horizontal line in a table. It wins over the strokes of cells. */
export const tableHlineElement = defineElement('hline', hlineFields)

/** A vertical line in a table. It wins over the strokes of cells. */
export const tableVlineElement = defineElement('vline', vlineFields)

/** Rows that head a table, and may repeat on each page. */
export const tableHeaderElement = defineElement('header', headerFields(kind))

/** Rows that end a table, and may repeat on each page. */
export const tableFooterElement = defineElement('footer', footerFields(kind))

const parts: GridParts = {
  cell: tableCellElement,
  hline: tableHlineElement,
  vline: tableVlineElement,
  header: tableHeaderElement,
  footer: tableFooterElement
}

/** Shows data in rows and columns. */
export const tableElement = defineElement('table', gridFields(kind, toRelative(pt(5)), new Stroke()), {
  parse: parseGutters,
  members: Object.values(parts),
  locatable: 'always',
  synthesize: (table, styles, engine) => ({cells: resolveGrid(table, parts, styles, engine)})
})
