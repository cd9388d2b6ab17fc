import type {Path, Segment} from '../frame/items.js'
import type {Glyph} from './glyph.js'

export interface PlacedGlyph {
  readonly glyph: Pick<Glyph, 'font' | 'id' | 'offsetX' | 'offsetY'>
  readonly x: number
}

/** The contours of some glyphs, in points, with the baseline at zero. */
export function outlineOf(glyphs: readonly PlacedGlyph[], size: number): Path {
  return glyphs.flatMap(({glyph, x}) => {
    const toX = (value: number): number => x + (value + glyph.offsetX) * size
    const toY = (value: number): number => (value - glyph.offsetY) * size
    return glyph.font.outline(glyph.id).map((step): Segment => {
      if (step[0] === 'Z') return step
      if (step[0] !== 'C') return [step[0], toX(step[1]), toY(step[2])]
      return ['C', toX(step[1]), toY(step[2]), toX(step[3]), toY(step[4]), toX(step[5]), toY(step[6])]
    })
  })
}

/** A curve is cut into this many straight lines. */
const CURVE_STEPS = 8

/** Each x at which a path crosses a horizontal line. */
export function crossings(path: Path, height: number): number[] {
  const found: number[] = []
  let [x, y, startX, startY] = [0, 0, 0, 0]
  const lineTo = (toX: number, toY: number): void => {
    if (y < height !== toY < height) found.push(x + ((toX - x) * (height - y)) / (toY - y))
    x = toX
    y = toY
  }
  for (const step of path) {
    if (step[0] === 'M') [x, y, startX, startY] = [step[1], step[2], step[1], step[2]]
    else if (step[0] === 'Z') lineTo(startX, startY)
    else if (step[0] !== 'C') lineTo(step[1], step[2])
    else {
      const [fromX, fromY] = [x, y]
      for (let index = 1; index <= CURVE_STEPS; index++) {
        const t = index / CURVE_STEPS
        lineTo(cubic(fromX, step[1], step[3], step[5], t), cubic(fromY, step[2], step[4], step[6], t))
      }
    }
  }
  return found
}

export function cubic(start: number, first: number, second: number, end: number, t: number): number {
  const s = 1 - t
  return s * s * s * start + 3 * s * t * (s * first + t * second) + t * t * t * end
}
