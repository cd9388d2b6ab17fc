// Turns a line's glyphs into runs of text that a browser can set with one letter spacing and one word spacing each.
import type {Frame} from '../frame/frame.js'
import type {Placed} from '../frame/items.js'
import type {TextItem} from '../frame/text-item.js'
import {decorate} from './decorate.js'
import {type Glyph, glyphSize, IDEOGRAPHIC_SPACE, isSpace} from './glyph.js'
import type {ShapedText} from './items.js'
import type {PlacedGlyph} from './outline.js'

/** The share of each glyph's stretch, or below zero of its shrink, that is used; and points to add at each gap. */
export interface Justification {
  readonly ratio: number
  readonly extra: number
}

export interface Placement {
  /** The left end of the baseline. */
  readonly x: number
  readonly y: number
  readonly justification: Justification
  readonly lineEnd: TextItem['lineEnd']
  readonly output: Frame
  /** What lies beneath all of the line's text. */
  readonly behind: Placed[]
}

/** A glyph that the browser would put further than this from its place, in points, starts a new run. */
const TOLERANCE = 0.01
const unprinted = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu

function justifiedAdvance(glyph: Glyph, size: number, {ratio, extra}: Justification): number {
  const change = ratio * (ratio < 0 ? glyph.shrinkLeft + glyph.shrinkRight : glyph.stretch)
  return (glyph.advance + change) * size + (glyph.isJustifiable ? extra : 0)
}

export function textWidth({glyphs, setting}: ShapedText, justification: Justification): number {
  let width = 0
  for (const glyph of glyphs) width += justifiedAdvance(glyph, glyphSize(glyph, setting.size), justification)
  return width
}

export function placeText(text: string, item: ShapedText, placement: Placement): void {
  const {glyphs, rightToLeft} = item
  const placer = new RunPlacer(text, item, placement)
  const step = rightToLeft ? -1 : 1
  for (let index = rightToLeft ? glyphs.length - 1 : 0; index >= 0 && index < glyphs.length; ) {
    index = placer.placeGroup(index, step)
  }
  const {runs, over} = placer
  for (const placed of rightToLeft ? runs.reverse() : runs) placement.output.items.push(placed)
  for (const placed of over) placement.output.items.push(placed)
}

/** Goes through one shaped text from left to right. */
class RunPlacer {
  readonly runs: Placed[] = []
  readonly over: Placed[] = []
  private x: number
  /** The glyphs of the current group, kept only for decorations. */
  private placed: PlacedGlyph[] | undefined

  constructor(
    private readonly text: string,
    private readonly item: ShapedText,
    private readonly placement: Placement
  ) {
    this.x = placement.x
  }

  /** Place the glyphs from an index on that share a font and a size, and give the index after them. */
  placeGroup(first: number, step: number): number {
    const {glyphs, setting} = this.item
    const {font, shift} = glyphs[first]
    const size = glyphSize(glyphs[first], setting.size)
    const y = this.placement.y + setting.baseline - (shift?.rise ?? 0) * setting.size
    const start = this.x
    this.placed = setting.decorations.length > 0 ? [] : undefined
    let index = first
    while (index >= 0 && index < glyphs.length && glyphs[index].font === font && glyphs[index].shift === shift) {
      index = this.placeRun(index, step, y)
    }
    if (this.placed) {
      const group = {font, size, glyphs: this.placed, x: start, y, width: this.x - start}
      for (const decoration of setting.decorations)
        decorate(decoration, group, setting, this.placement.behind, this.over)
    }
    return index
  }

  private placeRun(first: number, step: number, y: number): number {
    const {glyphs, starts, setting, rightToLeft, isHyphen} = this.item
    const {justification, lineEnd} = this.placement
    const {font, shift, id} = glyphs[first]
    const size = glyphSize(glyphs[first], setting.size)
    const shrinking = Math.min(0, justification.ratio)
    const right = (shift?.right ?? 0) * size
    const left = this.x + right + (glyphs[first].nudge + shrinking * glyphs[first].shrinkLeft) * size
    let pen = left
    let indent = -1
    let letterSpacing = Number.NaN
    let afterSpace = Number.NaN
    let index = first
    for (; index >= 0 && index < glyphs.length; index += step) {
      const glyph = glyphs[index]
      if (glyph.font !== font || glyph.shift !== shift || (glyph.id === 0) !== (id === 0)) break
      const origin = this.x + right + (glyph.nudge + shrinking * glyph.shrinkLeft) * size
      const startsCluster = index === first || starts[index] !== starts[index - step]
      if (startsCluster && index !== first && Math.abs(origin - pen) > TOLERANCE) break
      if (indent < 0 && !isSpace(glyph.character)) indent = origin - left
      const advance = justifiedAdvance(glyph, size, justification)
      const natural = glyph.natural * size
      this.placed?.push({glyph, x: origin})
      this.x += advance
      pen += natural
      const next = index + step
      if (next >= 0 && next < glyphs.length && starts[next] === starts[index]) continue
      if (isSpace(glyph.character) && glyph.character !== IDEOGRAPHIC_SPACE) {
        if (Number.isNaN(afterSpace)) afterSpace = advance - natural
        pen += afterSpace
      } else {
        if (Number.isNaN(letterSpacing)) letterSpacing = advance - natural
        pen += letterSpacing
      }
    }
    const [low, high] = rightToLeft ? [index + 1, first + 1] : [first, index]
    const source = this.text.slice(starts[low], high < starts.length ? starts[high] : this.item.end)
    const run: TextItem = {
      kind: 'text',
      text: isHyphen ? '-' : source.replace(unprinted, ''),
      width: pen - left,
      indent: Math.max(0, indent),
      font,
      size,
      look: setting.look,
      letterSpacing: letterSpacing || 0,
      wordSpacing: Number.isNaN(afterSpace) ? 0 : afterSpace - (letterSpacing || 0),
      rightToLeft,
      feature: shift?.feature,
      variety: isHyphen ? 'hyphen' : id === 0 ? 'missing' : shift?.isCapitalized ? 'capitals' : 'plain',
      lineEnd
    }
    this.runs.push({x: left, y, item: run})
    return index
  }
}
