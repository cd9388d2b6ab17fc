import {
  type Alignment,
  type Auto,
  auto,
  type Content,
  fail,
  fontSize,
  type Length,
  type moveElement,
  Ratio,
  resolveLength,
  rotateElement,
  type Size,
  type scaleElement,
  type skewElement
} from 'mdast-typst-eval/internal'
import {sharesOf} from '../frame/alignment.js'
import type {Frame} from '../frame/frame.js'
import type {Job, JobOf} from '../frame/layouter.js'
import {type Region, region, unbounded} from '../frame/regions.js'
import {compose, type Transform, transformPoint, translation} from '../frame/transform.js'

export function layoutMove({content, styles, site, layouter}: JobOf<typeof moveElement>, room: Region): Frame {
  const frame = layouter.frame(content.fields.body, styles, site, room)
  const {ownBaseline} = frame
  const size = fontSize(styles)
  frame.translate(
    content.get('dx', styles).resolve(size, room.width),
    content.get('dy', styles).resolve(size, room.height)
  )
  frame.ownBaseline = ownBaseline
  return frame
}

export function layoutRotate(job: JobOf<typeof rotateElement>, room: Region): Frame {
  const {radians} = job.content.get('angle', job.styles)
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)]
  return layoutTransformed(job, room, [cos, sin, -sin, cos, 0, 0], roomWithin([cos, -sin, sin, cos, 0, 0], room))
}

export function layoutSkew(job: JobOf<typeof skewElement>, room: Region): Frame {
  const {content, styles} = job
  const map: Transform = [
    1,
    Math.tan(content.get('ay', styles).radians),
    Math.tan(content.get('ax', styles).radians),
    1,
    0,
    0
  ]
  return layoutTransformed(job, room, map, roomWithin(map, room))
}

export function layoutScale(job: JobOf<typeof scaleElement>, room: Region): Frame {
  const {content, styles, site, layouter} = job
  const factor = (amount: Ratio | Length | Auto, axis: keyof Size): number | undefined => {
    if (amount === auto) return undefined
    if (amount instanceof Ratio) return amount.value
    const natural = layouter.frame(content.fields.body, styles, site, region(room.width, room.height))
    return resolveLength(amount, styles) / natural[axis] || 0
  }
  const [givenX, givenY] = [factor(content.get('x', styles), 'width'), factor(content.get('y', styles), 'height')]
  const x = givenX ?? givenY ?? fail('`x` and `y` cannot both be `auto`', {span: content.span})
  const y = givenY ?? x
  const within = {width: Math.abs(room.width / x) || 0, height: Math.abs(room.height / y) || 0}
  return layoutTransformed(job, room, [x, 0, 0, y, 0, 0], within)
}

interface Transformed {
  readonly body: Content
  readonly origin?: Alignment | undefined
  readonly reflow?: boolean | undefined
}

/** `within` is the room that the body has before the transform, if the result is to take up its real size. */
function layoutTransformed(job: Job<Transformed>, room: Region, map: Transform, within: Size): Frame {
  const {content, styles, site, layouter} = job
  const layout = (size: Region): Frame => layouter.frame(content.fields.body, styles, site, size)
  const reflows = content.get('reflow', styles)
  const natural = reflows ? layout(region(within.width, within.height)) : undefined
  const frame = layout(natural ? region(natural.width, natural.height, true) : room)

  const origin = sharesOf(styles, content.get('origin', styles))
  const [x, y] = [origin.x * frame.width, origin.y * frame.height]
  const about = compose(translation(x, y), compose(map, translation(-x, -y)))
  frame.transform(about)
  if (!reflows) return frame

  const {left, top, width, height} = bounds(about, frame)
  // A baseline that has been turned or mirrored is none.
  const baseline = content.element !== rotateElement && map[3] > 0 ? frame.ownBaseline : undefined
  frame.translate(-left, -top)
  frame.ownBaseline = baseline === undefined ? undefined : transformPoint(about, frame.width / 2, baseline).y - top
  frame.resize(width, height)
  return frame
}

function roomWithin(map: Transform, room: Size): Size {
  return Number.isFinite(room.width + room.height) ? bounds(map, room) : unbounded
}

function bounds(map: Transform, {width, height}: Size): Size & {left: number; top: number} {
  const corners = [0, width].flatMap((x) => [transformPoint(map, x, 0), transformPoint(map, x, height)])
  const [xs, ys] = [corners.map(({x}) => x || 0), corners.map(({y}) => y || 0)]
  const [left, top] = [Math.min(...xs), Math.min(...ys)]
  return {left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top}
}
