// Lines, curves and polygons, as inline SVG.
import type {Engine, Size} from '../engine/engine.js'
import {curveElement} from '../library/visualize/curve.js'
import {curveDrawing, type Drawing, lineDrawing, polygonDrawing} from '../library/visualize/geometry.js'
import {lineElement} from '../library/visualize/line.js'
import {polygonElement} from '../library/visualize/polygon.js'
import type {StyleChain} from '../styles/chain.js'
import {black, Color} from '../values/color.js'
import type {Content} from '../values/content.js'
import {pt, Relative} from '../values/length.js'
import type {ResolvedStroke} from '../values/stroke.js'
import {inFlow} from './block-style.js'
import {needsPageFill} from './fill.js'
import {type WebHandler, webHandler} from './handler.js'
import {css, fromHast, type WebNode} from './node.js'
import {SvgPaints, svgElement} from './paint/svg.js'
import {cssLength, pathData, rounded} from './paint/units.js'
import {isFluid, NARROW, regionOf, widthStyle} from './region.js'

const PIXELS_PER_POINT = 4 / 3

/** A stroke that does not scale with its drawing is measured in pixels. */
function inPixels(stroke: ResolvedStroke): ResolvedStroke {
  const scale = (points: number): number => points * PIXELS_PER_POINT
  const dash = stroke.dash && {array: stroke.dash.array.map(scale), phase: scale(stroke.dash.phase)}
  return {...stroke, thickness: scale(stroke.thickness), dash}
}

/** The default black would not show on a dark page, nor a pale line without the page's own fill. */
function followsText({paint, thickness}: ResolvedStroke, styles: StyleChain, engine: Engine): boolean {
  return thickness > 0 && (paint === black || (paint instanceof Color && needsPageFill(paint, styles, engine)))
}

/** `ratio` is how much of its container's width the drawing takes, beyond a fixed part. */
function toSvg(drawing: Drawing, ratio: number, styles: StyleChain, engine: Engine): WebNode {
  const {fill, stroke} = drawing
  // An SVG without an area is not drawn.
  const [width, height] = [Math.max(drawing.width, 1), Math.max(drawing.height, 1)]
  const stretches = isFluid(ratio, styles)
  const paints = new SvgPaints(engine)
  const box = {x: 0, y: 0, width, height}
  const path = svgElement('path', {
    d: pathData(drawing.path),
    fill: paints.paint(fill, box),
    fillRule: drawing.fillRule === 'even-odd' ? 'evenodd' : undefined,
    ...paints.stroke(stroke && stretches ? inPixels(stroke) : stroke, box),
    ...(stroke && followsText(stroke, styles, engine) && {stroke: 'currentcolor'}),
    vectorEffect: stretches ? 'non-scaling-stroke' : undefined
  })
  engine.budget.write(drawing.path.length * 24)
  const style = css({
    ...widthStyle(new Relative(ratio, pt(rounded(width - ratio * regionOf(styles).width))), styles, engine),
    height: (stretches || width <= NARROW || height === 1) && cssLength(pt(height))
  })
  const viewBox = `0 0 ${rounded(width)} ${rounded(height)}`
  const children = paints.definitions.length > 0 ? [svgElement('defs', {}, paints.definitions), path] : [path]
  const properties = {className: ['typst-drawing'], viewBox, preserveAspectRatio: 'none', ariaHidden: 'true', style}
  return inFlow(fromHast(svgElement('svg', properties, children)), styles, ratio !== 1)
}

function drawingHandler<F extends object>(
  draw: (shape: Content<F>, styles: StyleChain, region: Size) => Drawing
): WebHandler<F> {
  return {
    convert(shape, styles, _site, {engine}) {
      const region = regionOf(styles)
      const drawing = draw(shape, styles, region)
      const growth = draw(shape, styles, {...region, width: region.width + 1}).width - drawing.width
      return toSvg(drawing, rounded(growth), styles, engine)
    }
  }
}

export const drawingHandlers = [
  webHandler(lineElement, drawingHandler(lineDrawing)),
  webHandler(curveElement, drawingHandler(curveDrawing)),
  webHandler(polygonElement, drawingHandler(polygonDrawing))
]
