import {
  bibliographyElement,
  bibliographyEntries,
  bibliographyEntryElement,
  bibliographyTitle
} from '../library/bibliography/bibliography.js'

import {plainText, sequence, space} from '../values/markup.js'
import {type WebPart, webHandler} from './handler.js'
import {type Mark, marked} from './mark.js'
import {css, element} from './node.js'

const WIDEST_LABEL = 12
const labelMark: Mark = {wrap: (children) => element('span', {className: ['typst-entry-label']}, children)}

export const bibliographyPart: WebPart = {
  handlers: [
    webHandler(bibliographyElement, {
      convert(bibliography, styles, site, web) {
        const {engine} = web
        const title = bibliographyTitle(bibliography, styles)
        const heading = title ? web.body(title, styles, site.child('title')) : []
        const {entries, hangs} = engine.delay(() => bibliographyEntries(bibliography, styles, engine), {
          entries: [],
          hangs: false
        })
        const widest = entries.reduce(
          (most, {fields: {prefix}}) => Math.max(most, prefix ? plainText(prefix).length : 0),
          0
        )
        const className = hangs && widest === 0 ? ['typst-hanging'] : undefined
        const style = css({'--typst-entry-indent': widest > 0 && `${Math.min(widest + 1, WIDEST_LABEL)}ch`})
        const list = element('ul', {className, style}, web.body(sequence(entries), styles, site.child('entries')))
        return element('section', {className: ['typst-bibliography'], role: 'doc-bibliography'}, [...heading, list])
      }
    }),
    webHandler(bibliographyEntryElement, {
      convert({fields: {prefix, body}}, styles, site, web) {
        return element(
          'li',
          {},
          web.body(prefix ? sequence([marked(prefix, labelMark), space, body]) : body, styles, site)
        )
      }
    })
  ]
}
