import {hElement, vElement} from '../library/layout/spacing.js'
import {fontSize} from '../library/text/text.js'
import {Fraction} from '../values/length.js'
import {webHandler} from './handler.js'
import {element} from './node.js'
import {rounded} from './paint/units.js'
import {cssShare, regionOf, sideGap} from './region.js'
import {stretching} from './spread.js'

export const spacingHandlers = [
  webHandler(hElement, {
    inline: true,
    convert(h, styles, _site, {engine, run}) {
      const {amount} = h.fields
      if (amount instanceof Fraction) return stretching(element('span'), amount, engine)
      if (amount.isZero || (h.get('weak', styles) && (run.before === '' || run.before === '\n'))) return undefined
      return element('span', {className: ['typst-h'], style: `margin-inline-start:${sideGap(amount, styles)}`})
    }
  }),
  webHandler(vElement, {
    convert(v, styles) {
      const {amount} = v.fields
      if (amount instanceof Fraction) {
        return element('div', {className: ['typst-v'], style: `flex-grow:${rounded(amount.value)};min-height:1em`})
      }
      const whole = amount.ratio && regionOf(styles).height
      const size = cssShare(amount, whole)
      // An empty block's margins collapse with those beside it: the largest wins, and a negative one is taken off.
      if (v.get('weak', styles))
        return element('div', {className: ['typst-weak', 'typst-above', 'typst-below'], style: `margin-top:${size}`})
      if (amount.isZero) return undefined
      const isBack = amount.resolve(fontSize(styles), whole) < 0
      return element('div', {
        className: [isBack ? 'typst-back' : 'typst-v'],
        style: `${isBack ? 'margin-top' : 'height'}:${size}`
      })
    }
  })
]
