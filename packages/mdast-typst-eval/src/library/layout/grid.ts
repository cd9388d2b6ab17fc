import {defineElement} from '../../declare/define.js'
import {variadic} from '../../declare/parameters.js'
import type {Element} from '../../values/element.js'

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
} from './grid-parts.js'

const kind: GridKind = {name: 'grid', cell: (body) => gridCellElement.create({body}, body.span), parts}

function parts(): Element[] {
  return [gridCellElement, gridHlineElement, gridVlineElement, gridHeaderElement, gridFooterElement]
}

/** A cell of a grid, with a position, span or look of its own. */
export const gridCellElement = defineElement('cell', cellFields)

/** A horizontal line in a grid. It wins over the strokes of cells. */
export const gridHlineElement = defineElement('hline', hlineFields)

/** A vertical line in a grid. It wins over the strokes of cells. */
export const gridVlineElement = defineElement('vline', vlineFields)

/** Rows that head a grid, and may repeat on each page. */
export const gridHeaderElement = defineElement('header', {...headerFields, children: variadic(gridChild(kind, true))})

/** Rows that end a grid, and may repeat on each page. */
export const gridFooterElement = defineElement('footer', {...footerFields, children: variadic(gridChild(kind, true))})

/** Arranges content in rows and columns, for looks alone. */
export const gridElement = defineElement(
  'grid',
  {
    ...trackFields,
    inset: celledInset(undefined),
    align: celledAlign,
    fill: celledFill,
    stroke: celledStroke(undefined),
    children: variadic(gridChild(kind, false))
  },
  {parse: parseGutters, members: parts}
)
