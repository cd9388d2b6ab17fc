import type * as HarfBuzz from 'harfbuzzjs'
import type {Path, Segment} from '../frame/items.js'
import type {Description} from './description.js'
import {MathTable} from './math-table.js'
import {type Metrics, readMetrics} from './metrics.js'
import {Table} from './table.js'

export interface LoadedFace {
  readonly harfBuzz: typeof HarfBuzz
  readonly face: HarfBuzz.Face
  readonly bytes: Uint8Array
  /** Its place in a collection. */
  readonly index: number
  readonly description: Description
}

/** The box around a glyph's ink, upwards from its origin: `bottom` is negative for a descender. */
export interface Bounds {
  readonly left: number
  readonly right: number
  readonly top: number
  readonly bottom: number
}

export interface ShapeOptions {
  readonly features?: ReadonlyMap<string, number> | undefined
  /** An ISO 15924 code, or `math`. Without one, the text decides. */
  readonly script?: string | undefined
  readonly language?: string | undefined
  readonly rightToLeft?: boolean | undefined
}

export interface ShapedGlyph {
  /** 0 where the font has no glyph. */
  readonly id: number
  /** Where its cluster starts in the text. */
  readonly start: number
  readonly advance: number
  readonly offsetX: number
  readonly offsetY: number
  /** Whether the text can be cut before it with no change to the glyphs on either side. */
  readonly isSafeToBreak: boolean
}

let sharedBuffer: HarfBuzz.Buffer | undefined

/** A loaded font with its axes set. All lengths are in em. */
export class Font {
  readonly metrics: Metrics
  readonly math: MathTable | undefined
  private readonly font: HarfBuzz.Font
  private readonly units: number
  private readonly knownBounds = new Map<number, Bounds>()
  private readonly outlines = new Map<number, Path>()

  constructor(
    readonly source: LoadedFace,
    readonly coordinates: ReadonlyMap<string, number>
  ) {
    const {harfBuzz, face} = source
    const font = new harfBuzz.Font(face)
    if (coordinates.size > 0) font.setVariations([...coordinates].map((it) => new harfBuzz.Variation(...it)))
    this.font = font
    this.units = face.upem
    // The tables are views of WebAssembly memory, which may move.
    const table = (tag: string): Table => new Table(face.referenceTable(tag)?.slice())
    const variation = (tag: string): number => (coordinates.size > 0 ? font.getMetricVariation(tagNumber(tag)) : 0)
    this.metrics = readMetrics(table, this.units, variation)
    const math = table('MATH')
    this.math = math.length > 0 ? new MathTable(math, this.units) : undefined
  }

  glyphOf(codePoint: number): number | undefined {
    return this.font.nominalGlyph(codePoint) || undefined
  }

  advance(id: number): number {
    return this.font.glyphHAdvance(id) / this.units
  }

  bounds(id: number): Bounds {
    let bounds = this.knownBounds.get(id)
    if (!bounds) {
      const {xBearing = 0, yBearing = 0, width = 0, height = 0} = this.font.glyphExtents(id) ?? {}
      const [left, right, top, bottom] = [xBearing, xBearing + width, yBearing, yBearing + height]
      bounds = {left: left / this.units, right: right / this.units, top: top / this.units, bottom: bottom / this.units}
      this.knownBounds.set(id, bounds)
    }
    return bounds
  }

  /** A glyph's contours, with y growing downwards as in a frame. */
  outline(id: number): Path {
    let path = this.outlines.get(id)
    if (!path) {
      path = toPath(this.font.glyphToJson(id), this.units)
      this.outlines.set(id, path)
    }
    return path
  }

  /** The glyphs of a text, from left to right. Nothing is cached here. */
  shape(text: string, {features, script, language, rightToLeft}: ShapeOptions = {}): ShapedGlyph[] {
    const {harfBuzz} = this.source
    sharedBuffer ??= new harfBuzz.Buffer()
    const buffer = sharedBuffer
    buffer.reset()
    buffer.addText(text)
    buffer.setDirection(rightToLeft ? harfBuzz.Direction.RTL : harfBuzz.Direction.LTR)
    if (script) buffer.setScript(script === 'math' ? 'Zmth' : script)
    if (language) buffer.setLanguage(language)
    buffer.guessSegmentProperties()
    buffer.setFlags(harfBuzz.BufferFlag.REMOVE_DEFAULT_IGNORABLES)
    harfBuzz.shape(
      this.font,
      buffer,
      features && [...features].slice(0, MAXIMUM_FEATURES).map((it) => new harfBuzz.Feature(...it))
    )
    const positions = buffer.getGlyphPositions()
    return buffer.getGlyphInfos().map(({codepoint, cluster, flags}, index) => ({
      id: codepoint,
      start: cluster,
      advance: positions[index].xAdvance / this.units,
      offsetX: positions[index].xOffset / this.units,
      offsetY: positions[index].yOffset / this.units,
      isSafeToBreak: (flags & harfBuzz.GlyphFlag.UNSAFE_TO_BREAK) === 0
    }))
  }
}

/** They are passed on HarfBuzz's stack, which is small. No font has this many. */
const MAXIMUM_FEATURES = 512

export function tagNumber(tag: string): number {
  return [...tag].reduce((number, letter) => number * 256 + letter.charCodeAt(0), 0)
}

function toPath(commands: readonly HarfBuzz.SvgPathCommand[], units: number): Path {
  let [lastX, lastY] = [0, 0]
  return commands.map(({type, values}): Segment => {
    if (type === 'Z') return ['Z']
    const [a, b, c, d, e, f] = values.map((value, index) => (index % 2 === 0 ? value : -value) / units)
    const [fromX, fromY] = [lastX, lastY]
    ;[lastX, lastY] = type === 'C' ? [e, f] : type === 'Q' ? [c, d] : [a, b]
    if (type === 'C') return ['C', a, b, c, d, e, f]
    if (type === 'Q') return ['C', (fromX + 2 * a) / 3, (fromY + 2 * b) / 3, (c + 2 * a) / 3, (d + 2 * b) / 3, c, d]
    return [type === 'M' ? 'M' : 'L', a, b]
  })
}
