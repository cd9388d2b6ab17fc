// What has gone into one region so far, and how it is set there.
import type {Tag} from 'mdast-typst-eval/internal'
import type {Shares} from '../frame/alignment.js'
import {Frame} from '../frame/frame.js'
import {type Region, region} from '../frame/regions.js'
import {offset, type Placement, pushPlaced, type WholeBlock} from './children.js'

export type Entry =
  | {readonly kind: 'tag'; readonly tag: Tag}
  | {readonly kind: 'gap'; readonly amount: number; readonly weakness: number}
  | {readonly kind: 'spring'; readonly amount: number; readonly weakness: number}
  | {readonly kind: 'stretched'; readonly amount: number; readonly block: WholeBlock}
  | {readonly kind: 'frame'; readonly frame: Frame; readonly align: Shares}
  | {readonly kind: 'placed'; readonly frame: Frame; readonly placement: Placement}

/** Whether an entry shows nothing, and so may move on with the content after it. */
export function isInvisible(entry: Entry): boolean {
  if (entry.kind !== 'frame') return entry.kind === 'tag' || entry.kind === 'placed'
  return entry.frame.width === 0 && entry.frame.height === 0 && entry.frame.isBlank
}

/** Give the springs the room that is left, and align everything. `minWidth` is that of the floats and footnotes. */
export function setColumn(entries: readonly Entry[], room: Region, minWidth: number): Frame {
  let [width, height, fractions] = [minWidth, 0, 0]
  for (const entry of entries) {
    if (entry.kind === 'gap') height += entry.amount
    else if (entry.kind === 'spring' || entry.kind === 'stretched') fractions += entry.amount
    else if (entry.kind === 'frame') {
      height += entry.frame.height
      width = Math.max(width, entry.frame.width)
    }
  }

  const stretches = fractions > 0 && Number.isFinite(room.height)
  const perFraction = stretches ? Math.max(0, room.height - height) / fractions : 0
  if (stretches) height = room.height
  const stretched: Frame[] = []
  for (const entry of entries) {
    if (entry.kind !== 'stretched') continue
    const frame = entry.block.layout(region(room.width, entry.amount * perFraction, room.expandX, room.expandY))
    width = Math.max(width, frame.width)
    stretched.push(frame)
  }

  const output = new Frame(
    room.expandX ? room.width : Math.min(width, room.width),
    room.expandY ? room.height : Math.min(height, room.height)
  )
  const free = output.height - height
  // Content keeps its order: once something is aligned further down, all that follows is too.
  let share = 0
  let cursor = 0
  let stretchedCount = 0
  let isFirst = true
  for (const entry of entries) {
    if (entry.kind === 'frame') share = Math.max(share, entry.align.y)
    const y = cursor + offset(share, free)
    if (entry.kind === 'frame') {
      const {frame} = entry
      if (isFirst && frame.ownBaseline !== undefined) output.baseline = y + frame.ownBaseline
      isFirst = false
      output.pushFrame(offset(entry.align.x, output.width - frame.width), y, frame)
      cursor += frame.height
    } else if (entry.kind === 'gap') cursor += entry.amount
    else if (entry.kind === 'tag') output.pushTag(0, y, entry.tag)
    else if (entry.kind === 'placed') {
      const {placement, frame} = entry
      const {alignY} = placement
      pushPlaced(output, placement, frame, alignY === undefined ? y : offset(alignY, output.height - frame.height))
    } else {
      if (entry.kind === 'stretched') {
        const frame = stretched[stretchedCount++]
        output.pushFrame(offset(entry.block.align.x, output.width - frame.width), cursor, frame)
      }
      cursor += Math.max(0, entry.amount * perFraction)
    }
  }
  return output
}
