// Paints and strokes as SVG.
import type {Element, Properties} from 'hast'
import type {Engine, Size} from '../../engine/engine.js'
import {blockElement} from '../../library/layout/block.js'
import {tileSite} from '../../library/visualize/tiling.js'
import {StyleChain} from '../../styles/chain.js'
import {Color} from '../../values/color.js'
import {Gradient} from '../../values/gradient.js'
import {pt, toRelative} from '../../values/length.js'
import type {Paint, ResolvedStroke} from '../../values/stroke.js'
import type {Tiling} from '../../values/tiling.js'
import {flatStops} from './stops.js'
import {rounded} from './units.js'

/** What a gradient or tiling is laid over, in the coordinates of the shape that it paints. */
export interface PaintBox extends Size {
  readonly x: number
  readonly y: number
}

/** An SVG element. Attributes have hast's names; numbers are rounded, and absent values left out. */
export function svgElement(
  tagName: string,
  attributes: Record<string, Properties[string]>,
  children: Element[] = []
): Element {
  const properties: Properties = {}
  for (const name in attributes) {
    const value = attributes[name]
    if (value !== undefined) properties[name] = typeof value === 'number' ? String(rounded(value)) : value
  }
  return {type: 'element', tagName, properties, children}
}

const WEDGES = 180

/** SVG has no conic gradient, so it is a fan of wedges. Each reaches under the next, which hides the seams. */
function fan(gradient: Gradient, [x, y]: readonly number[], turn: number, radius: number): Element[] {
  const corner = (step: number): string => {
    const angle = turn + Math.PI + (2 * Math.PI * Math.min(step, WEDGES)) / WEDGES
    return `${rounded(x + radius * Math.cos(angle))} ${rounded(y + radius * Math.sin(angle))}`
  }
  const overlap = gradient.stops.every(({color}) => color.alpha === 1) ? 2 : 1
  return Array.from({length: WEDGES}, (_, step) => {
    const fill = gradient.sample((step + 0.5) / WEDGES).toHex()
    return svgElement('path', {d: `M${rounded(x)} ${rounded(y)}L${corner(step)} ${corner(step + overlap)}Z`, fill})
  })
}

export function gradientServer(gradient: Gradient, {x, y, width, height}: PaintBox): Element {
  const {shape} = gradient
  if (shape.kind === 'conic') {
    // The tile is larger than the box, so that a stroke outside the box is painted too.
    const margin = rounded(width + height) || 1
    const center = [margin + shape.center[0] * width, margin + shape.center[1] * height]
    const area = {x: rounded(x) - margin, y: rounded(y) - margin, width: 3 * margin, height: 3 * margin}
    const wedges = fan(gradient, center, shape.angle.radians, 4 * margin)
    return svgElement('pattern', {patternUnits: 'userSpaceOnUse', ...area}, wedges)
  }
  const stops = flatStops(gradient).map(({color, offset}) => svgElement('stop', {offset, stopColor: color.toHex()}))
  const gradientUnits = 'userSpaceOnUse'
  if (shape.kind === 'radial') {
    const gradientTransform = `matrix(${[width || 1, 0, 0, height || 1, x, y].map(rounded).join(' ')})`
    const [cx, cy, r, fx, fy, fr] = [...shape.center, shape.radius, ...shape.focalCenter, shape.focalRadius]
    return svgElement('radialGradient', {gradientUnits, gradientTransform, cx, cy, r, fx, fy, fr}, stops)
  }
  const [cos, sin] = [Math.cos(shape.angle.radians), Math.sin(shape.angle.radians)]
  const reach = (Math.abs(width * cos) + Math.abs(height * sin)) / 2
  const point = (side: number): number[] => [x + width / 2 + side * reach * cos, y + height / 2 + side * reach * sin]
  const [[x1, y1], [x2, y2]] = [point(-1), point(1)]
  return svgElement('linearGradient', {gradientUnits, x1, y1, x2, y2}, stops)
}

/** How far apart a tiling's tiles start. */
export function tilePeriod({size, spacing}: Tiling): Size {
  return {width: rounded(Math.abs(size.width + spacing[0])), height: rounded(Math.abs(size.height + spacing[1]))}
}

/** One tile, drawn by the layout stage, in a space whose unit is a point. */
export function drawTile({body, size}: Tiling, engine: Engine): Element {
  const {width, height} = size
  const tile = blockElement.create({body, width: toRelative(pt(width)), height: toRelative(pt(height))}, body.span)
  const drawn = engine.nested(body.span, () => engine.measurer().draw(tile, StyleChain.root(), tileSite(), engine))
  return svgElement(
    'svg',
    {viewBox: drawn.properties.viewBox, width, height},
    drawn.children.filter((it) => it.type === 'element')
  )
}

function tilingServer(tiling: Tiling, {x, y}: PaintBox, engine: Engine): Element {
  const origin = {x: rounded(x + tiling.offset[0]), y: rounded(y + tiling.offset[1])}
  const properties = {patternUnits: 'userSpaceOnUse', ...origin, ...tilePeriod(tiling)}
  return svgElement('pattern', properties, [drawTile(tiling, engine)])
}

export function shortHash(text: string): string {
  let value = 0x811c9dc5
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193)
  return (value >>> 0).toString(36)
}

const serverCount = (): {value: number} => ({value: 0})

/** Gives the attributes that paint shapes, and collects the gradients and patterns that those refer to. */
export class SvgPaints {
  /** To be put in a `defs` element. */
  readonly definitions: Element[] = []
  private readonly urls = new Map<Paint, Map<string, string>>()

  constructor(private readonly engine: Engine) {}

  /** The value of a `fill` or `stroke` attribute. */
  paint(paint: Paint | null, box: PaintBox): string {
    if (!paint || paint instanceof Color) return paint?.toHex() ?? 'none'
    const {engine} = this
    const urls = this.urls.get(paint) ?? new Map<string, string>()
    const key = [box.x, box.y, box.width, box.height].join()
    const known = urls.get(key)
    if (known) return known
    const server = paint instanceof Gradient ? gradientServer(paint, box) : tilingServer(paint, box, engine)
    const text = JSON.stringify(server)
    engine.budget.spend(text.length * 3)
    // The count keeps ids apart within a document, and the hash those of two documents on one page.
    const id = `${engine.settings.idPrefix}paint-${shortHash(text)}-${++engine.memo(serverCount).value}`
    server.properties.id = id
    this.definitions.push(server)
    this.urls.set(paint, urls.set(key, `url(#${id})`))
    return `url(#${id})`
  }

  /** The attributes for a stroke, without those that are SVG's defaults. */
  stroke(stroke: ResolvedStroke | null, box: PaintBox): Properties {
    if (!stroke || stroke.thickness <= 0) return {}
    const {cap, join, dash, miterLimit} = stroke
    return {
      stroke: this.paint(stroke.paint, box),
      strokeWidth: String(rounded(stroke.thickness)),
      strokeLineCap: cap === 'butt' ? undefined : cap,
      strokeLineJoin: join === 'miter' ? undefined : join,
      strokeMiterLimit: miterLimit === 4 ? undefined : rounded(Math.max(1, miterLimit)),
      strokeDashArray: dash?.array.length ? dash.array.map(rounded).map(String) : undefined,
      strokeDashOffset: dash?.phase ? String(rounded(dash.phase)) : undefined
    }
  }
}
