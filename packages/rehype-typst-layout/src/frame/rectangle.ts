// Rectangles with round corners and a stroke for each side, and ellipses.
import {
  type Corners,
  fontSize,
  mapSides,
  type Paint,
  type Relative,
  type SideStrokes,
  type Sides,
  type Size,
  type StyleChain
} from 'mdast-typst-eval/internal'
import type {FixedStroke, Path, Segment, ShapeItem} from './items.js'

/** An arc of a corner, from the centre of its ellipse. */
interface Arc {
  readonly x: number
  readonly y: number
  readonly radiusX: number
  readonly radiusY: number
}

// Clockwise. Side n runs from corner n to corner n + 1, and corner n spans the eighths of a turn 2n + 4 to 2n + 6.
const cornerNames = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'] as const
const sideNames = ['top', 'right', 'bottom', 'left'] as const
const EIGHTH = Math.PI / 4

/** Add the part of an arc between two eighths of a turn. */
function addArc(path: Segment[], {x, y, radiusX, radiusY}: Arc, from: number, to: number): void {
  const along = (eighths: number, tangent: number): [number, number] => {
    const [cos, sin] = [Math.cos(eighths * EIGHTH), Math.sin(eighths * EIGHTH)]
    return [x + radiusX * (cos - tangent * sin), y + radiusY * (sin + tangent * cos)]
  }
  path.push([path.length === 0 ? 'M' : 'L', ...along(from, 0)])
  if (radiusX === 0 && radiusY === 0) return
  const handle = (4 / 3) * Math.tan(((to - from) * EIGHTH) / 4)
  path.push(['C', ...along(from, handle), ...along(to, -handle), ...along(to, 0)])
}

function closed(arcs: readonly Arc[]): Path {
  const path: Segment[] = []
  for (const [index, arc] of arcs.entries()) addArc(path, arc, 2 * index + 4, 2 * index + 6)
  return [...path, ['Z']]
}

/** From the middle of one corner to the middle of a later one, or backwards. */
function addSides(path: Segment[], arcs: readonly Arc[], first: number, last: number): void {
  const step = Math.sign(last - first)
  for (let index = first; index !== last + step; index += step) {
    const middle = 2 * index + 5
    addArc(path, arcs[index % 4], index === first ? middle : middle - step, index === last ? middle : middle + step)
  }
}

export function ellipsePath({width, height}: Size): Path {
  return closed(cornerNames.map(() => ({x: width / 2, y: height / 2, radiusX: width / 2, radiusY: height / 2})))
}

function sameStroke(left: FixedStroke | null, right: FixedStroke | null): boolean {
  if (!left || !right) return left === right
  const rest = ({paint: _, ...parts}: FixedStroke): string => JSON.stringify(parts)
  return left.paint.equals(right.paint) && rest(left) === rest(right)
}

/** Its edges are the middles of its strokes, and its radii are those of the strokes' outsides. */
export class Rectangle {
  private readonly strokes: Sides<FixedStroke | null>
  private readonly halves: Sides<number>
  private readonly radii: readonly number[]

  constructor(
    private readonly size: Size,
    radius: Corners<Relative | undefined>,
    strokes: SideStrokes,
    styles: StyleChain
  ) {
    const em = fontSize(styles)
    this.strokes = mapSides(strokes, (stroke) => stroke?.resolve(em) ?? null)
    this.halves = mapSides(this.strokes, (stroke) => (stroke?.thickness ?? 0) / 2)
    const largest = Math.min(Math.abs(size.width), Math.abs(size.height)) / 2 + Math.min(...Object.values(this.halves))
    this.radii = cornerNames.map((name) => Math.max(0, Math.min(radius[name]?.resolve(em, 2 * largest) ?? 0, largest)))
  }

  /** What lies within the strokes. */
  get inside(): Path {
    return closed(this.contour(-1))
  }

  shapes(fill: Paint | null): ShapeItem[] {
    const strokes = sideNames.map((side) => this.strokes[side])
    const middle = this.contour(0)
    const isRound = middle.some((arc) => arc.radiusX > 0)
    const {width, height} = this.size
    const geometry: ShapeItem['geometry'] = isRound
      ? {kind: 'path', path: closed(middle)}
      : {kind: 'rect', width, height}
    const changes = [0, 1, 2, 3].filter((corner) => !sameStroke(strokes[(corner + 3) % 4], strokes[corner]))
    if (changes.length === 0) return fill || strokes[0] ? [{kind: 'shape', geometry, fill, stroke: strokes[0]}] : []

    const shapes: ShapeItem[] = fill ? [{kind: 'shape', geometry, fill, stroke: null}] : []
    for (const [index, first] of changes.entries()) {
      const last = changes[index + 1] ?? changes[0] + 4
      const stroke = strokes[first]
      if (!stroke) continue
      const path: Segment[] = []
      // A stroke is an area where it meets another at a corner's diagonal, or is too thick to follow a corner's curve.
      const isTight = (corner: number): boolean => this.radii[corner] > 0 && this.radii[corner] < stroke.thickness
      const meets = strokes[(first + 3) % 4] || strokes[last % 4]
      const isArea = !stroke.dash?.array.length && (meets || isTight(first) || isTight(last % 4))
      addSides(path, isArea ? this.contour(1) : middle, first, last)
      if (isArea) addSides(path, this.contour(-1), last, first)
      const looks = isArea ? {fill: stroke.paint, stroke: null} : {fill: null, stroke}
      shapes.push({kind: 'shape', geometry: {kind: 'path', path}, ...looks})
    }
    return shapes
  }

  /** The corners of the strokes' outside (1), middle (0) or inside (−1). */
  private contour(outwards: 1 | 0 | -1): Arc[] {
    const {halves, size} = this
    return this.radii.map((outer, corner) => {
      const [isLeft, isTop] = [corner === 0 || corner === 3, corner < 2]
      const [halfX, halfY] = [isLeft ? halves.left : halves.right, isTop ? halves.top : halves.bottom]
      const shrunk = (half: number): number =>
        Math.max(0, outer - (outwards === 0 ? Math.min(halfX, halfY) : (1 - outwards) * half))
      const [radiusX, radiusY] = shrunk(halfX) > 0 && shrunk(halfY) > 0 ? [shrunk(halfX), shrunk(halfY)] : [0, 0]
      const [insetX, insetY] = [radiusX - outwards * halfX, radiusY - outwards * halfY]
      // A negative size reaches to the left or upwards.
      const x = isLeft ? Math.min(0, size.width) + insetX : Math.max(0, size.width) - insetX
      const y = isTop ? Math.min(0, size.height) + insetY : Math.max(0, size.height) - insetY
      return {x, y, radiusX, radiusY}
    })
  }
}

export function movePath(path: Path, dx: number, dy: number): Path {
  return path.map((step) => {
    if (step[0] === 'Z') return step
    if (step[0] !== 'C') return [step[0], step[1] + dx, step[2] + dy]
    return ['C', step[1] + dx, step[2] + dy, step[3] + dx, step[4] + dy, step[5] + dx, step[6] + dy]
  })
}
