import {colbreakElement, columnsElement} from '../library/layout/columns.js'
import {fontSize} from '../library/text/text.js'
import {inFlow, textLength} from './block-style.js'
import {containerBody} from './container.js'
import {webHandler} from './handler.js'
import {css, element, hasClass, type WebNode} from './node.js'
import {cssRelative, rounded} from './paint/units.js'
import {claimWidth, regionOf} from './region.js'

/** A screen shows fewer columns where they would be narrower than this share of their width in print. */
const NARROWEST = 0.7
/** In points: a column that is this wide in print is wide enough anywhere. */
const AMPLE = 220
/** In characters: with more than a page holds, a reader would have to scroll back up a long way between columns. */
const LONGEST = 5000
const BREAK_CLASS = 'typst-colbreak'

function splitAtBreaks(nodes: readonly WebNode[]): WebNode[][] {
  const parts: WebNode[][] = [[]]
  for (const node of nodes) {
    parts[parts.length - 1].push(node)
    if (hasClass(node, BREAK_CLASS)) parts.push([])
  }
  return parts
}

export const columnsHandlers = [
  webHandler(columnsElement, {
    convert(columns, styles, site, web) {
      const [count, gutter, outer] = [
        rounded(columns.get('count', styles)),
        columns.get('gutter', styles),
        regionOf(styles)
      ]
      const width = Math.max(1, (outer.width - (count - 1) * gutter.resolve(fontSize(styles), outer.width)) / count)
      const {nodes} = containerBody(columns.fields.body, {width, height: outer.height}, styles, site, web)
      claimWidth(web.engine)
      const [least, gap] = [`${rounded(Math.min(width, AMPLE) * NARROWEST)}pt`, cssRelative(gutter)]
      if (textLength(nodes) > LONGEST) return inFlow(element('div', {}, nodes), styles)
      const parts = splitAtBreaks(nodes)
      if (parts.length === 1) {
        return inFlow(element('div', {style: css({columns: `${least} ${count}`, 'column-gap': gap})}, nodes), styles)
      }
      // A forced break in CSS columns would make a column beside the screen. The cells of a grid go below instead.
      const track = `max(${least},${rounded(99.9 / count)}%${gutter.isZero ? '' : ` - ${gap}`})`
      const style = css({'grid-template-columns': `repeat(auto-fill,minmax(${track},1fr))`, 'column-gap': gap})
      const cells = parts.map((part) => element('div', {className: ['typst-block']}, part))
      return inFlow(element('div', {className: ['typst-columns'], style}, cells), styles)
    }
  }),
  webHandler(colbreakElement, {convert: () => element('div', {className: [BREAK_CLASS]})})
]
