import {footnoteElement, footnoteEntry, footnoteEntryElement, footnoteEntryParts} from '../library/model/footnote.js'
import {locationOf} from '../library/model/link.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import {Site} from '../values/location.js'
import {emptyContent, sequence} from '../values/markup.js'
import type {Converter} from './converter.js'
import {webHandler} from './handler.js'
import {marked} from './mark.js'
import {element, type TypstElement, type WebNode} from './node.js'

/** The footnotes of a flowing page, which are listed at its end. */
export class Endnotes {
  private readonly items: TypstElement[] = []

  constructor(private readonly web: Converter) {}

  add(note: Content, styles: StyleChain): void {
    const {web} = this
    const entry = note.is(footnoteElement) ? footnoteEntry(note) : undefined
    if (!entry) return
    // The item takes its place first, since the notes inside this one come after it.
    const item = element('li', {dataMarker: ''})
    this.items.push(item)
    web.anchors.attach([locationOf(entry)], item)
    item.children = web.apart(() => web.body(entry, styles, Site.below(locationOf(note), Endnotes)))
    const position = web.position(note.span)
    if (position) item.position = position
  }

  section(): WebNode[] {
    if (this.items.length === 0) return []
    return [element('section', {className: ['typst-notes'], role: 'doc-endnotes'}, [element('ol', {}, this.items)])]
  }
}

export const footnoteHandlers = [
  webHandler(footnoteEntryElement, {
    styledBySheet: true,
    convert(entry, styles, site, web) {
      const fallback = {mark: emptyContent, body: emptyContent}
      const {mark, body} = web.engine.delay(() => footnoteEntryParts(entry, styles, web.engine), fallback)
      const number = marked(mark, {wrap: (nodes) => element('span', {className: ['typst-number']}, nodes)})
      return element('div', {className: ['typst-note']}, web.body(sequence([number, body]), styles, site))
    }
  })
]
