// Shapes and the outlines of text as SVG, in points.
import type {Element} from 'hast'
import {Color, type Engine, type Paint, type PaintBox, SvgPaints} from 'mdast-typst-eval/internal'
import type {FixedStroke, Geometry, Path, ShapeItem} from '../frame/items.js'
import type {TextItem} from '../frame/text-item.js'
import type {Transform} from '../frame/transform.js'
import {NO_BREAK_SPACE, SPACE} from '../inline/glyph.js'
import {cubic, outlineOf} from '../inline/outline.js'
import type {Backdrop} from './backdrop.js'
import {element, short} from './markup.js'
import {runFeatures, shownText} from './sheet.js'

/** Path data for a path that is moved and then scaled. */
export function pathText(path: Path, x: number, y: number, scale = 1): string {
  let text = ''
  for (const step of path) {
    text += step[0]
    for (let index = 1; index < step.length; index++) {
      text += `${index > 1 ? ' ' : ''}${short((Number(step[index]) + (index % 2 === 1 ? x : y)) * scale, 1000)}`
    }
  }
  return text
}

function toPath(geometry: Geometry): Path {
  if (geometry.kind === 'path') return geometry.path
  if (geometry.kind === 'line')
    return [
      ['M', 0, 0],
      ['L', geometry.x, geometry.y]
    ]
  const {width, height} = geometry
  return [['M', 0, 0], ['L', width, 0], ['L', width, height], ['L', 0, height], ['Z']]
}

/** Curves are sampled at these places for their extent. */
const samples = [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]

function boundsOf(path: Path, x: number, y: number): PaintBox {
  const [xs, ys]: number[][] = [[], []]
  for (const step of path) {
    if (step[0] === 'Z') continue
    const [fromX = 0, fromY = 0] = [xs.at(-1), ys.at(-1)]
    xs.push(...(step[0] === 'C' ? samples.map((t) => cubic(fromX, step[1], step[3], step[5], t)) : [step[1]]))
    ys.push(...(step[0] === 'C' ? samples.map((t) => cubic(fromY, step[2], step[4], step[6], t)) : [step[2]]))
  }
  const range = (values: number[]): number[] =>
    [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), values[0] ?? 0))
  const [[left, right], [top, bottom]] = [range(xs), range(ys)]
  return {x: x + left, y: y + top, width: right - left, height: bottom - top}
}

export class Drawing {
  private readonly paints: SvgPaints

  constructor(private readonly engine: Engine) {
    this.paints = new SvgPaints(engine)
  }

  /** The gradients and patterns that were made since the last call, if any. */
  takeDefinitions(): Element[] {
    const {definitions} = this.paints
    return definitions.length === 0 ? [] : [element('defs', {}, definitions.splice(0))]
  }

  shape({geometry, fill, fillRule, stroke}: ShapeItem, x: number, y: number, parent: Backdrop): Element {
    const path = toPath(geometry)
    const boxFor = (paint: Paint | null | undefined): Backdrop => {
      if (!paint || paint instanceof Color || paint.relative === 'parent') return parent
      return boundsOf(stroke ? widenLine(path, stroke) : path, x, y)
    }
    const d = pathText(path, x, y)
    this.engine.budget.write(d.length + 60)
    return element('path', {
      d,
      fill: this.using(boxFor(fill), (paints, box) => paints.paint(fill, box)),
      ...(fillRule === 'even-odd' && {fillRule: 'evenodd'}),
      ...this.using(boxFor(stroke?.paint), (paints, box) => paints.stroke(stroke, box))
    })
  }

  outline(run: TextItem, x: number, y: number, parent: Backdrop): Element {
    const d = pathText(runOutline(run), x, y)
    const {fill, stroke} = run.look
    this.engine.budget.write(d.length)
    return element(
      'path',
      this.using(parent, (paints) => ({d, fill: paints.paint(fill, parent), ...paints.stroke(stroke, parent)}))
    )
  }

  /** Under a transformation, a paint gets definitions of its own that undo it. */
  private using<T>(box: Backdrop, convert: (paints: SvgPaints, box: PaintBox) => T): T {
    if (!box.transform) return convert(this.paints, box)
    const paints = new SvgPaints(this.engine)
    const result = convert(paints, box)
    for (const definition of paints.definitions) {
      const name = definition.tagName === 'pattern' ? 'patternTransform' : 'gradientTransform'
      definition.properties[name] = `${matrix(box.transform)} ${definition.properties[name] ?? ''}`.trim()
      this.paints.definitions.push(definition)
    }
    return result
  }
}

export function matrix(transform: Transform): string {
  return `matrix(${transform.map((value) => short(value, 1e5))})`
}

/** For one straight line, the corners of what it covers with its thickness and its caps. Other paths stay. */
function widenLine(path: Path, {thickness, cap}: FixedStroke): Path {
  const [start, end] = path
  if (path.length !== 2 || start[0] !== 'M' || end[0] !== 'L') return path
  const angle = Math.atan2(end[2] - start[2], end[1] - start[1])
  const [alongX, alongY] = [(Math.cos(angle) * thickness) / 2, (Math.sin(angle) * thickness) / 2]
  const reach = cap === 'butt' ? 0 : 1
  return [-1, 1].flatMap(
    (side): Path => [
      ['M', start[1] + side * alongY - reach * alongX, start[2] - side * alongX - reach * alongY],
      ['L', end[1] + side * alongY + reach * alongX, end[2] - side * alongX + reach * alongY]
    ]
  )
}

/** Sets a run as a browser does. */
function runOutline(run: TextItem): Path {
  const text = shownText(run)
  const {font, size, look, rightToLeft, letterSpacing, wordSpacing} = run
  const shaped = font.shape(text, {features: runFeatures(run), language: look.language, rightToLeft})
  let pen = 0
  const placed = shaped.map((glyph, index) => {
    const x = pen
    const character = text.charCodeAt(glyph.start)
    pen += glyph.advance * size
    if (shaped[index + 1]?.start !== glyph.start) pen += letterSpacing
    if (character === SPACE || character === NO_BREAK_SPACE) pen += wordSpacing
    return {glyph: {...glyph, font}, x}
  })
  return outlineOf(placed, size)
}
