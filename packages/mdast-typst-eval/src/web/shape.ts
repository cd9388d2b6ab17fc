import {fontSize} from '../library/text/text.js'
import {outlineOf} from '../library/visualize/geometry.js'
import {circleElement, ellipseElement, rectElement, squareElement} from '../library/visualize/shape.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import {Fraction, pt, Relative, toRelative} from '../values/length.js'
import type {Site} from '../values/location.js'
import {allCorners, allSides} from '../values/sides.js'
import type {Paint} from '../values/stroke.js'
import {type Auto, auto} from '../values/value.js'
import {blockPosition} from './block.js'
import {inFlow} from './block-style.js'
import {alignmentOfBody, bodyStyle, containerBody, containerBox, type Looks} from './container.js'
import {type Web, type WebHandler, webHandler} from './handler.js'
import {css, element, type WebNode} from './node.js'
import {regionOf} from './region.js'

type Shape = Content<{
  readonly width?: Relative | Auto | undefined
  readonly height?: Relative | Fraction | Auto | undefined
  readonly fill?: Paint | null | undefined
  readonly inset?: Looks['inset'] | undefined
  readonly outset?: Looks['outset'] | undefined
  readonly body?: Content | null | undefined
}>

interface Kind extends Pick<Looks, 'stroke' | 'radius'> {
  readonly isRound: boolean
  readonly isEven: boolean
}

/** The size that a shape is given, or that it takes without a body. An even shape's other side follows in CSS. */
function extentOf(shape: Shape, styles: StyleChain, isEven: boolean): Pick<Looks, 'width' | 'height'> {
  const given = shape.get('height', styles)
  const [width, height] = [shape.get('width', styles), given instanceof Fraction ? auto : given] as const
  const region = regionOf(styles)
  const usual = (points: number): Relative | Auto => (shape.get('body', styles) ? auto : toRelative(pt(points)))
  if (!isEven) {
    return {
      width: width === auto ? usual(Math.min(45, region.width)) : width,
      height: height === auto ? usual(Math.min(30, region.height)) : height
    }
  }
  if (width !== auto) return {width, height: width.ratio === 0 ? width : auto}
  const side =
    height === auto
      ? usual(Math.min(30, region.width, region.height))
      : new Relative(0, height.length.plus(pt(height.ratio * region.height)))
  return {width: side, height: side}
}

function convertShape(shape: Shape, kind: Kind, styles: StyleChain, site: Site, web: Web): WebNode {
  const content = shape.get('body', styles)
  const looks: Looks = {
    ...kind,
    ...extentOf(shape, styles, kind.isEven),
    fill: shape.get('fill', styles),
    inset: content ? shape.get('inset', styles) : allSides(undefined),
    outset: shape.get('outset', styles),
    clip: false
  }
  const box = containerBox(looks, styles, web.engine)
  const body = containerBody(content, {...box.region, shrinks: looks.width === auto}, styles, site, web)
  const {padding, ...outer} = box.declarations
  const {'align-content': alignment, ...height} = bodyStyle(looks, box, body, styles)
  // In a round shape, the body keeps to the largest rectangle inside, which the stylesheet lays out.
  const isNested = kind.isRound && content !== null
  // Text that is too wide for its room is not centred, so a small badge does without its padding.
  const isBadge =
    kind.isEven && box.region.width < 2 * fontSize(styles) && alignmentOfBody(body.realized, styles).x === 'center'
  const inner = {padding: !isBadge && padding, 'align-content': alignment}
  const style = css({
    width: !body.isWide && 'fit-content',
    ...outer,
    ...height,
    ...(!isNested && inner),
    'aspect-ratio': kind.isEven && looks.height === auto && '1',
    ...blockPosition(box, true, styles)
  })
  const children = isNested ? [element('div', {className: ['typst-edged'], style: css(inner)}, body.nodes)] : body.nodes
  const className = kind.isRound ? ['typst-edged', 'typst-round'] : ['typst-edged']
  return inFlow(element('div', {className, style}, children), styles)
}

function corneredHandler(isEven: boolean): WebHandler<Parameters<typeof rectElement.create>[0]> {
  return {
    convert(shape, styles, site, web) {
      const given = shape.get('stroke', styles)
      const stroke = given === auto ? allSides(outlineOf(auto, shape.get('fill', styles))) : given
      return convertShape(
        shape,
        {stroke, radius: shape.get('radius', styles), isRound: false, isEven},
        styles,
        site,
        web
      )
    }
  }
}

function roundHandler(isEven: boolean): WebHandler<Parameters<typeof ellipseElement.create>[0]> {
  return {
    convert(shape, styles, site, web) {
      const stroke = allSides(outlineOf(shape.get('stroke', styles), shape.get('fill', styles)))
      return convertShape(shape, {stroke, radius: allCorners(undefined), isRound: true, isEven}, styles, site, web)
    }
  }
}

export const shapeHandlers = [
  webHandler(rectElement, corneredHandler(false)),
  webHandler(squareElement, corneredHandler(true)),
  webHandler(ellipseElement, roundHandler(false)),
  webHandler(circleElement, roundHandler(true))
]
