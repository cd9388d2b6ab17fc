// Chooses the breakpoints at which a paragraph's lines end.
import type {Budget} from 'mdast-typst-eval/internal'
import {fits} from '../frame/regions.js'
import {type Breakpoint, findBreakpoints} from './breakpoints.js'
import {glyphSize} from './glyph.js'
import {insetWidth, LINE_SEPARATOR, type Paragraph} from './items.js'
import {dashAt} from './line-ends.js'
import {type Mark, Ruler} from './ruler.js'

const HYPHENATION_COST = 135
/** The share of its cost that a hyphen costs more for each letter that it is too near an end of its word. */
const NEARNESS_COST = 0.15
const RUNT_COST = 100
const OVERFULL_BADNESS = 1_000_000
const MAXIMUM_RATIO = 10
const TOLERANCE = 1e-6

export function chooseBreaks(paragraph: Paragraph, width: number, budget: Budget): Breakpoint[] {
  if (isOneLine(paragraph, width)) return [{end: paragraph.text.length, kind: 'mandatory', nearness: 0}]
  const points = findBreakpoints(paragraph)
  const optimize = paragraph.config.optimize && Number.isFinite(width)
  return optimize ? breakOptimally(paragraph, points, width, budget) : breakGreedily(paragraph, points, width)
}

const forcedBreak = /[\n-\r\u0085\u2028\u2029]/

/** Most cells, headings and items are short, and need no search for breakpoints. */
function isOneLine({text, items}: Paragraph, width: number): boolean {
  let sum = 0
  for (const item of items) {
    if (item.kind !== 'text') sum += insetWidth(item)
    else for (const glyph of item.glyphs) sum += glyph.advance * glyphSize(glyph, item.setting.size)
    if (!fits(width, sum)) return false
  }
  return !forcedBreak.test(text)
}

/** Each line takes as much as fits. */
function breakGreedily(paragraph: Paragraph, points: readonly Breakpoint[], width: number): Breakpoint[] {
  const ruler = new Ruler(paragraph)
  const chosen: Breakpoint[] = []
  let start = ruler.startMark(0).width
  let fitting: Breakpoint | undefined
  let afterFitting = 0
  for (const point of points) {
    const end = ruler.endMark(point).width
    const after = ruler.startMark(point.end).width
    if (fitting && !fits(width, end - start)) {
      chosen.push(fitting)
      start = afterFitting
    }
    if (point.kind === 'mandatory' || !fits(width, end - start)) {
      chosen.push(point)
      start = after
      fitting = undefined
    } else {
      fitting = point
      afterFitting = after
    }
  }
  return chosen
}

/** For the paragraph's start and each breakpoint: the cheapest way to get there, and the mark of the line after it. */
class Nodes {
  readonly cost: Float64Array
  readonly previous: Uint32Array
  readonly endsInDash: Uint8Array
  private readonly marks: Float64Array

  constructor(count: number) {
    this.cost = new Float64Array(count)
    this.previous = new Uint32Array(count)
    this.endsInDash = new Uint8Array(count)
    this.marks = new Float64Array(4 * count)
  }

  setStart(node: number, mark: Mark): void {
    this.marks[4 * node] = mark.width
    this.marks[4 * node + 1] = mark.stretch
    this.marks[4 * node + 2] = mark.shrink
    this.marks[4 * node + 3] = mark.justifiables
  }

  /** How much of its stretch (above zero) or its shrink (below) the line after a node needs to fill the width. */
  ratio(node: number, end: Mark, width: number, fontSize: number): number {
    const {marks} = this
    const gap = width - (end.width - marks[4 * node])
    if (Math.abs(gap) < TOLERANCE) return 0
    if (gap < 0) return gap / Math.max(0, end.shrink - marks[4 * node + 2])
    const stretch = Math.max(0, end.stretch - marks[4 * node + 1])
    if (gap <= stretch) return gap / stretch
    const extra = (gap - stretch) / Math.max(1, end.justifiables - marks[4 * node + 3])
    return Math.min(MAXIMUM_RATIO, 1 + extra / (fontSize / 2))
  }

  leastCost(from: number, to: number): number {
    let least = this.cost[from]
    for (let node = from + 1; node <= to; node++) least = Math.min(least, this.cost[node])
    return least
  }
}

/** How many breakpoints may pass before the lower bound on costs is brought up to date. */
const BOUND_INTERVAL = 32

/** Minimizes the sum of all lines' costs, in the manner of Knuth and Plass. Node `n + 1` is at breakpoint `n`. */
function breakOptimally(
  paragraph: Paragraph,
  points: readonly Breakpoint[],
  width: number,
  budget: Budget
): Breakpoint[] {
  const {text, config} = paragraph
  const ruler = new Ruler(paragraph)
  const hyphenationCost = HYPHENATION_COST * Math.max(0, config.hyphenationCost)
  const runtCost = RUNT_COST * Math.max(0, config.runtCost)
  const leastRatio = config.justify ? -1 : 0
  const shortensWithLess = !paragraph.items.some(
    (item) => item.start > 1 && item.kind !== 'text' && insetWidth(item) < 0
  )
  const nodes = new Nodes(points.length + 1)
  nodes.setStart(0, ruler.startMark(0))
  let firstActive = 0
  let floor = 0
  let steps = 0
  for (let last = 0; last < points.length; last++) {
    const point = points[last]
    const end = ruler.endMark(point)
    const endsInDash = dashAt(text, point) !== undefined
    const isMandatory = point.kind === 'mandatory'
    const mayStayShort = isMandatory && text[point.end - 1] !== LINE_SEPARATOR
    const ownPenalty = point.kind === 'hyphen' ? hyphenationCost * (1 + NEARNESS_COST * point.nearness) : 0
    if (last % BOUND_INTERVAL === 0) {
      budget.spend((steps + last - firstActive) / 4)
      steps = 0
      floor = nodes.leastCost(firstActive, last)
    }
    let best = last
    let leastCost = Number.POSITIVE_INFINITY
    for (let node = firstActive; node <= last; node++, steps++) {
      const ratio = nodes.ratio(node, end, width, config.fontSize)
      const isOverfull = ratio < leastRatio
      if (isOverfull && node === firstActive) firstActive++
      const badness = isOverfull
        ? OVERFULL_BADNESS
        : mayStayShort && ratio >= 0
          ? 0
          : 100 * Math.abs(ratio * ratio * ratio)
      // Lines that start later are looser still.
      if (ratio > 0 && node > 0 && shortensWithLess && floor + badness * badness > leastCost) break
      let penalty = ownPenalty
      if (isMandatory && node === last) penalty += runtCost
      if (endsInDash && nodes.endsInDash[node] === 1) penalty += hyphenationCost
      const cost = nodes.cost[node] + (1 + badness + penalty) * (1 + badness + penalty)
      if (cost <= leastCost) {
        best = node
        leastCost = cost
      }
    }
    if (isMandatory) firstActive = last + 1
    nodes.cost[last + 1] = leastCost
    nodes.previous[last + 1] = best
    nodes.endsInDash[last + 1] = endsInDash ? 1 : 0
    nodes.setStart(last + 1, ruler.startMark(point.end))
  }
  const chosen: Breakpoint[] = []
  for (let node = points.length; node > 0; node = nodes.previous[node]) chosen.push(points[node - 1])
  return chosen.reverse()
}
