import {fail, type repeatElement, resolveLength} from 'mdast-typst-eval/internal'
import {sharesOf} from '../frame/alignment.js'
import {Frame} from '../frame/frame.js'
import type {JobOf} from '../frame/layouter.js'
import {EPSILON, type Region, region} from '../frame/regions.js'

/** Typst draws no more copies than this. */
const MOST_COPIES = 1000
const STEPS_PER_ITEM = 40

export function layoutRepeat({content, styles, site, layouter}: JobOf<typeof repeatElement>, room: Region): Frame {
  const piece = layouter.frame(content.fields.body, styles, site, region(room.width, room.height))
  if (!Number.isFinite(room.width + piece.height)) {
    fail('`repeat` has no width to fill here', {span: content.span, hints: ['put it in a box with a `width`']})
  }
  const frame = new Frame(room.width, piece.height)
  frame.ownBaseline = piece.ownBaseline
  frame.role = {tagName: 'span', properties: {ariaHidden: 'true'}}
  if (piece.width <= 0) return frame

  const gap = resolveLength(content.get('gap', styles), styles)
  const count = Math.floor((room.width + gap + EPSILON) / (piece.width + gap))
  const left = room.width + gap - count * (piece.width + gap) || 0
  const spreads = content.get('justify', styles) && count > 1
  const start = spreads ? 0 : sharesOf(styles).x * left
  const step = piece.width + gap + (spreads ? left / (count - 1) : 0)
  const copies = Math.max(0, Math.min(count, MOST_COPIES))
  // The copies share one frame, but each is painted.
  layouter.engine.budget.spend(STEPS_PER_ITEM * copies * (1 + countItems(piece)))
  for (let index = 0; index < copies; index++) frame.pushFrame(start + index * step, 0, piece)
  return frame
}

function countItems({items}: Frame): number {
  return items.reduce((sum, {item}) => sum + 1 + (item.kind === 'group' ? countItems(item.frame) : 0), 0)
}
