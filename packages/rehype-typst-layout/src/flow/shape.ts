import {
  type Auto,
  allSides,
  auto,
  type ContentOf,
  circleElement,
  type ellipseElement,
  type Fraction,
  fontSize,
  outlineOf,
  type Relative,
  type rectElement,
  squareElement
} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import type {Job, JobOf} from '../frame/layouter.js'
import {ellipsePath, Rectangle} from '../frame/rectangle.js'
import {type Region, region} from '../frame/regions.js'
import {outsetArea} from './decorate.js'
import {Inset} from './inset.js'

export interface Sized {
  readonly width?: Relative | Auto | undefined
  readonly height?: Relative | Fraction | Auto | undefined
}

type Filled = Pick<ContentOf<typeof rectElement>['fields'], 'body' | 'inset'>

const DEFAULT_WIDTH = 45
const DEFAULT_HEIGHT = 30
/** The share of an ellipse's size that lies on each side of the largest rectangle within it. */
const ROUND_INSET = 0.5 - Math.SQRT2 / 4

export function layoutRectangle(job: JobOf<typeof rectElement>, room: Region): Frame {
  const {content, styles} = job
  const frame = layoutInside(job, room, content.element === squareElement, 0)
  const fill = content.get('fill', styles)
  const given = content.get('stroke', styles)
  const area = outsetArea(frame, content.get('outset', styles), styles)
  const strokes = given === auto ? allSides(outlineOf(auto, fill)) : given
  const shapes = new Rectangle(area, content.get('radius', styles), strokes, styles).shapes(fill)
  frame.prepend(shapes.map((item) => ({x: area.x, y: area.y, item})))
  return frame
}

export function layoutRound(job: JobOf<typeof ellipseElement>, room: Region): Frame {
  const {content, styles} = job
  const frame = layoutInside(job, room, content.element === circleElement, ROUND_INSET)
  const fill = content.get('fill', styles)
  const stroke = outlineOf(content.get('stroke', styles), fill)?.resolve(fontSize(styles)) ?? null
  if (!fill && !stroke) return frame
  const area = outsetArea(frame, content.get('outset', styles), styles)
  const geometry = {kind: 'path', path: ellipsePath(area)} as const
  frame.prepend([{x: area.x, y: area.y, item: {kind: 'shape', geometry, fill, stroke}}])
  return frame
}

/** The side of a square or circle, if the region fixes it. */
function fixedSide({width, height, expandX, expandY}: Region): number | undefined {
  return expandX && expandY ? Math.min(width, height) : expandX ? width : expandY ? height : undefined
}

/** A frame of the shape's size, with its body if it has one. */
function layoutInside(
  {content, styles, site, layouter}: Job<Filled>,
  room: Region,
  isEven: boolean,
  extraInset: number
): Frame {
  const body = content.get('body', styles)
  if (!body) {
    const [width, height] = [Math.min(DEFAULT_WIDTH, room.width), Math.min(DEFAULT_HEIGHT, room.height)]
    if (!isEven) return new Frame(room.expandX ? room.width : width, room.expandY ? room.height : height)
    const side = fixedSide(room) ?? Math.min(width, height)
    return new Frame(side, side)
  }

  const inset = new Inset(content.get('inset', styles), styles, extraInset)
  let inner = region(inset.innerWidth(room.width), inset.innerHeight(room.height), room.expandX, room.expandY)
  if (isEven) {
    let side = fixedSide(inner)
    if (side === undefined) {
      const natural = layouter.frame(body, styles, site, inner)
      side = Math.min(Math.max(natural.width, natural.height), inner.width, inner.height)
    }
    inner = region(side, side, true)
  }
  const frame = layouter.frame(body, styles, site, inner)
  inset.grow(frame)
  return frame
}
