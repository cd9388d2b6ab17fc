import {fail} from '../engine/error.js'
import {layoutElement, layoutResult} from '../library/layout/measure.js'
import {pagebreakElement} from '../library/layout/page.js'
import {emptyContent} from '../values/markup.js'
import {alignWriter} from './align.js'
import {blockHandler} from './block.js'
import {inFlow} from './block-style.js'
import {boxHandler} from './box.js'
import {columnsHandlers} from './columns.js'
import {type WebPart, webHandler} from './handler.js'
import {hideRule} from './hide.js'
import {element} from './node.js'
import {padHandler} from './pad.js'
import {placeHandlers} from './place.js'
import {containerRegion, textArea} from './region.js'
import {repeatHandler} from './repeat.js'
import {spacingHandlers} from './spacing.js'
import {stackHandler} from './stack.js'
import {transformHandlers} from './transform.js'

const layoutHandler = webHandler(layoutElement, {
  convert(layout, styles, site, web) {
    const size = containerRegion(styles) ?? textArea(styles)
    const body = web.engine.delay(() => layoutResult(layout, styles, size, web.engine), emptyContent)
    return inFlow(element('div', {}, web.body(body, styles, site)), styles)
  }
})

/** The page breaks of the document itself never get here. */
const pagebreakHandler = webHandler(pagebreakElement, {
  convert: () => fail('a page cannot break inside a container', {hints: ['in columns, use `colbreak`']})
})

export const layoutPart: WebPart = {
  handlers: [
    blockHandler,
    boxHandler,
    layoutHandler,
    padHandler,
    pagebreakHandler,
    repeatHandler,
    stackHandler,
    ...columnsHandlers,
    ...placeHandlers,
    ...spacingHandlers,
    ...transformHandlers
  ],
  showRules: [hideRule],
  styleWriters: [alignWriter]
}
