// Paints and strokes as CSS.
import type {Element} from 'hast'
import type {Engine, Size} from '../../engine/engine.js'
import {Lazy} from '../../engine/lazy.js'
import {SVG_NAMESPACE, svgUrl} from '../../library/visualize/image-url.js'
import {Color} from '../../values/color.js'
import {Gradient} from '../../values/gradient.js'
import {pt} from '../../values/length.js'
import type {Paint, Stroke} from '../../values/stroke.js'
import type {Tiling} from '../../values/tiling.js'
import {flatStops} from './stops.js'
import {drawTile, gradientServer, svgElement, tilePeriod} from './svg.js'
import {cssLength, rounded} from './units.js'

const serializer = new Lazy('the SVG serializer', () => import('hast-util-to-html'), 'hast-util-to-html')

function svgImage({width, height}: Size, children: Element[], engine: Engine): string {
  const properties = {xmlns: SVG_NAMESPACE, viewBox: `0 0 ${width} ${height}`, preserveAspectRatio: 'none'}
  return `url(${svgUrl(serializer.get().toHtml(svgElement('svg', properties, children), {space: 'svg'}), engine)})`
}

const percent = (share: number): string => `${rounded(share * 100)}%`

function gradientImage(gradient: Gradient, engine: Engine): string {
  const {shape} = gradient
  const stops = flatStops(gradient)
    .map(({color, offset}) => `${color.toHex()} ${percent(offset)}`)
    .join(',')
  if (shape.kind === 'linear') return `linear-gradient(${rounded(shape.angle.degrees + 90)}deg,${stops})`
  const center = `at ${shape.center.map(percent).join(' ')}`
  if (shape.kind === 'conic') return `conic-gradient(from ${rounded(shape.angle.degrees - 90)}deg ${center},${stops})`
  const hasFocus = shape.focalRadius !== 0 || shape.focalCenter.some((share, axis) => share !== shape.center[axis])
  if (!hasFocus) return `radial-gradient(${percent(shape.radius)} ${percent(shape.radius)} ${center},${stops})`
  const unit = {width: 1, height: 1}
  const server = gradientServer(gradient, {x: 0, y: 0, ...unit})
  server.properties.id = 'paint'
  return svgImage(unit, [server, svgElement('rect', {...unit, fill: 'url(#paint)'})], engine)
}

function tilingLayer(tiling: Tiling, engine: Engine): string {
  const period = tilePeriod(tiling)
  const points = (values: readonly number[]): string => values.map((value) => cssLength(pt(value))).join(' ')
  const image = svgImage(period, [drawTile(tiling, engine)], engine)
  return `${image} ${points(tiling.offset)}/${points([period.width, period.height])}`
}

const layers = (): WeakMap<Paint, string> => new WeakMap()

/** A value for the `background` shorthand. */
export function cssBackground(paint: Paint, engine: Engine): string {
  if (paint instanceof Color) return paint.toHex()
  const known = engine.memo(layers)
  const layer =
    known.get(paint) ?? (paint instanceof Gradient ? gradientImage(paint, engine) : tilingLayer(paint, engine))
  known.set(paint, layer)
  engine.budget.write(layer.length)
  return layer
}

/** One colour for a paint, where CSS takes no image: a gradient's middle, and for a tiling the text's colour. */
export function cssColor(paint: Paint | undefined): string {
  if (paint instanceof Gradient) return paint.sample(0.5).toHex()
  return paint instanceof Color ? paint.toHex() : 'currentcolor'
}

/** The nearest of the few kinds of line that CSS has. */
export function cssLineStyle({dash}: Stroke): 'solid' | 'dotted' | 'dashed' {
  if (!dash?.array.length) return 'solid'
  return dash.array.every((part, index) => index % 2 === 1 || part === 'dot') ? 'dotted' : 'dashed'
}

/** A value for the `border` shorthand. A stroke without a paint takes the text's colour, which suits a dark page. */
export function cssBorder(stroke: Stroke): string {
  const line = `${cssLength(stroke.thickness ?? pt(1))} ${cssLineStyle(stroke)}`
  return stroke.paint ? `${line} ${cssColor(stroke.paint)}` : line
}
