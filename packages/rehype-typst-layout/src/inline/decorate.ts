// Underlines, overlines, strikes and highlights.
import {
  auto,
  type ContentOf,
  type Decoration,
  fontSize,
  Gradient,
  highlightElement,
  overlineElement,
  type Paint,
  Stroke,
  type StyleChain,
  strikeElement,
  Tiling,
  underlineElement
} from 'mdast-typst-eval/internal'
import type {Font} from '../fonts/index.js'
import type {Placed} from '../frame/items.js'
import {Rectangle} from '../frame/rectangle.js'
import {crossings, outlineOf, type PlacedGlyph} from './outline.js'
import {edgeHeight, type TextSetting} from './setting.js'

/** Glyphs in one font and size, from the left end of their baseline. */
export interface GlyphGroup {
  readonly font: Font
  readonly size: number
  readonly glyphs: readonly PlacedGlyph[]
  readonly x: number
  readonly y: number
  readonly width: number
}

/** In em: the room between a line and a glyph that it evades, and the shortest piece of line that is drawn. */
const CLEARANCE = 0.08
const SHORTEST_PIECE = 0.162

export function decorate(
  {content, styles}: Decoration,
  group: GlyphGroup,
  setting: TextSetting,
  behind: Placed[],
  over: Placed[]
): void {
  if (content.is(highlightElement)) {
    behind.push(...highlight(content, styles, group))
    return
  }
  const evading = content.is(underlineElement) || content.is(overlineElement) ? content : undefined
  const line = evading ?? (content.is(strikeElement) ? content : undefined)
  if (!line) return
  const {font, size, x, y, width} = group
  const metrics = font.metrics[line.is(underlineElement) ? 'underline' : evading ? 'overline' : 'strike']
  const givenStroke = line.get('stroke', styles)
  const givenOffset = line.get('offset', styles)
  const outerSize = fontSize(styles)
  const stroke = (givenStroke === auto ? new Stroke() : givenStroke).resolve(
    outerSize,
    spanningParent(setting.look.fill),
    metrics.thickness * size
  )
  const offset = givenOffset === auto ? -metrics.position * size : givenOffset.resolve(outerSize)
  const extent = line.get('extent', styles).resolve(outerSize)
  const pieces = evading?.get('evade', styles)
    ? evade(group, offset, x - extent, x + width + extent)
    : [[x - extent, x + width + extent]]
  const layer = line.get('background', styles) ? behind : over
  for (const [from, to] of pieces) {
    layer.push({
      x: from,
      y: y + offset,
      item: {kind: 'shape', geometry: {kind: 'line', x: to - from, y: 0}, fill: null, stroke}
    })
  }
}

/** A line in the text's own paint continues that paint. */
function spanningParent(fill: Paint): Paint {
  if (fill instanceof Gradient) return new Gradient(fill.shape, fill.stops, fill.space, 'parent')
  return fill instanceof Tiling ? new Tiling(fill.body, fill.size, fill.spacing, fill.offset, 'parent') : fill
}

/** The pieces of a line that stay clear of the glyphs. */
function evade({font, size, glyphs}: GlyphGroup, offset: number, start: number, end: number): number[][] {
  const clearance = CLEARANCE * size
  const crossed = glyphs.filter(({glyph}) => {
    const {top, bottom} = font.bounds(glyph.id)
    return -offset <= (top + glyph.offsetY) * size && -offset >= (bottom + glyph.offsetY) * size
  })
  const stops = [start - clearance, end + clearance, ...crossings(outlineOf(crossed, size), offset)]
  stops.sort((left, right) => left - right)
  return stops
    .slice(1)
    .map((stop, index) => [stops[index] + clearance, stop - clearance])
    .filter(([from, to]) => to - from >= SHORTEST_PIECE * size)
}

function highlight(content: ContentOf<typeof highlightElement>, styles: StyleChain, group: GlyphGroup): Placed[] {
  const {font, size, glyphs, x, y, width} = group
  const ink = (side: 'top' | 'bottom', pick: typeof Math.max): number =>
    glyphs.reduce((reach, {glyph}) => pick(reach, font.bounds(glyph.id)[side]), 0)
  const top = Math.max(
    0,
    edgeHeight(content.get('topEdge', styles), font, size, () => ink('top', Math.max))
  )
  const bottom = Math.min(
    0,
    edgeHeight(content.get('bottomEdge', styles), font, size, () => ink('bottom', Math.min))
  )
  const extent = content.get('extent', styles).resolve(fontSize(styles))
  const area = {width: width + 2 * extent, height: top - bottom}
  const rectangle = new Rectangle(area, content.get('radius', styles), content.get('stroke', styles), styles)
  return rectangle.shapes(content.get('fill', styles)).map((item) => ({x: x - extent, y: y - top, item}))
}
