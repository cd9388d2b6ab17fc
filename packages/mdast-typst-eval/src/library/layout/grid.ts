import {defineElement} from '../../declare/define.js'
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
} from './grid-parts.js'
import {resolveGrid} from './grid-resolve.js'

const kind: GridKind = {name: 'grid', parts: () => parts}

/** A cell of a grid, with a position, span or look of its own. */
export const gridCellElement = defineElement('cell', cellFields, {show: showCell})

/** A horizontal line in a grid. It wins over the strokes of cells. */
export const gridHlineElement = defineElement('hline', hlineFields)

/** A vertical line in a grid. It wins over the strokes of cells. */
export const gridVlineElement = defineElement('vline', vlineFields)

/** Rows that head a grid, and may repeat on each page. */
export const gridHeaderElement = defineElement('header', headerFields(kind))

/** Rows that end a grid, and may repeat on each page. */
export const gridFooterElement = defineElement('footer', footerFields(kind))

const parts: GridParts = {
  cell: gridCellElement,
  hline: gridHlineElement,
  vline: gridVlineElement,
  header: gridHeaderElement,
  footer: gridFooterElement
}

/** Arranges content in rows and columns, for looks alone. */
export const gridElement = defineElement('grid', gridFields(kind), {
  parse: parseGutters,
  members: Object.values(parts),
  synthesize: (grid, styles, engine) => ({cells: resolveGrid(grid, parts, styles, engine)})
})
