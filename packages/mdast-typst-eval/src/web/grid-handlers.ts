import {showRule} from '../declare/define.js'
import {gridCellElement} from '../library/layout/grid.js'
import {type CellFields, showCell} from '../library/layout/grid-parts.js'
import {tableCellElement} from '../library/model/table.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import {gridHandler} from './grid.js'
import type {WebPart} from './handler.js'
import {tableHandler} from './table.js'

/** A cell that has been placed has an element around it, which carries its inset and alignment. */
function showBody(cell: Content<CellFields>, styles: StyleChain): Content {
  const {x, y, body} = cell.fields
  return typeof x === 'number' && typeof y === 'number' ? body : showCell(cell, styles)
}

export const gridPart: WebPart = {
  handlers: [gridHandler, tableHandler],
  showRules: [showRule(gridCellElement, showBody), showRule(tableCellElement, showBody)]
}
