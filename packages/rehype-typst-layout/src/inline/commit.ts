// Justifies and aligns a line, and makes its frame.
import {Frame} from '../frame/frame.js'
import type {Placed} from '../frame/items.js'
import type {Layouter} from '../frame/layouter.js'
import {styleFrame} from './collect.js'
import {glyphSize} from './glyph.js'
import type {InlineItem, Paragraph, ShapedText} from './items.js'
import {type Line, textAtEnd} from './line.js'
import {type Justification, placeText, textWidth} from './runs.js'
import {edgeHeight} from './setting.js'

/** The share of its width by which a character hangs into the margin. */
const overhangs = new Map(
  Object.entries({'–': 0.2, '—': 0.2, '-': 0.55, '.': 0.8, ',': 0.8, ':': 0.3, ';': 0.3, '،': 0.4, '۔': 0.4}).map(
    ([character, share]) => [character.charCodeAt(0), share]
  )
)

/** `width` is the paragraph's, and `fullHeight` that of its region. */
export function commitLine(
  paragraph: Paragraph,
  line: Line,
  width: number,
  fullHeight: number,
  layouter: Layouter
): Frame {
  const {config} = paragraph
  const leftOverhang = overhang(line, 0)
  const natural = width - line.measures.width - config.hangingIndent + leftOverhang + overhang(line, -1)
  const {justification, remaining} = justify(line, natural)

  const offsets = new Map<InlineItem, number>()
  const boxes = new Map<InlineItem, Frame>()
  let x = (config.rightToLeft ? 0 : config.hangingIndent) - leftOverhang
  if (line.shares === 0 && config.alignment !== 0) x += config.alignment * remaining
  let top = 0
  let bottom = 0
  for (const item of line.visual) {
    offsets.set(item, x)
    let frame = item.kind === 'frame' ? item.frame : undefined
    if (item.kind === 'text') {
      top = Math.max(top, textEdge(item, 'top'))
      bottom = Math.max(bottom, textEdge(item, 'bottom'))
      x += textWidth(item, justification)
    } else if (item.kind === 'space') {
      x += item.amount
    } else if (item.kind === 'fraction') {
      const share = (item.share / line.shares) * remaining
      const amount = Number.isFinite(share) ? Math.max(0, share) : 0
      if (item.box) {
        const {content, styles, site} = item.box
        frame = styleFrame(layouter.box(content, styles, site, {width: amount, height: fullHeight}), styles, layouter)
      } else {
        x += amount
      }
    }
    if (frame) {
      boxes.set(item, frame)
      top = Math.max(top, frame.baseline)
      bottom = Math.max(bottom, frame.descent)
      x += frame.width
    }
  }

  const output = new Frame(width, top + bottom)
  const behind: Placed[] = []
  output.baseline = top
  for (const item of line.items) {
    const left = offsets.get(item) ?? 0
    const box = boxes.get(item)
    if (box) output.pushFrame(left, top - box.baseline, box)
    else if (item.kind === 'tag') output.pushTag(left, top, item.tag)
    else if (item.kind === 'text' && !item.setting.hidden) {
      placeText(paragraph.text, item, {x: left, y: top, justification, lineEnd: line.end, output, behind})
    }
  }
  if (behind.length > 0) output.prepend(behind)
  return output
}

/** How far the line may reach into the margin at its left (0) or its right (-1). Only a text's end hangs over. */
function overhang({visual}: Line, side: 0 | -1): number {
  const item = textAtEnd(visual, side)
  const glyph = item?.glyphs.at(-1)
  if (!item || !glyph || !item.setting.overhang || item.rightToLeft !== (side === 0)) return 0
  const share = overhangs.get(glyph.character)
  if (!share || (visual.length === 1 && item.glyphs.length === 1)) return 0
  return share * glyph.advance * glyphSize(glyph, item.setting.size)
}

/** Use up the free room, or make up for the lack of it. Even a ragged line shrinks if it is too long. */
function justify({measures, shares, justify}: Line, free: number): {justification: Justification; remaining: number} {
  const {stretch, shrink, justifiables} = measures
  if (free < 0 && shrink > 0) {
    return {justification: {ratio: Math.max(-1, free / shrink), extra: 0}, remaining: Math.min(0, free + shrink)}
  }
  if (!justify || shares !== 0) return {justification: {ratio: 0, extra: 0}, remaining: free}
  const ratio = stretch > 0 ? Math.min(1, free / stretch) : 0
  const left = stretch > 0 ? Math.max(0, free - stretch) : free
  const extra = justifiables > 0 && left > 0 ? left / justifiables : 0
  return {justification: {ratio, extra}, remaining: extra > 0 ? 0 : left}
}

/** How far text reaches above or below the baseline. */
function textEdge({glyphs, setting}: ShapedText, side: 'top' | 'bottom'): number {
  const edge = side === 'top' ? setting.topEdge : setting.bottomEdge
  if (edge === 'baseline') return 0
  const sign = side === 'top' ? 1 : -1
  if (glyphs.length === 0) {
    const font = setting.firstFont
    return font ? sign * edgeHeight(edge, font, setting.size, () => 0) : 0
  }
  let reach = 0
  for (let index = 0; index < glyphs.length; index++) {
    const {font, id} = glyphs[index]
    if (index > 0 && font === glyphs[index - 1].font && edge !== 'bounds') continue
    reach = Math.max(reach, sign * edgeHeight(edge, font, setting.size, () => font.bounds(id)[side]))
  }
  return reach
}
