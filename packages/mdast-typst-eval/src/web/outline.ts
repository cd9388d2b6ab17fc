import {showRule} from '../declare/define.js'
import {at} from '../engine/error.js'
import {captionSeparator, figureElement} from '../library/model/figure.js'
import {linkTo} from '../library/model/link.js'
import {outlineCandidates, outlineElement, outlineTitle} from '../library/model/outline.js'
import {entryBody, entryPrefix, entryTarget, outlineEntryElement} from '../library/model/outline-entry.js'
import {Relative} from '../values/length.js'
import {sequence} from '../values/markup.js'
import {webHandler} from './handler.js'
import {numberPrefix} from './heading.js'
import {cssRelative} from './paint/units.js'
import {css, element, type TypstElement} from './node.js'

const DEEPEST_LIST = 16

export const outlineRules = [
  showRule(outlineEntryElement, (entry, styles, engine) =>
    at(entry.span, () => {
      const {span} = entry
      const prefix = entryPrefix(entry, {engine, context: {styles}, span})
      const body = entryBody(entry)
      const listed = entry.fields.element
      const caption = listed.is(figureElement) ? listed.fields.caption : undefined
      const lead = prefix ? (caption ? [prefix, captionSeparator(caption, styles)] : [numberPrefix(prefix)]) : []
      return linkTo(entryTarget(entry), sequence([...lead, body]), span)
    })
  )
]

/** Put each item into a list inside the nearest item before it of a lower level. One that is not listed still ends those before it. */
function nest(items: readonly {readonly level: number; readonly node: TypstElement | undefined}[]): TypstElement {
  const top = element('ol')
  const path: {level: number; node: TypstElement; list?: TypstElement}[] = []
  for (const {level, node} of items) {
    while ((path.at(-1)?.level ?? 0) >= level) path.pop()
    if (!node) continue
    const parent = path.at(-1)
    if (parent && !parent.list) {
      parent.list = element('ol')
      parent.node.children.push(parent.list)
    }
    const list = parent?.list ?? top
    list.children.push(node)
    // Deeper levels stay beside each other, so that no document nests without end.
    if (path.length < DEEPEST_LIST) path.push({level, node})
  }
  return top
}

export const outlineHandlers = [
  webHandler(outlineElement, {
    styledBySheet: true,
    convert(outline, styles, site, web) {
      const {engine} = web
      const title = outlineTitle(outline, styles)
      const heading = title ? web.body(title, styles, site.child('title')) : []
      const items = engine
        .delay(() => outlineCandidates(outline, styles, engine), [])
        .map(({entry, isListed}, index) => ({
          level: entry.fields.level,
          // The empty marker says that the list's own numbers do not show.
          node: isListed ? element('li', {dataMarker: ''}, web.body(entry, styles, site.child('entry', index))) : undefined
        }))
      const indent = outline.get('indent', styles)
      const style = css({'--typst-outline-indent': indent instanceof Relative && cssRelative(indent)})
      return element('nav', {className: ['typst-outline'], role: 'doc-toc', style}, [...heading, nest(items)])
    }
  })
]
