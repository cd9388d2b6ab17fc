import {auto, type Budget, type blockElement, type Content, Relative} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import {type JobOf, multiLayoutElement, singleLayoutElement} from '../frame/layouter.js'
import {EPSILON, type Region, Regions, region} from '../frame/regions.js'
import {fitContainer, innerRegion, resolveSizing} from './container.js'
import {decorateContainer} from './decorate.js'
import {Inset} from './inset.js'

type BlockJob = JobOf<typeof blockElement>

export function layoutWholeBlock(job: BlockJob, room: Region): Frame {
  const {content, styles} = job
  const inset = new Inset(content.get('inset', styles), styles)
  const inner = innerRegion(content.get('width', styles), content.get('height', styles), inset, styles, room)
  const [frame] = layoutBody(job, Regions.one(inner), room)
  fitContainer(frame, inner, inset)
  decorateContainer(frame, content, styles, true)
  return frame
}

export function layoutBreakableBlock(job: BlockJob, regions: Regions): Frame[] {
  const {content, styles, layouter} = job
  const width = content.get('width', styles)
  const height = content.get('height', styles)
  const inset = new Inset(content.get('inset', styles), styles)
  const outer =
    height instanceof Relative
      ? spread(resolveSizing(height, styles, regions.full), regions, layouter.engine.budget)
      : regions.copy()
  outer.width = resolveSizing(width, styles, regions.width)
  const inner = inset.shrink(outer)
  inner.expandX = width !== auto && Number.isFinite(inner.width)
  inner.expandY = height !== auto && Number.isFinite(inner.height)

  const frames = layoutBody(job, inner, regions)
  // An empty first piece only marks where the block began: it gets no fill or stroke.
  const startsEmpty = frames[0].isEmpty && frames.some((frame) => !frame.isEmpty)
  for (const [index, frame] of frames.entries()) {
    fitContainer(frame, region(inner.width, inner.heightAt(index) ?? frame.height, inner.expandX, inner.expandY), inset)
    decorateContainer(frame, content, styles, index > 0 || !startsEmpty)
  }
  return frames
}

function layoutBody(job: BlockJob, inner: Regions, outer: Region): Frame[] {
  const body = job.content.get('body', job.styles)
  if (!body) return Array.from({length: inner.expandY ? inner.backlog.length + 1 : 1}, () => new Frame(0, 0, true))
  if (body.is(singleLayoutElement)) {
    const {content, layout} = body.fields
    return [layout({...job, content}, region(inner.width, inner.full, inner.expandX, inner.expandY))]
  }
  if (!body.is(multiLayoutElement)) return layoutContent(job, body, inner)
  // Grids, stacks and the like fill their container if it asks them to.
  const regions = inner.copy()
  regions.expandX ||= outer.expandX && Number.isFinite(inner.width)
  regions.expandY ||= outer.expandY && Number.isFinite(inner.height)
  return body.fields.layout({...job, content: body.fields.content}, regions)
}

function layoutContent({styles, site, layouter}: BlockJob, body: Content, inner: Regions): Frame[] {
  let frames = layouter.fragment(body, styles, site, inner)
  const widest = frames.reduce((most, frame) => Math.max(most, frame.width), frames[0].width)
  if (!inner.expandX && frames.some((frame) => widest - frame.width > EPSILON)) {
    // The pieces of one block have one width.
    const regions = inner.copy()
    regions.width = widest
    regions.expandX = true
    frames = layouter.fragment(body, styles, site, regions)
  }
  for (const frame of frames) frame.hard = true
  return frames
}

/** The regions that a fixed height takes up. What finds no room overflows the last of them. */
function spread(total: number, given: Regions, budget: Budget): Regions {
  const regions = given.copy()
  const heights: number[] = []
  let remaining = total
  while (remaining > 0 && Number.isFinite(remaining)) {
    const part = Math.min(Math.max(regions.height, 0), remaining)
    heights.push(part)
    remaining -= part
    if (remaining < EPSILON || !regions.mayBreak || (!regions.mayProgress && part < EPSILON)) break
    if (heights.length >= budget.limits.pages) budget.exceed('pages', 'the document has too many pages')
    regions.next()
  }
  heights.push((heights.pop() ?? 0) + remaining)
  return new Regions(given.width, heights[0], false, false, total, heights.slice(1))
}
