import {dividerElement} from '../library/model/divider.js'
import {figureHandlers} from './figure.js'
import {footnoteHandlers} from './footnote.js'
import {type WebPart, webHandler} from './handler.js'
import {headingHandlers} from './heading.js'
import {inlineRules} from './link.js'
import {listHandlers} from './list.js'
import {outlineHandlers, outlineRules} from './outline.js'
import {parHandlers, parWriters} from './par.js'
import {quoteHandlers, quoteRules} from './quote.js'
import {termsHandlers} from './terms.js'

export const modelPart: WebPart = {
  handlers: [
    ...parHandlers,
    ...headingHandlers,
    ...listHandlers,
    ...termsHandlers,
    ...figureHandlers,
    ...quoteHandlers,
    ...outlineHandlers,
    ...footnoteHandlers,
    webHandler(dividerElement, {convert: () => ({type: 'thematicBreak'})})
  ],
  showRules: [...inlineRules, ...quoteRules, ...outlineRules],
  styleWriters: parWriters
}
