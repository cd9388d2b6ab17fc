// Measures any line of a paragraph in constant time, as the difference between a mark for its end and one for its start.
import type {Breakpoint} from './breakpoints.js'
import {atLineStart, isCjkPunctuation, isIdeographic} from './cjk.js'
import {type Glyph, glyphSize} from './glyph.js'
import {type InlineItem, insetWidth, type Paragraph, type ShapedText} from './items.js'
import {dashAt, lastInLine, repeatedHyphenAt, trimmedEnd} from './line-ends.js'
import {shapeHyphen, shapeText} from './shape.js'

/** Sums over a paragraph from its start, in points. */
export class Mark {
  constructor(
    public width: number,
    public stretch: number,
    public shrink: number,
    public justifiables: number
  ) {}

  setTo(other: Mark): this {
    this.width = other.width
    this.stretch = other.stretch
    this.shrink = other.shrink
    this.justifiables = other.justifiables
    return this
  }

  /** With a sign of -1, it takes the glyph away. */
  add(glyph: Glyph, item: ShapedText, sign = 1): void {
    const size = sign * glyphSize(glyph, item.setting.size)
    this.width += glyph.advance * size
    this.stretch += glyph.stretch * size
    this.shrink += (glyph.shrinkLeft + glyph.shrinkRight) * size
    if (glyph.isJustifiable) this.justifiables += sign
  }

  addAll(item: ShapedText | undefined, sign = 1, from = 0, to = item?.glyphs.length ?? 0): void {
    if (item) for (let index = from; index < to; index++) this.add(item.glyphs[index], item, sign)
  }

  replace(before: Glyph, after: Glyph, item: ShapedText, sign = 1): void {
    if (before === after) return
    this.add(before, item, -sign)
    this.add(after, item, sign)
  }
}

/** Glyphs that are further than this from a break are taken not to change with it. */
const RESHAPING_REACH = 16

/**
 * Walks through a paragraph once. Ask for each breakpoint in order: first its end mark, then its start mark. Each holds
 * until the next of its kind is asked for.
 */
export class Ruler {
  private readonly sum = new Mark(0, 0, 0, 0)
  private readonly end = new Mark(0, 0, 0, 0)
  private readonly start = new Mark(0, 0, 0, 0)
  private itemIndex = 0
  private glyphIndex = 0
  private offset = 0
  private hyphen: {readonly of: ShapedText; readonly shaped: ShapedText | undefined} | undefined

  constructor(private readonly paragraph: Paragraph) {}

  endMark(point: Breakpoint): Mark {
    const {text, items} = this.paragraph
    const end = trimmedEnd(text, this.offset, point)
    this.advance(end)
    const mark = this.end.setTo(this.sum)
    const item = this.lastShown()
    if (item?.kind === 'text') {
      // Trimmed spaces are shaped with the line, so the glyphs before them stay as they are.
      const last =
        end === point.end || point.kind === 'mandatory' ? this.cutAfter(item, end, mark) : this.glyphBefore(item)
      if (dashAt(text, point) === 'soft') {
        if (this.hyphen?.of !== item) this.hyphen = {of: item, shaped: shapeHyphen(item, end)}
        mark.addAll(this.hyphen.shaped)
      } else if (last) {
        mark.replace(last, lastInLine(last, item, this.paragraph), item)
        if (last.isJustifiable && (isIdeographic(last.character) || isCjkPunctuation(last))) mark.justifiables--
      }
    }
    let weak = item?.kind === 'space' && item.weak ? item.amount : 0
    mark.width -= weak
    for (let index = this.itemIndex; index < items.length && items[index].start < point.end; index++) {
      const trailing = items[index]
      if (trailing.kind === 'space' && trailing.weak) {
        weak += trailing.amount
      } else if (trailing.kind !== 'tag' && (trailing.kind !== 'text' || point.kind !== 'mandatory')) {
        mark.width += weak + (trailing.kind === 'text' ? 0 : insetWidth(trailing))
        weak = 0
      }
    }
    return mark
  }

  startMark(start: number): Mark {
    const {items} = this.paragraph
    this.advance(start)
    const mark = this.start.setTo(this.sum)
    const repeated = repeatedHyphenAt(this.paragraph, start)
    if (repeated) mark.addAll(shapeHyphen(repeated, start), -1)
    for (let index = this.itemIndex; index < items.length; index++) {
      const item = items[index]
      if (item.kind === 'text') this.cutBefore(item, start, mark)
      if (item.kind === 'space' && item.weak) mark.width += item.amount
      else if (item.kind !== 'tag') break
    }
    return mark
  }

  /** Add all that starts before an offset. */
  private advance(offset: number): void {
    const {items} = this.paragraph
    this.offset = offset
    for (; this.itemIndex < items.length; this.itemIndex++) {
      const item = items[this.itemIndex]
      if (item.kind === 'text') {
        const {glyphs, starts} = item
        while (this.glyphIndex < glyphs.length && starts[this.glyphIndex] < offset)
          this.sum.add(glyphs[this.glyphIndex++], item)
      }
      if (item.end > offset) return
      if (item.kind !== 'text') this.sum.width += insetWidth(item)
      this.glyphIndex = 0
    }
  }

  private lastShown(): InlineItem | undefined {
    const {items} = this.paragraph
    let index = this.itemIndex
    while (index >= 0 && (index === items.length || items[index].start >= this.offset || items[index].kind === 'tag'))
      index--
    return index < 0 ? undefined : items[index]
  }

  private glyphsPassed(item: ShapedText): number {
    return item === this.paragraph.items[this.itemIndex] ? this.glyphIndex : item.glyphs.length
  }

  private glyphBefore(item: ShapedText): Glyph | undefined {
    const count = this.glyphsPassed(item)
    return count > 0 ? item.glyphs[count - 1] : undefined
  }

  /** Correct a mark for the glyphs that change when the text ends here, and give the last glyph. */
  private cutAfter(item: ShapedText, end: number, mark: Mark): Glyph | undefined {
    const count = this.glyphsPassed(item)
    if (count === 0) return undefined
    if (isSafeToCut(item, end, count, this.paragraph.text)) return item.glyphs[count - 1]
    let from = count - 1
    while (from > 0 && count - from < RESHAPING_REACH && !startsSafeCluster(item, from)) from--
    const reshaped = shapeText(this.paragraph.text, item.starts[from], end, item)
    mark.addAll(item, -1, from, count)
    mark.addAll(reshaped)
    return reshaped.glyphs.at(-1)
  }

  /** Correct a mark for the glyphs that change when the text starts here. */
  private cutBefore(item: ShapedText, start: number, mark: Mark): void {
    const {glyphs, starts, setting} = item
    const from = item === this.paragraph.items[this.itemIndex] ? this.glyphIndex : 0
    let first: Glyph | undefined = glyphs[from]
    // Kerning against a space changes the space, and that stays on the line before.
    if (this.paragraph.text[start - 1] !== ' ' && !isSafeToCut(item, start, from, this.paragraph.text)) {
      let to = from
      while (to < glyphs.length && to - from < RESHAPING_REACH && !startsSafeCluster(item, to)) to++
      const reshaped = shapeText(this.paragraph.text, start, starts[to] ?? item.end, item)
      mark.addAll(item, 1, from, to)
      mark.addAll(reshaped, -1)
      if (to < glyphs.length && reshaped.glyphs.length > 0) mark.width -= setting.tracking * setting.size
      first = reshaped.glyphs[0] ?? glyphs[to]
    }
    if (first && first.character >= 0x2018) mark.replace(first, atLineStart(first, item), item, -1)
  }
}

function startsSafeCluster({glyphs, starts}: ShapedText, index: number): boolean {
  return glyphs[index].isSafeToBreak && (index === 0 || starts[index - 1] !== starts[index])
}

/** Whether shaped text keeps its glyphs when it is cut at an offset, before the glyph with an index. */
export function isSafeToCut(item: ShapedText, offset: number, index: number, text: string): boolean {
  if (offset <= item.start || offset >= item.end) return true
  return item.starts[index] === offset ? item.glyphs[index].isSafeToBreak : text[offset] === '\n'
}
