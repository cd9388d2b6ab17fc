import {
  Alignment,
  applyNumbering,
  auto,
  display,
  Element,
  fontSize,
  Location,
  pageElement,
  parLineElement,
  resolveLength,
  type Site,
  type StyleChain,
  type Tag
} from 'mdast-typst-eval/internal'
import {sharesOf} from '../frame/alignment.js'
import type {Frame} from '../frame/frame.js'
import type {Layouter} from '../frame/layouter.js'
import {unbounded} from '../frame/regions.js'
import {type Found, findElements} from './find.js'

interface Marker {
  /** Those of the line's paragraph. */
  readonly styles: StyleChain
}

/** Stands on the baseline of a line that is to be numbered. Introspection does not see it. */
export const lineMarkerElement = new Element<Marker>('line-marker').declare({}, {internal: true})

const nowhere = new Location(undefined)
const settings = parLineElement.fields
const endMargin = new Alignment('end')

export function markLines(lines: Frame[], styles: StyleChain): Frame[] {
  if (!styles.get(settings.numbering)) return lines
  const tag: Tag = {location: nowhere, start: lineMarkerElement.create({styles})}
  for (const line of lines) line.pushTag(0, line.baseline, tag)
  return lines
}

/** Counts the marked lines of a document, and writes their numbers beside each column. */
export class LineNumbers {
  count = 0
  private made = 0

  constructor(
    private readonly layouter: Layouter,
    private readonly site: Site
  ) {}

  number(column: Frame, pageStyles: StyleChain, index: number, columns: number): void {
    if (index === 0 && pageStyles.get(settings.numberingScope) === 'page') this.count = 0
    const markers: Found<Marker>[] = []
    findElements(column, lineMarkerElement, markers)

    const numbers: {readonly y: number; readonly styles: StyleChain; readonly frame: Frame}[] = []
    let bottom = Number.NEGATIVE_INFINITY
    for (const {content, y} of markers.sort((a, b) => a.y - b.y)) {
      // Lines side by side, as in a table, share a number.
      if (y < bottom) continue
      const frame = this.next(content.fields.styles, pageStyles)
      bottom = y + Math.max(frame.height, 1)
      numbers.push({y, styles: content.fields.styles, frame})
    }

    const widest = numbers.reduce((most, {frame}) => Math.max(most, frame.width), 0)
    for (const {y, styles, frame} of numbers) {
      const margin = columns > 1 && index === columns - 1 ? endMargin : styles.get(settings.numberMargin)
      const side = sharesOf(pageStyles, margin).x
      const given = styles.get(settings.numberClearance)
      const align = styles.get(settings.numberAlign)
      const clearance = given === auto ? defaultClearance(pageStyles) : resolveLength(given, pageStyles)
      const share = align === auto ? 1 - side : sharesOf(pageStyles, align).x
      const x = side === 0 ? -widest - clearance : column.width + clearance
      column.pushFrame(x + share * (widest - frame.width), y - frame.baseline, frame)
    }
  }

  private next(lineStyles: StyleChain, styles: StyleChain): Frame {
    const {layouter} = this
    const site = this.site.child(lineMarkerElement, this.made++)
    const call = {engine: layouter.engine, context: {location: site.location, styles}, span: undefined}
    const numbering = lineStyles.get(settings.numbering)
    const number = display(numbering && applyNumbering(numbering, [++this.count], call))
    const frame = layouter.frame(number, styles, site, unbounded)
    frame.role = {tagName: 'span', properties: {ariaHidden: 'true'}}
    return frame
  }
}

/** 2.6% of the page's width, kept between 0.75em and 2.5em. */
function defaultClearance(styles: StyleChain): number {
  const {flipped, width, height} = pageElement.fields
  const across = styles.get(styles.get(flipped) ? height : width)
  const size = fontSize(styles)
  return Math.min(Math.max(across === auto ? 0 : 0.026 * across.resolve(size), 0.75 * size), 2.5 * size)
}
