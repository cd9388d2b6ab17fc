// Boxes, blocks and shapes are all a CSS box around a body.
import type {Engine, Realized} from '../engine/engine.js'
import {alignElement} from '../library/layout/align.js'
import {placeElement} from '../library/layout/place.js'
import {vElement} from '../library/layout/spacing.js'
import {fontSize} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import type {Alignment, VerticalAlignment} from '../values/alignment.js'
import {Color} from '../values/color.js'
import type {Content} from '../values/content.js'
import {Fraction, pt, Relative, zeroRelative} from '../values/length.js'
import type {Site} from '../values/location.js'
import {type Corners, mapSides, type Sides} from '../values/sides.js'
import type {Paint, Stroke} from '../values/stroke.js'
import {tagElement} from '../values/tag.js'
import {type Auto, auto} from '../values/value.js'
import {holdsText, textLength} from './block-style.js'
import {fillStyle, onFill} from './fill.js'
import type {Web} from './handler.js'
import {addClass, type Declarations, hasClass, type WebNode} from './node.js'
import {cssBackground, cssBorder} from './paint/css.js'
import {cssLength, rounded} from './paint/units.js'
import {NARROW, overhang, type Region, regionOf, sideGap, watchingWidth, widthStyle, withRegion} from './region.js'

type Extent = Relative | Fraction | Auto

/** The settings of a container. */
export interface Looks {
  readonly width: Extent
  readonly height: Extent
  readonly fill: Paint | null
  readonly stroke: Sides<Stroke | null | undefined>
  readonly radius: Corners<Relative | undefined>
  readonly inset: Sides<Relative | undefined>
  readonly outset: Sides<Relative | undefined>
  readonly clip: boolean
  /** As high as it is wide. */
  readonly isEven?: boolean
}

const sideNames = ['top', 'right', 'bottom', 'left'] as const

/** Four values in CSS's order, as short as they go; or nothing if all are zero. */
export function shorthand([top, right, bottom, left]: readonly string[]): string | undefined {
  if (left !== right) return `${top} ${right} ${bottom} ${left}`
  if (top !== bottom) return `${top} ${right} ${bottom}`
  return top !== right ? `${top} ${right}` : top === '0' ? undefined : top
}

/** Whether the container's edges can be seen. */
export function isPainted({fill, stroke, clip}: Looks): boolean {
  return fill !== null || clip || sideNames.some((side) => stroke[side])
}

function borderStyle({stroke, clip}: Looks, engine: Engine): Declarations {
  const borders = sideNames.map((side) => (stroke[side] ? cssBorder(stroke[side]) : undefined))
  const sides = borders.every((border) => border === borders[0])
    ? {border: borders[0]}
    : Object.fromEntries(sideNames.map((side, index) => [`border-${side}`, borders[index]]))
  const [paint, other] = new Set(sideNames.flatMap((side) => stroke[side]?.paint ?? []))
  if (!paint || other || paint instanceof Color || clip) return sides
  // A border takes only a colour. The stylesheet lays the paint over it, cut to its shape.
  const widths = sideNames.map((side) => (stroke[side] ? cssLength((stroke[side].thickness ?? pt(1)).negate()) : '0'))
  return {
    ...sides,
    'border-color': 'transparent',
    '--typst-stroke': cssBackground(paint, engine),
    '--typst-stroke-inset': shorthand(widths) ?? '0'
  }
}

function radiusStyle({topLeft, topRight, bottomRight, bottomLeft}: Looks['radius'], shorterSide: number): Declarations {
  const write = ({ratio, length}: Relative = zeroRelative): string =>
    ratio >= 0.5 ? '9999pt' : cssLength(length.plus(pt(ratio * shorterSide)))
  return {'border-radius': shorthand([topLeft, topRight, bottomRight, bottomLeft].map((it) => write(it)))}
}

/** A container's box, worked out as far as it can be without its body. */
export interface ContainerBox {
  readonly declarations: Declarations
  readonly region: Region
  /** How far the box reaches beyond its room. */
  readonly outset: Sides<Relative>
}

export function containerBox(looks: Looks, styles: StyleChain, engine: Engine): ContainerBox {
  const [outer, size] = [regionOf(styles), fontSize(styles)]
  const width = looks.width instanceof Relative ? looks.width.resolve(size, outer.width) : undefined
  const height = looks.height instanceof Relative ? looks.height.resolve(size, outer.height) : undefined
  // Ratios here are of the container's own size. Where that depends on the body, a line of text stands in for it.
  const absolute = (sides: Looks['inset']): Sides<Relative> =>
    mapSides(sides, (side = zeroRelative, name) => {
      const whole = (name === 'left' || name === 'right' ? width : height) ?? 2 * size
      return side.ratio === 0 ? side : new Relative(0, side.length.plus(pt(side.ratio * whole)))
    })
  const [inset, outset] = [absolute(looks.inset), absolute(looks.outset)]
  const paddings = sideNames.map((side, index) => {
    const room = inset[side].plus(outset[side])
    return room.resolve(size, 0) <= 0 ? '0' : index % 2 ? sideGap(room, styles) : cssLength(room.length)
  })
  const padding = shorthand(paddings)
  const region = {
    width: (width ?? outer.width) - inset.left.plus(inset.right).resolve(size, 0),
    height:
      (height ?? (looks.isEven ? width : undefined) ?? outer.height) - inset.top.plus(inset.bottom).resolve(size, 0),
    padding,
    fill: looks.fill
  }
  const declarations = {
    ...(looks.width instanceof Relative &&
      widthStyle(looks.width.plus(outset.left).plus(outset.right), styles, engine)),
    padding,
    ...fillStyle(looks.fill, styles, engine),
    ...borderStyle(looks, engine),
    ...radiusStyle(looks.radius, Math.min(width ?? outer.width, height ?? 2 * size)),
    overflow: looks.clip && 'clip'
  }
  return {declarations, region, outset}
}

/** The margins at the sides that make up for an outset. */
export function outsetMargins({left, right}: Sides<Relative>, styles: StyleChain): Declarations {
  return {
    'margin-left': !left.isZero && overhang(left.negate(), styles),
    'margin-right': !right.isZero && overhang(right.negate(), styles)
  }
}

export const flexAlignments: Record<VerticalAlignment, string> = {top: 'start', horizon: 'center', bottom: 'end'}

/** CSS can align a body's blocks only together, so the first one decides. */
export function alignmentOfBody(children: readonly Realized[], styles: StyleChain): Alignment {
  const first = children.find(({content}) => content.element !== tagElement && content.element !== placeElement)
  return (first?.styles ?? styles).get(alignElement.fields.alignment)
}

/** An inline body in one font size becomes a block, so that its container is trimmed to that size and not its own. */
export function fitToFont([node, ...others]: readonly WebNode[]): void {
  const {hName, hProperties} = node?.data ?? {}
  const isSized = hName === 'span' && !hProperties?.className && String(hProperties?.style).includes('font-size')
  if (isSized && others.length === 0) addClass(node, 'typst-sized')
}

/** In print, a line without text is only as high as its boxes. */
function isRowOfShapes(nodes: readonly WebNode[]): boolean {
  const isShape = (node: WebNode): boolean =>
    node.type === 'text' ? node.value === ' ' : node.data?.hName === 'span' && textLength([node]) === 0
  return nodes.some((node) => hasClass(node, 'typst-box')) && !holdsText(nodes) && nodes.every(isShape)
}

/** The line around a lone box would shift it, which matters where it is placed or turned. */
export function freeLoneBox([node, ...others]: readonly WebNode[]): void {
  if (!node || others.length > 0) return
  if (hasClass(node, 'typst-box')) addClass(node, 'typst-lone')
  else if (node.type === 'typstElement' && node.data.hName === 'div' && !node.data.hProperties?.className)
    freeLoneBox(node.children)
}

export interface ContainerBody {
  readonly nodes: WebNode[]
  readonly realized: readonly Realized[]
  /** Something in it takes all the width that it can get. */
  readonly isWide: boolean
}

export function containerBody(
  body: Content | null,
  region: Region,
  styles: StyleChain,
  site: Site,
  web: Web
): ContainerBody {
  if (!body) return {nodes: [], realized: [], isWide: false}
  const realization = web.engine.realize(body, withRegion(onFill(styles, region.fill), region), site, 'fragment')
  const [nodes, isWide] = watchingWidth(web.engine, () => web.convert(realization))
  if (realization.inline) fitToFont(nodes)
  return {nodes, realized: realization.children, isWide}
}

/** The declarations that depend on the body: the height, and where the body goes within it. */
export function bodyStyle(
  looks: Looks,
  box: ContainerBox,
  {nodes, realized}: ContainerBody,
  styles: StyleChain
): Declarations {
  const {y: alignment = 'top'} = alignmentOfBody(realized, styles)
  const aligned = {'align-content': alignment !== 'top' && nodes.length > 0 && `unsafe ${flexAlignments[alignment]}`}
  const isBare = nodes.length === 0 && !sideNames.some((side) => looks.stroke[side])
  const textless = isBare ? {color: undefined} : isRowOfShapes(nodes) && {'line-height': '0'}
  const {width} = looks
  const size = fontSize(styles)
  if (!(looks.height instanceof Relative)) {
    const isPicture = width === auto && isAllPlaced(nodes, realized, size)
    return {...textless, ...(looks.isEven && aligned), ...(isPicture && canvasStyle(regionOf(styles).width, size))}
  }
  const {ratio, length} = looks.height.plus(box.outset.top).plus(box.outset.bottom)
  const height = length.plus(pt(ratio * regionOf(styles).height))
  // Text wraps differently from print, and must not run into what follows. A very low container is meant to overflow.
  const mayGrow = !looks.clip && !looks.isEven && height.resolve(size) > size && holdsText(nodes)
  const spreads = realized.some(({content}) => content.is(vElement) && content.fields.amount instanceof Fraction)
  const isFixed = width instanceof Relative && width.ratio === 0 && width.length.pt > 0
  const isCanvas = isFixed && realized.some(({content}) => content.element === placeElement)
  return {
    [mayGrow ? 'min-height' : 'height']: cssLength(height),
    ...textless,
    ...aligned,
    ...(spreads && {display: 'flex', 'flex-direction': 'column'}),
    ...(isCanvas && canvasStyle(width.resolve(size, 0), size))
  }
}

/** Whether all of a body's text is placed, and some of it so far across that a phone would not show it. */
function isAllPlaced(nodes: readonly WebNode[], realized: readonly Realized[], size: number): boolean {
  const isFar = ({content, styles}: Realized): boolean =>
    content.is(placeElement) && content.get('dx', styles).resolve(size, 0) > NARROW
  const isLayer = (node: WebNode): boolean => hasClass(node, 'typst-place') || hasClass(node, 'typst-here')
  return realized.some(isFar) && !holdsText(nodes.filter((node) => !isLayer(node)))
}

/** Placed content does not reflow. Its text keeps the printed size, and on a narrow screen the whole picture shrinks. */
function canvasStyle(points: number, size: number): Declarations {
  return {
    'font-size': cssLength(pt(size)),
    ...(points > 2 * NARROW && {'max-width': undefined, zoom: `min(1,var(--typst-screen,9999)/${rounded(points)})`})
  }
}
