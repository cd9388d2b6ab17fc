import type {Footnote, Tag} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import {Regions} from '../frame/regions.js'
import type {BreakableBlock, Child, Placement} from './children.js'

/** A block that has begun in earlier regions. */
export interface Spill {
  readonly block: BreakableBlock
  readonly full: number
  /** The room that it had in each of those regions. */
  readonly heights: readonly number[]
  /** How long the longest backlog was that it has been laid out with. */
  readonly backlogLength: number
}

/** How far a flow has come. Its parts are replaced and never changed, so a checkpoint is a shallow copy. */
export interface Work {
  /** The index of the next child. */
  next: number
  spill: Spill | undefined
  /** Floats and footnotes that wait for room. */
  floats: readonly Placement[]
  footnotes: readonly Footnote[]
  /** The remaining pieces of a footnote that was split. */
  footnoteSpill: readonly Frame[]
  /** Tags wait for the next frame, so that they end up in the same region. */
  tags: TagList | undefined
}

/** Newest first. */
export interface TagList {
  readonly tag: Tag
  readonly earlier: TagList | undefined
}

export function tagsInOrder(list: TagList | undefined): Tag[] {
  const tags: Tag[] = []
  for (let link = list; link; link = link.earlier) tags.push(link.tag)
  return tags.reverse()
}

export function startWork(): Work {
  return {next: 0, spill: undefined, floats: [], footnotes: [], footnoteSpill: [], tags: undefined}
}

export function isDone(work: Work, children: readonly Child[]): boolean {
  const waiting = work.floats.length + work.footnotes.length + work.footnoteSpill.length
  return work.next >= children.length && !work.spill && waiting === 0
}

/**
 * The next piece of a block. Floats and footnotes may have changed the regions since it began, so it is laid out
 * again with the room that it really had, followed by the room that it has now.
 */
export function resume(spill: Spill, regions: Regions): {frame: Frame | undefined; rest: Spill | undefined} {
  const heights = [...spill.heights, regions.height]
  const backlog = [...heights.slice(1), ...regions.backlog]
  // Without the heights that would repeat anyway, the regions stay the same and the last layout is reused.
  while (backlog.length > spill.backlogLength && backlog.at(-1) === regions.last) backlog.pop()
  const {width, expandX, expandY, last} = regions
  const frames = spill.block.layout(new Regions(width, heights[0], expandX, expandY, spill.full, backlog, last))
  const backlogLength = Math.max(spill.backlogLength, backlog.length)
  return {
    frame: frames[heights.length - 1],
    rest: frames.length > heights.length ? {...spill, heights, backlogLength} : undefined
  }
}

/** Why the filling of a region ends before the content does. */
export type Stop =
  /** Nothing more fits. */
  | 'full'
  /** A column break. */
  | 'forced'
  /** A float or footnote has taken room from the column or page, which must be filled again. */
  | 'redo-column'
  | 'redo-page'
