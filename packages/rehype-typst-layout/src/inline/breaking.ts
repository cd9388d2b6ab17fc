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

/** The cheapest way to end a line at a breakpoint. */
interface Node {
  readonly point: Breakpoint | undefined
  readonly previous: Node | undefined
  readonly cost: number
  /** Where the next line starts. */
  readonly start: Mark
  readonly endsInDash: boolean
}

/** Minimizes the sum of all lines' costs, in the manner of Knuth and Plass. */
function breakOptimally(paragraph: Paragraph, points: readonly Breakpoint[], width: number, budget: Budget): Breakpoint[] {
  const {text, config} = paragraph
  const ruler = new Ruler(paragraph)
  const hyphenationCost = HYPHENATION_COST * Math.max(0, config.hyphenationCost)
  const runtCost = RUNT_COST * Math.max(0, config.runtCost)
  const leastRatio = config.justify ? -1 : 0
  const nodes: Node[] = [{point: undefined, previous: undefined, cost: 0, start: ruler.startMark(0), endsInDash: false}]
  let firstActive = 0
  for (const point of points) {
    const end = ruler.endMark(point)
    const endsInDash = dashAt(text, point) !== undefined
    const isMandatory = point.kind === 'mandatory'
    const mayStayShort = isMandatory && text[point.end - 1] !== LINE_SEPARATOR
    const ownPenalty = point.kind === 'hyphen' ? hyphenationCost * (1 + NEARNESS_COST * point.nearness) : 0
    let best: Node | undefined
    let leastCost = Number.POSITIVE_INFINITY
    budget.spend((nodes.length - firstActive) >> 2)
    for (let index = firstActive; index < nodes.length; index++) {
      const node = nodes[index]
      const ratio = adjustmentRatio(node.start, end, width, config.fontSize)
      const isOverfull = ratio < leastRatio
      if (isOverfull && index === firstActive) firstActive++
      const badness = isOverfull ? OVERFULL_BADNESS : mayStayShort && ratio >= 0 ? 0 : 100 * Math.abs(ratio * ratio * ratio)
      let penalty = ownPenalty
      if (isMandatory && index === nodes.length - 1) penalty += runtCost
      if (endsInDash && node.endsInDash) penalty += hyphenationCost
      const cost = node.cost + (1 + badness + penalty) * (1 + badness + penalty)
      if (cost <= leastCost || !best) {
        best = node
        leastCost = cost
      }
    }
    if (isMandatory) firstActive = nodes.length
    nodes.push({point, previous: best, cost: leastCost, start: ruler.startMark(point.end), endsInDash})
  }
  const chosen: Breakpoint[] = []
  for (let node = nodes.at(-1); node?.point; node = node.previous) chosen.push(node.point)
  return chosen.reverse()
}

/** How much of its stretch (above zero) or shrink (below) a line needs to fill the width. */
function adjustmentRatio(start: Mark, end: Mark, width: number, fontSize: number): number {
  const gap = width - (end.width - start.width)
  if (Math.abs(gap) < TOLERANCE) return 0
  if (gap < 0) return gap / Math.max(0, end.shrink - start.shrink)
  const stretch = Math.max(0, end.stretch - start.stretch)
  if (gap <= stretch) return gap / stretch
  const extra = (gap - stretch) / Math.max(1, end.justifiables - start.justifiables)
  return Math.min(MAXIMUM_RATIO, 1 + extra / (fontSize / 2))
}
