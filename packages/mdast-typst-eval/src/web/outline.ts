import {showRule} from '../declare/define.js'
import {at} from '../engine/error.js'
import {captionSeparator, figureElement} from '../library/model/figure.js'
import {linkTo} from '../library/model/link.js'
import {outlineCandidates, outlineElement, outlineTitle} from '../library/model/outline.js'
import {entryBody, entryPrefix, entryTarget, givenIndent, outlineEntryElement} from '../library/model/outline-entry.js'
import type {Relative} from '../values/length.js'
import {sequence} from '../values/markup.js'
import {auto} from '../values/value.js'
import {webHandler} from './handler.js'
import {numberPrefix} from './heading.js'
import {addStyle, css, element, type TypstElement} from './node.js'
import {cssRelative} from './paint/units.js'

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

interface Item {
  readonly level: number
  /** Absent for an element that is not listed. */
  readonly node?: TypstElement
  /** From the edge of the outline, if the author gave one. */
  readonly indent?: Relative | undefined
}

/** Put each item under the nearest one before it of a lower level. One that is not listed takes no children. */
function nest(items: readonly Item[]): TypstElement {
  const top = element('ol')
  const path: (Item & {node: TypstElement; list?: TypstElement})[] = []
  for (const {level, node, indent} of items) {
    while ((path.at(-1)?.level ?? 0) >= level) path.pop()
    if (!node) continue
    const parent = path.at(-1)
    if (parent && !parent.list) {
      parent.list = element('ol')
      parent.node.children.push(parent.list)
    }
    const list = parent?.list ?? top
    list.children.push(node)
    const step = parent?.indent ? indent?.plus(parent.indent.negate()) : indent
    if (step && !step.isZero) addStyle(node, `margin-inline-start:${cssRelative(step)}`)
    // Deeper levels stay beside each other, so that no document nests without end.
    if (path.length < DEEPEST_LIST) path.push({level, node, indent})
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
      const given = outline.get('indent', styles)
      const call = {engine, context: {styles}, span: outline.span}
      const candidates = engine.delay(() => outlineCandidates(outline, styles, engine), [])
      const items = candidates.map(({entry, isListed}, index): Item => {
        const {level} = entry.fields
        if (!isListed) return {level}
        const indent = given === auto ? undefined : engine.delay(() => givenIndent(given, level, call), undefined)
        // The empty marker says that the list's own numbers do not show.
        return {
          level,
          indent,
          node: element('li', {dataMarker: ''}, web.body(entry, styles, site.child('entry', index)))
        }
      })
      const style = css({'--typst-outline-indent': given !== auto && '0'})
      return element('nav', {className: ['typst-outline'], role: 'doc-toc', style}, [...heading, nest(items)])
    }
  })
]
