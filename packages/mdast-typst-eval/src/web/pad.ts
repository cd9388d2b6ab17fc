import {padElement} from '../library/layout/pad.js'
import {fontSize} from '../library/text/text.js'
import type {Relative} from '../values/length.js'
import {inFlow} from './block-style.js'
import {containerBody, shorthand} from './container.js'
import {webHandler} from './handler.js'
import {css, element} from './node.js'
import {cssShare, overhang, regionOf, sideGap} from './region.js'

export const padHandler = webHandler(padElement, {
  convert(pad, styles, site, web) {
    const outer = regionOf(styles)
    const sides = (['top', 'right', 'bottom', 'left'] as const).map((side) => pad.get(side, styles))
    const [top, right, bottom, left] = sides.map((side, index) =>
      side.resolve(fontSize(styles), index % 2 ? outer.width : outer.height)
    )
    const write = (side: Relative, index: number): string =>
      index % 2 ? sideGap(side, styles) : cssShare(side, outer.height)
    const padding = shorthand(
      [top, right, bottom, left].map((size, index) => (size > 0 ? write(sides[index], index) : '0'))
    )
    const region = {...outer, width: outer.width - left - right, height: outer.height - top - bottom, padding}
    const {nodes} = containerBody(pad.fields.body, region, styles, site, web)
    // CSS has no negative padding. Margins inside the block leave its own spacing as it is.
    const margins = css({
      'margin-top': top < 0 && write(sides[0], 0),
      'margin-right': right < 0 && overhang(sides[1], styles),
      'margin-bottom': bottom < 0 && write(sides[2], 2),
      'margin-left': left < 0 && overhang(sides[3], styles)
    })
    const children = margins
      ? [element('div', {className: ['typst-edged', 'typst-overhang'], style: margins}, nodes)]
      : nodes
    const className = top !== 0 || bottom !== 0 ? ['typst-edged'] : []
    return inFlow(element('div', {className, style: css({padding})}, children), styles)
  }
})
