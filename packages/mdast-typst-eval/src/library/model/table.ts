import {defineElement} from '../../declare/define.js'
import {variadic} from '../../declare/parameters.js'
import type {Element} from '../../values/element.js'
import {pt, toRelative} from '../../values/length.js'
import {Stroke} from '../../values/stroke.js'
import {
  celledAlign,
  celledFill,
  celledInset,
  celledStroke,
  cellFields,
  footerFields,
  type GridKind,
  gridChild,
  headerFields,
  hlineFields,
  parseGutters,
  trackFields,
  vlineFields
} from '../layout/grid-parts.js'

const kind: GridKind = {name: 'table', cell: (body) => tableCellElement.create({body}, body.span), parts}

function parts(): Element[] {
  return [tableCellElement, tableHlineElement, tableVlineElement, tableHeaderElement, tableFooterElement]
}

/** A cell of a table, with a position, span or look of its own. */
export const tableCellElement = defineElement('cell', cellFields)

/** A horizontal line in a table. It wins over the strokes of cells. */
export const tableHlineElement = defineElement('hline', hlineFields)

/** A vertical line in a table. It wins over the strokes of cells. */
export const tableVlineElement = defineElement('vline', vlineFields)

/** Rows that head a table, and may repeat on each page. */
export const tableHeaderElement = defineElement('header', {...headerFields, children: variadic(gridChild(kind, true))})

/** Rows that end a table, and may repeat on each page. */
export const tableFooterElement = defineElement('footer', {...footerFields, children: variadic(gridChild(kind, true))})

/** Shows data in rows and columns. */
export const tableElement = defineElement(
  'table',
  {
    ...trackFields,
    inset: celledInset(toRelative(pt(5))),
    align: celledAlign,
    fill: celledFill,
    stroke: celledStroke(new Stroke()),
    children: variadic(gridChild(kind, false))
  },
  {parse: parseGutters, members: parts, locatable: 'always'}
)
