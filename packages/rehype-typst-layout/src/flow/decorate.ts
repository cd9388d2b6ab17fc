import type {blockElement, Content, ContentOf, Relative, Sides, Size, StyleChain} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import {movePath, Rectangle} from '../frame/rectangle.js'
import {Inset} from './inset.js'

type Looks = Pick<ContentOf<typeof blockElement>['fields'], 'fill' | 'stroke' | 'radius' | 'outset' | 'clip'>

/** The area that a frame's fill covers, from the frame's top left. */
export function outsetArea(
  frame: Frame,
  outset: Sides<Relative | undefined>,
  styles: StyleChain
): Size & {x: number; y: number} {
  const {left, top, right, bottom} = new Inset(outset, styles).resolve(frame)
  return {x: -left, y: -top, width: left + frame.width + right, height: top + frame.height + bottom}
}

/** Clip a box or block and, if `draws`, put its fill and strokes beneath its contents. */
export function decorateContainer(frame: Frame, container: Content<Looks>, styles: StyleChain, draws: boolean): void {
  const [fill, strokes, clips] = [
    container.get('fill', styles),
    container.get('stroke', styles),
    container.get('clip', styles)
  ]
  if (!(fill || clips || strokes.left || strokes.top || strokes.right || strokes.bottom)) return
  const area = outsetArea(frame, container.get('outset', styles), styles)
  const rectangle = new Rectangle(area, container.get('radius', styles), strokes, styles)
  if (clips) frame.clip(movePath(rectangle.inside, area.x, area.y))
  if (draws) frame.prepend(rectangle.shapes(fill).map((item) => ({x: area.x, y: area.y, item})))
}
