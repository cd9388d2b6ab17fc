// Cuts one line out of a paragraph.
import {unitSizes} from 'mdast-typst-eval/internal'
import type {TextItem} from '../frame/text-item.js'
import {visualOrder} from './bidi.js'
import type {Breakpoint} from './breakpoints.js'
import {atLineStart, isCjkPunctuation, isIdeographic} from './cjk.js'
import {glyphIndexAt, glyphSize} from './glyph.js'
import {type InlineItem, insetWidth, itemIndexAt, LINE_SEPARATOR, type Paragraph, type ShapedText} from './items.js'
import {dashAt, lastInLine, repeatedHyphenAt, trimmedEnd} from './line-ends.js'
import {isSafeToCut, Mark} from './ruler.js'
import {shapeHyphen, shapeText} from './shape.js'

export interface Line {
  /** In the order of the text, and from left to right. */
  readonly items: readonly InlineItem[]
  readonly visual: readonly InlineItem[]
  readonly measures: Mark
  /** The sum of its fractional spaces. */
  readonly shares: number
  readonly justify: boolean
  readonly end: TextItem['lineEnd']
}

export function cutLine(paragraph: Paragraph, start: number, point: Breakpoint): Line {
  const {text, config, levels} = paragraph
  const trimmed = trimmedEnd(text, start, point)
  const items = itemsInLine(paragraph, start, point, trimmed)
  const repeated = repeatedHyphenAt(paragraph, start)
  const opening = repeated && shapeHyphen(repeated, start)
  if (opening) items.unshift(opening)
  const lastText = textAtEnd(items, -1)
  const closing = lastText && start < point.end && dashAt(text, point) === 'soft' && shapeHyphen(lastText, point.end)
  if (closing) items.splice(items.indexOf(lastText) + 1, 0, closing)

  const first = textAtEnd(items, 0)
  if (first?.glyphs.length) first.glyphs[0] = atLineStart(first.glyphs[0], first)
  const last = textAtEnd(items, -1)
  const lastGlyph = last?.glyphs.pop()
  if (last && lastGlyph) last.glyphs.push(lastInLine(lastGlyph, last, paragraph))

  const measures = new Mark(0, 0, 0, 0)
  let shares = 0
  for (const item of items) {
    if (item.kind === 'text') measures.addAll(item)
    else if (item.kind === 'fraction') shares += item.share
    else measures.width += insetWidth(item)
  }
  // No gap may follow the last ideograph.
  if (lastGlyph && (isIdeographic(lastGlyph.character) || isCjkPunctuation(lastGlyph))) measures.justifiables--
  const isMandatory = point.kind === 'mandatory'
  return {
    items,
    visual: levels ? visualOrder(items, levels, Number(config.rightToLeft), trimmed) : items,
    measures,
    shares,
    justify: isMandatory ? start < point.end && text[point.end - 1] === LINE_SEPARATOR : config.justify,
    end: isMandatory ? '\n' : /\s/.test(text.slice(trimmed, point.end)) ? ' ' : ''
  }
}

/** Summed in the unit that Typst counts in, so that a measured width rounds the same way when it is printed. */
export function naturalWidth({items}: Line): number {
  const unit = unitSizes.pt
  let width = 0
  for (const item of items) {
    if (item.kind !== 'text') width += insetWidth(item) * unit
    else
      width += item.glyphs.reduce((sum, glyph) => sum + glyph.advance * (glyphSize(glyph, item.setting.size) * unit), 0)
  }
  return width / unit
}

/** The first (0) or last (-1) item if it is text. Tags do not count. */
export function textAtEnd(items: readonly InlineItem[], end: 0 | -1): ShapedText | undefined {
  const item = end === 0 ? items.find(isShown) : items.findLast(isShown)
  return item?.kind === 'text' ? item : undefined
}

function isShown(item: InlineItem): boolean {
  return item.kind !== 'tag'
}

function itemsInLine(paragraph: Paragraph, start: number, point: Breakpoint, trimmed: number): InlineItem[] {
  const all = paragraph.items
  // Trailing spaces are shaped with the line and then dropped. A line feed is not.
  const shapedEnd = point.kind === 'mandatory' ? trimmed : point.end
  const items: InlineItem[] = []
  let empty: ShapedText | undefined
  let hasText = false
  for (let index = start === 0 ? 0 : itemIndexAt(all, start); index < all.length; index++) {
    const item = all[index]
    if (item.start >= point.end && item.end > point.end) break
    if (item.kind !== 'text') {
      items.push(item)
      continue
    }
    const from = Math.max(start, item.start)
    const to = Math.min(shapedEnd, item.end)
    hasText ||= from < to
    if (from < Math.min(to, trimmed)) items.push(sliceText(paragraph.text, item, from, to, trimmed))
    else if (from < to) items.push({kind: 'trimmed', start: from, end: to})
    else empty = {...item, start: from, end: from, glyphs: [], starts: []}
  }
  const isWeak = (item: InlineItem): boolean => item.kind === 'space' && item.weak
  const isSolid = (item: InlineItem): boolean => isShown(item) && !isWeak(item)
  const [first, last] = [items.findIndex(isSolid), items.findLastIndex(isSolid)]
  const kept = items.filter((item, index) => !isWeak(item) || (index > first && index < last))
  // A line without text is still as tall as its font.
  if (empty && !hasText) kept.push(empty)
  return kept
}

function sliceText(text: string, item: ShapedText, from: number, to: number, trimmed: number): ShapedText {
  const {setting, rightToLeft, script} = item
  const keepsGlyphs =
    isSafeToCut(item, from, glyphIndexAt(item.starts, from), text) &&
    isSafeToCut(item, to, glyphIndexAt(item.starts, to), text)
  const source = keepsGlyphs ? item : shapeText(text, from, to, item)
  const range = [glyphIndexAt(source.starts, from), glyphIndexAt(source.starts, Math.max(from, Math.min(to, trimmed)))]
  const end = Math.min(source.starts[range[1]] ?? to, to)
  const [glyphs, starts] = [source.glyphs.slice(range[0], range[1]), source.starts.slice(range[0], range[1])]
  return {kind: 'text', start: from, end, setting, rightToLeft, script, glyphs, starts, isHyphen: false}
}
