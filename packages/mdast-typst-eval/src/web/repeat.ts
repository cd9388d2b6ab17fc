import {repeatElement} from '../library/layout/repeat.js'
import {fontSize, resolveLength} from '../library/text/text.js'
import {containerBody} from './container.js'
import {webHandler} from './handler.js'
import {css, element, type WebNode} from './node.js'
import {cssLength} from './paint/units.js'
import {claimWidth, regionOf} from './region.js'

/** In points: the copies reach at least this far. */
const REACH = 800
const MOST_COPIES = 400
/** In `em`: as narrow as a character is likely to be. */
const NARROW_CHARACTER = 0.22
/** In points, for a body whose width is not known. */
const NARROW_PICTURE = 8

export const repeatHandler = webHandler(repeatElement, {
  convert(repeat, styles, site, web) {
    const {engine} = web
    const {nodes} = containerBody(repeat.fields.body, {...regionOf(styles), shrinks: true}, styles, site, web)
    claimWidth(engine)
    const gap = repeat.get('gap', styles)
    const copies = (width: number): number =>
      Math.min(MOST_COPIES, Math.ceil(REACH / Math.max(1, width + resolveLength(gap, styles))))
    const properties = {className: ['typst-repeat'], ariaHidden: 'true'}
    const text = nodes.length === 1 && nodes[0].type === 'text' ? nodes[0].value : undefined
    if (text && (text.length === 1 || gap.isZero)) {
      // The stylesheet shows the copies, so that they are not selected or found as text.
      const dataRepeat = text.repeat(copies(text.length * NARROW_CHARACTER * fontSize(styles)))
      const style = css({'letter-spacing': !gap.isZero && cssLength(gap)})
      return element('div', {...properties, dataRepeat, style}, nodes)
    }
    const first = element('span', {className: ['typst-edged']}, nodes)
    const count = copies(NARROW_PICTURE)
    const stored = JSON.stringify(first)
    engine.budget.write(stored.length * count)
    engine.budget.spend((stored.length * count) / 8)
    const more = Array.from({length: count}, (): WebNode => JSON.parse(stored))
    return element('div', {...properties, style: css({gap: !gap.isZero && cssLength(gap)})}, [first, ...more])
  }
})
