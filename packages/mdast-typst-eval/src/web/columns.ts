import {colbreakElement, columnsElement} from '../library/layout/columns.js'
import {fontSize} from '../library/text/text.js'
import {inFlow} from './block-style.js'
import {containerBody} from './container.js'
import {webHandler} from './handler.js'
import {css, element} from './node.js'
import {cssRelative, rounded} from './paint/units.js'
import {claimWidth, regionOf} from './region.js'

/** A screen shows fewer columns where they would be narrower than this share of their width in print. */
const NARROWEST = 0.7

export const columnsHandlers = [
  webHandler(columnsElement, {
    convert(columns, styles, site, web) {
      const [count, gutter, outer] = [columns.get('count', styles), columns.get('gutter', styles), regionOf(styles)]
      const width = Math.max(1, (outer.width - (count - 1) * gutter.resolve(fontSize(styles), outer.width)) / count)
      const {nodes} = containerBody(columns.fields.body, {width, height: outer.height}, styles, site, web)
      claimWidth(web.engine)
      const style = css({
        columns: `${rounded(Math.min(width, 220) * NARROWEST)}pt ${rounded(count)}`,
        'column-gap': cssRelative(gutter)
      })
      return inFlow(element('div', {style}, nodes), styles)
    }
  }),
  webHandler(colbreakElement, {convert: () => element('div', {className: ['typst-colbreak']})})
]
