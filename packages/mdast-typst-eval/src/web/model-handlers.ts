import {listBlockHandler} from './attach.js'
import {dividerHandler} from './divider.js'
import {figureHandlers} from './figure.js'
import {footnoteHandlers} from './footnote.js'
import type {WebPart} from './handler.js'
import {headingHandlers} from './heading.js'
import {emptyWrapperHandler, inlineRules} from './link.js'
import {listRules} from './list.js'
import {outlineHandlers, outlineRules} from './outline.js'
import {parHandlers, parWriters} from './par.js'
import {quoteHandlers, quoteRules} from './quote.js'
import {termsRules} from './terms.js'

export const modelPart: WebPart = {
  handlers: [
    ...parHandlers,
    ...headingHandlers,
    emptyWrapperHandler,
    listBlockHandler,
    ...figureHandlers,
    ...quoteHandlers,
    ...outlineHandlers,
    ...footnoteHandlers,
    dividerHandler
  ],
  showRules: [...inlineRules, ...listRules, ...termsRules, ...quoteRules, ...outlineRules],
  styleWriters: parWriters
}
