// Lines, curves and polygons as paths in points, for both outputs.
import type {Size} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content, ContentOf} from '../../values/content.js'
import {type Paint, type ResolvedStroke, Stroke} from '../../values/stroke.js'
import {type Auto, auto} from '../../values/value.js'
import {fontSize} from '../text/text.js'
import {
  curveCloseElement,
  curveCubicElement,
  type curveElement,
  curveLineElement,
  curveMoveElement,
  curveQuadElement
} from './curve.js'
import type {lineElement, RelativePoint} from './line.js'
import type {polygonElement} from './polygon.js'

/** A step of a path, as in SVG's path data. */
export type PathSegment =
  | readonly ['M' | 'L', x: number, y: number]
  | readonly ['C', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['Z']

/** A path with its looks. It takes up `width` by `height` from the origin, and may reach beyond the top and left. */
export interface Drawing extends Size {
  readonly path: readonly PathSegment[]
  readonly fill: Paint | null
  readonly fillRule: 'non-zero' | 'even-odd'
  readonly stroke: ResolvedStroke | null
}

type Point = readonly [x: number, y: number]

const mirror = (point: Point, about: Point): Point => [2 * about[0] - point[0], 2 * about[1] - point[1]]

/** The greatest value that one coordinate of a cubic Bézier segment takes. */
function cubicMaximum(start: number, first: number, second: number, end: number): number {
  const [a, b, c] = [end - start + 3 * (first - second), 2 * (start - 2 * first + second), first - start]
  const root = Math.sqrt(b * b - 4 * a * c)
  const turns = Math.abs(a) < 1e-12 ? [-c / b] : [(-b + root) / (2 * a), (-b - root) / (2 * a)]
  const at = (t: number): number => start + t * (3 * c + t * (1.5 * b + t * a))
  return Math.max(start, end, ...turns.filter((t) => t > 0 && t < 1).map(at))
}

class Pen {
  readonly path: PathSegment[] = []
  width = 0
  height = 0
  position: Point = [0, 0]
  /** What an `auto` control point is: the last one, mirrored. */
  nextControl: Point = [0, 0]
  private start: Point = [0, 0]
  private closingControl: Point = [0, 0]
  private isDown = false

  constructor(
    private readonly region: Size,
    private readonly size: number
  ) {}

  resolve([x, y]: RelativePoint, isRelative = false): Point {
    const [left, top] = isRelative ? this.position : [0, 0]
    return [left + x.resolve(this.size, this.region.width), top + y.resolve(this.size, this.region.height)]
  }

  move(to: Point): void {
    this.reach(to)
    this.start = to
    this.isDown = false
  }

  line(to: Point): void {
    this.lower(this.position)
    this.path.push(['L', ...to])
    this.reach(to)
  }

  cubic(first: Point, second: Point, to: Point): void {
    this.lower(first)
    this.path.push(['C', ...first, ...second, ...to])
    this.width = Math.max(this.width, cubicMaximum(this.position[0], first[0], second[0], to[0]))
    this.height = Math.max(this.height, cubicMaximum(this.position[1], first[1], second[1], to[1]))
    this.reach(to)
    this.nextControl = mirror(second, to)
  }

  quad(control: Point, to: Point): void {
    const toward = ([x, y]: Point): Point => [(x + 2 * control[0]) / 3, (y + 2 * control[1]) / 3]
    this.cubic(toward(this.position), toward(to), to)
    this.nextControl = mirror(control, to)
  }

  close(isSmooth: boolean): void {
    if (!this.isDown) return
    if (isSmooth) this.cubic(this.nextControl, this.closingControl, this.start)
    this.path.push(['Z'])
    this.move(this.start)
  }

  private lower(firstControl: Point): void {
    if (this.isDown) return
    this.isDown = true
    this.path.push(['M', ...this.start])
    this.closingControl = mirror(firstControl, this.start)
  }

  private reach(point: Point): void {
    this.position = point
    this.nextControl = point
    this.width = Math.max(this.width, point[0])
    this.height = Math.max(this.height, point[1])
  }
}

/** What a shape's `stroke` comes to: `auto` is a thin black line unless there is a fill. */
export function outlineOf(stroke: Stroke | Auto | null, fill: Paint | null): Stroke | null {
  return stroke === auto ? (fill ? null : new Stroke()) : stroke
}

function finish(pen: Pen, {span}: Content, looks: Pick<Drawing, 'fill' | 'fillRule' | 'stroke'>): Drawing {
  const {path, width, height} = pen
  if (!Number.isFinite(width + height)) fail('this shape is infinitely large', {span})
  return {path, width, height, ...looks}
}

/** `region` is what ratios refer to. */
export function lineDrawing(line: ContentOf<typeof lineElement>, styles: StyleChain, region: Size): Drawing {
  const pen = new Pen(region, fontSize(styles))
  const [end, length, {radians}] = [line.get('end', styles), line.get('length', styles), line.get('angle', styles)]
  pen.move(pen.resolve(line.get('start', styles)))
  pen.line(pen.resolve(end ?? [length.times(Math.cos(radians)), length.times(Math.sin(radians))], !end))
  const stroke = line.get('stroke', styles).resolve(fontSize(styles))
  return finish(pen, line, {fill: null, fillRule: 'non-zero', stroke})
}

type Filled = Content<Omit<ContentOf<typeof polygonElement>['fields'], 'vertices'>>

function finishFilled(pen: Pen, shape: Filled, styles: StyleChain): Drawing {
  const fill = shape.get('fill', styles)
  const stroke = outlineOf(shape.get('stroke', styles), fill)?.resolve(fontSize(styles)) ?? null
  return finish(pen, shape, {fill, fillRule: shape.get('fillRule', styles), stroke})
}

export function polygonDrawing(polygon: ContentOf<typeof polygonElement>, styles: StyleChain, region: Size): Drawing {
  const pen = new Pen(region, fontSize(styles))
  for (const [index, vertex] of polygon.fields.vertices.entries()) pen[index ? 'line' : 'move'](pen.resolve(vertex))
  pen.close(false)
  return finishFilled(pen, polygon, styles)
}

function drawComponent(pen: Pen, part: Content, styles: StyleChain): void {
  const control = (given: RelativePoint | Auto | null, absent: Point, isRelative: boolean): Point =>
    given === auto ? pen.nextControl : given ? pen.resolve(given, isRelative) : absent
  if (part.is(curveMoveElement)) pen.move(pen.resolve(part.fields.start, part.get('relative', styles)))
  else if (part.is(curveLineElement)) pen.line(pen.resolve(part.fields.end, part.get('relative', styles)))
  else if (part.is(curveCloseElement)) pen.close(part.get('mode', styles) === 'smooth')
  else if (part.is(curveQuadElement)) {
    const isRelative = part.get('relative', styles)
    const end = pen.resolve(part.fields.end, isRelative)
    pen.quad(control(part.fields.control, end, isRelative), end)
  } else if (part.is(curveCubicElement)) {
    const isRelative = part.get('relative', styles)
    const {controlStart, controlEnd} = part.fields
    const end = pen.resolve(part.fields.end, isRelative)
    pen.cubic(control(controlStart, pen.position, isRelative), control(controlEnd, end, isRelative), end)
  }
}

export function curveDrawing(curve: ContentOf<typeof curveElement>, styles: StyleChain, region: Size): Drawing {
  const pen = new Pen(region, fontSize(styles))
  for (const part of curve.fields.components) drawComponent(pen, part, styles)
  return finishFilled(pen, curve, styles)
}
