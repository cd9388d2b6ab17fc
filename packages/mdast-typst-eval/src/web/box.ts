import {type BoxBaseline, boxElement} from '../library/layout/box.js'
import {Fraction, zeroRelative} from '../values/length.js'
import {auto} from '../values/value.js'
import {bodyStyle, containerBody, containerBox, isPainted, type Looks, outsetMargins} from './container.js'
import {webHandler} from './handler.js'
import {css, type Declarations, element} from './node.js'
import {cssLength, rounded} from './paint/units.js'
import {stretching} from './spread.js'

const anchors = {top: 'text-top', horizon: 'middle', bottom: 'text-bottom'}

function baselineStyle({at = auto, shift = zeroRelative}: BoxBaseline): Declarations {
  const anchor = at !== auto && at.y && anchors[at.y]
  const {ratio, length} = shift
  return {
    'vertical-align': anchor || (!length.isZero && cssLength(length.negate())),
    top: anchor && !length.isZero && cssLength(length),
    position: anchor && !length.isZero && 'relative',
    translate: ratio !== 0 && `0 ${rounded(ratio * 100)}%`
  }
}

export const boxHandler = webHandler(boxElement, {
  inline: true,
  convert(box, styles, site, web) {
    const looks: Looks = {
      width: box.get('width', styles),
      height: box.get('height', styles),
      fill: box.get('fill', styles),
      stroke: box.get('stroke', styles),
      radius: box.get('radius', styles),
      inset: box.get('inset', styles),
      outset: box.get('outset', styles),
      clip: box.get('clip', styles)
    }
    const {width} = looks
    const frame = containerBox(looks, styles, web.engine)
    const body = containerBody(box.get('body', styles), {...frame.region, shrinks: width === auto}, styles, site, web)
    const {top, bottom} = frame.outset
    const inner = bodyStyle(looks, frame, body, styles)
    const style = css({
      width: width === auto && body.isWide && '100%',
      ...frame.declarations,
      ...inner,
      display: inner.display && 'inline-flex',
      'margin-top': !top.isZero && cssLength(top.length.negate()),
      'margin-bottom': !bottom.isZero && cssLength(bottom.length.negate()),
      ...outsetMargins(frame.outset, styles),
      ...baselineStyle(box.get('baseline', styles))
    })
    const hasEdges = isPainted(looks) || looks.height !== auto || frame.region.padding !== undefined
    const node = element(
      'span',
      {className: hasEdges ? ['typst-box', 'typst-edged'] : ['typst-box'], style},
      body.nodes
    )
    return width instanceof Fraction ? stretching(node, width, web.engine) : node
  }
})
