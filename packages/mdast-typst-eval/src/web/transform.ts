import type {Size} from '../engine/engine.js'
import {fail} from '../engine/error.js'
import {moveElement, rotateElement, scaleElement, skewElement} from '../library/layout/transform.js'
import {fontSize, resolveLength, textDirection} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import {type Alignment, alignmentShare} from '../values/alignment.js'
import type {Content, ContentOf} from '../values/content.js'
import {em, type Length, pt, Ratio} from '../values/length.js'
import type {Site} from '../values/location.js'
import {type Auto, auto} from '../values/value.js'
import {holdsText, inFlow} from './block-style.js'
import {containerBody, freeLoneBox} from './container.js'
import {type Web, webHandler} from './handler.js'
import {css, element, type WebNode} from './node.js'
import {cssLength, rounded} from './paint/units.js'
import {cssShare, NARROW, regionOf, sideGap} from './region.js'

type Transformed = Content<{
  readonly body: Content
  readonly origin?: Alignment | undefined
  readonly reflow?: boolean | undefined
}>

/** The CSS function, and its matrix in CSS's order. */
type Transform = readonly [css: string, a: number, b: number, c: number, d: number]

/** CSS transforms take no room, so the room is worked out from the size that the body has in print. */
function printedSize({fields}: Transformed, styles: StyleChain, site: Site, {engine}: Web): Size {
  const endless = {width: Number.POSITIVE_INFINITY, height: Number.POSITIVE_INFINITY}
  const measure = (region: Size): Size => engine.measurer().measure(fields.body, styles, site, region, engine)
  const region = regionOf(styles)
  const bounded = measure(region)
  // Text that had to wrap may have been turned in order to fit.
  return bounded.width < 0.8 * region.width
    ? bounded
    : measure({...endless, width: Math.max(region.width, region.height)})
}

function transformed(
  given: Transformed,
  [transform, a, b, c, d]: Transform,
  styles: StyleChain,
  site: Site,
  web: Web
): WebNode {
  const region = {...regionOf(styles), shrinks: true, padding: undefined}
  const {nodes, isWide} = containerBody(given.fields.body, region, styles, site, web)
  const className = ['typst-edged']
  freeLoneBox(nodes)
  if (!given.get('reflow', styles)) {
    const {x = 'center', y = 'horizon'} = given.get('origin', styles)
    const origin = [x, y].map((side) => `${100 * alignmentShare(side, textDirection(styles))}%`).join(' ')
    const style = css({width: !isWide && 'fit-content', transform, 'transform-origin': origin !== '50% 50%' && origin})
    return inFlow(element('div', {className, style}, nodes), styles, true)
  }
  const {width, height} = printedSize(given, styles, site, web)
  // Text grows with the page's font, and pictures do not.
  const isText = holdsText(nodes)
  const write = (points: number): string => cssLength(isText ? em(points / fontSize(styles)) : pt(points))
  const room = css({
    width: write(Math.abs(a * width) + Math.abs(c * height)),
    height: write(Math.abs(b * width) + Math.abs(d * height))
  })
  const inner = element(
    'div',
    {className, style: css({'max-width': write(width * 1.2), width: isWide && write(width), transform})},
    nodes
  )
  return inFlow(element('div', {className: ['typst-reflow'], style: room}, [inner]), styles, true)
}

function scaleFactors(scale: ContentOf<typeof scaleElement>, styles: StyleChain, site: Site, web: Web): number[] {
  const factor = (amount: Ratio | Length | Auto, side: keyof Size): number | undefined => {
    if (amount === auto) return undefined
    if (amount instanceof Ratio) return amount.value
    return resolveLength(amount, styles) / printedSize(scale, styles, site, web)[side]
  }
  const [x, y] = [factor(scale.get('x', styles), 'width'), factor(scale.get('y', styles), 'height')]
  const either = x ?? y ?? fail('only one of `x` and `y` can be `auto`', {span: scale.span})
  return [x ?? either, y ?? either].map(rounded)
}

export const transformHandlers = [
  webHandler(moveElement, {
    convert(move, styles, site, web) {
      const [dx, dy, region] = [move.get('dx', styles), move.get('dy', styles), regionOf(styles)]
      const {nodes, isWide} = containerBody(
        move.fields.body,
        {...region, shrinks: true, padding: undefined},
        styles,
        site,
        web
      )
      if (!isWide) freeLoneBox(nodes)
      const left = !dx.isZero && sideGap(dx, styles)
      const mayLeave =
        !isWide && (!region.shrinks || region.width < NARROW) && dx.resolve(fontSize(styles), region.width) > 0
      const style = css({
        width: !isWide && 'fit-content',
        'max-width': mayLeave && `max(50%,100% - ${left})`,
        position: 'relative',
        left,
        top: !dy.isZero && cssShare(dy, region.height)
      })
      return inFlow(element('div', {style}, nodes), styles, true)
    }
  }),
  webHandler(rotateElement, {
    convert(rotate, styles, site, web) {
      const {degrees, radians} = rotate.get('angle', styles)
      const [cos, sin] = [Math.cos(radians), Math.sin(radians)]
      return transformed(rotate, [`rotate(${rounded(degrees)}deg)`, cos, sin, -sin, cos], styles, site, web)
    }
  }),
  webHandler(scaleElement, {
    convert(scale, styles, site, web) {
      const [x, y] = scaleFactors(scale, styles, site, web)
      return transformed(scale, [`scale(${x},${y})`, x, 0, 0, y], styles, site, web)
    }
  }),
  webHandler(skewElement, {
    convert(skew, styles, site, web) {
      const [ax, ay] = [skew.get('ax', styles), skew.get('ay', styles)]
      const written = `skew(${rounded(ax.degrees)}deg,${rounded(ay.degrees)}deg)`
      return transformed(skew, [written, 1, Math.tan(ay.radians), Math.tan(ax.radians), 1], styles, site, web)
    }
  })
]
