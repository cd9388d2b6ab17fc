import {linebreakElement} from '../library/text/linebreak.js'
import {SmartQuoter, smartquoteElement} from '../library/text/smartquote.js'
import {decorationRules} from './deco.js'
import {type InlineRun, type WebPart, webHandler} from './handler.js'
import {rawHandler} from './raw.js'
import {textWriters} from './text-style.js'

const quoters = new WeakMap<InlineRun, SmartQuoter>()

export const textPart: WebPart = {
  handlers: [
    webHandler(linebreakElement, {
      inline: true,
      convert: (_break, _styles, _site, web) => (web.verbatim ? '\n' : {type: 'break'})
    }),
    webHandler(smartquoteElement, {
      inline: true,
      convert(quote, styles, _site, {run}) {
        const quoter = quoters.get(run) ?? new SmartQuoter()
        quoters.set(run, quoter)
        return quoter.quote(quote, styles, run.before)
      }
    }),
    rawHandler
  ],
  showRules: decorationRules,
  styleWriters: textWriters
}
