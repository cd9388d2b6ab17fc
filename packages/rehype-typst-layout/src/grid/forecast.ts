// How much an `auto` row must grow for cells that go on below it through gutters. The more it grows, the sooner a region
// ends, and a gutter at the end of a region is dropped. So the rows below are tried out until the amount holds.
import {Relative} from 'mdast-typst-eval/internal'
import {fits, type Regions} from '../frame/regions.js'
import type {Progress} from './progress.js'
import {total} from './tracks.js'

const ATTEMPTS = 5

interface Forecast {
  readonly y: number
  /** The track after the last one that the cells span. */
  readonly end: number
  readonly unbreakableRows: number
  readonly above: readonly number[]
  /** The heights of the unbreakable rows that start at a row. */
  groupAt(y: number, full: number): number[]
}

/** Make each height at least the size in the same region. */
export function raiseTo(heights: number[], sizes: readonly number[]): void {
  for (const [index, size] of sizes.entries()) heights[index] = Math.max(heights[index] ?? size, size)
}

export function shortenFromEnd(sizes: number[], amount: number): void {
  let left = amount
  while (left > 0 && sizes.length > 0 && sizes[sizes.length - 1] <= left) left -= sizes.pop() ?? 0
  if (left > 0 && sizes.length > 0) sizes[sizes.length - 1] -= left
}

function nextRegion(regions: Regions, progress: Progress): void {
  progress.budget.spend(20)
  regions.next()
  regions.height -= progress.repeatedHeight
}

/** What the rows below will cover, as far as it is `needed`. */
function coveredBelow(progress: Progress, start: Regions, forecast: Forecast, needed: number): number {
  const {tracks, repeatedHeight} = progress
  const regions = start.copy()
  let {unbreakableRows} = forecast
  let covered = 0
  let lastGutter = 0
  const moveToFit = (height: number): boolean => {
    let moved = false
    // Every region after the backlog is the same, so one of them is enough to try.
    for (let tries = regions.backlog.length + 1; tries > 0 && !fits(regions.height, height); tries--) {
      const {backlog, last} = regions
      if (backlog.length === 0 && (last === undefined || regions.height + repeatedHeight === last)) break
      covered -= lastGutter
      lastGutter = 0
      nextRegion(regions, progress)
      moved = true
    }
    return moved
  }
  for (let y = forecast.y + 1; y < forecast.end && !fits(covered, needed); y++) {
    const track = tracks.rows[y]
    const isGutter = tracks.isGutter(y)
    if (unbreakableRows === 0) {
      const group = forecast.groupAt(y, regions.full)
      moveToFit(total(group))
      unbreakableRows = group.length
    }
    if (track instanceof Relative) {
      const height = tracks.fixedSize(track, regions.full)
      covered += height
      if (isGutter) lastGutter = height
      const moved = unbreakableRows === 0 && moveToFit(height)
      if (!moved || !isGutter) regions.height -= height
    }
    if (!isGutter) lastGutter = 0
    unbreakableRows = Math.max(0, unbreakableRows - 1)
  }
  return covered
}

/** How much of `wanted` the row itself must give, or nothing if the attempts do not settle. */
function growth(progress: Progress, regions: Regions, forecast: Forecast, wanted: number): number | undefined {
  let amount = 0
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const covered = coveredBelow(progress, regions, forecast, wanted - amount)
    if (fits(covered + amount, wanted)) return amount
    let extra = wanted - covered - amount
    amount += extra
    const hasRoomLater = (): boolean => regions.backlog.length > 0 || (regions.last ?? 0) > progress.repeatedHeight
    while (extra > 0 && regions.height < extra && hasRoomLater()) {
      extra -= Math.max(0, regions.height)
      nextRegion(regions, progress)
    }
    regions.height -= extra
  }
  return undefined
}

/** The row's heights: those that its other cells need, grown for the sizes that each of these cells lacks. */
export function growForRowspans(
  progress: Progress,
  certain: readonly number[],
  uncertain: readonly (readonly number[])[],
  forecast: Forecast
): number[] {
  const {tracks} = progress
  const heights = [...certain]
  for (const sizes of uncertain) raiseTo(heights, sizes)
  const least = certain.at(-1)
  if (heights.length === certain.length && heights.at(-1) === least) return heights

  // The row fills all regions before the last that it is sure to reach.
  const open = heights.splice(Math.max(0, certain.length - 1))
  const regions = progress.regions.copy()
  regions.height -= total(forecast.above)
  for (const _ of heights) nextRegion(regions, progress)
  regions.height -= least ?? 0
  const wanted = total(open) - (least ?? 0)
  const amount = growth(progress, regions, forecast, wanted)
  if (amount === undefined) {
    const below = tracks.rows.slice(forecast.y + 1, forecast.end).filter((_, index) => index % 2 === 1)
    shortenFromEnd(open, total(below.map((track) => tracks.fixedSize(track, progress.regions.full))))
  } else {
    shortenFromEnd(open, wanted - amount)
    if (least !== undefined) raiseTo(open, [least])
  }
  return [...heights, ...open]
}
