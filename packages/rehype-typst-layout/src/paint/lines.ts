// Text as HTML. The lines of a paragraph flow in one element, so that a phrase can be found and copied across them.
import type {Element, Properties} from 'hast'
import type {Role} from '../frame/items.js'
import type {TextItem} from '../frame/text-item.js'
import {element, PIXELS_PER_POINT, placeAt, points, short} from './markup.js'
import {type Sheet, shownText} from './sheet.js'

/** The first baseline lies this share of a line's height below the block's top; the style sheet sees to that. */
const FIRST_BASELINE = 0.75
/** In line heights. A selection is drawn where the line would be, so a line is moved no further than this. */
const LONGEST_MOVE = 0.3
/** Browsers place boxes in steps of a 64th of a pixel. */
const STEP = 1 / 64 / PIXELS_PER_POINT

/** Lines at about equal distances. */
export class LineBlock {
  readonly element = element('span', {className: ['typst-lines']})
  private distance = 0
  private count = 0
  private isLineOpen = false

  constructor(
    /** The first line's start, and the origin of the container. */
    readonly x: number,
    private readonly y: number,
    private readonly origin: {readonly x: number; readonly y: number},
    private readonly firstSize: number
  ) {
    this.setDistance(1.3 * firstSize)
  }

  /** Whether a line with this baseline and this largest font size can be the next. */
  accepts(y: number, size: number): boolean {
    if (this.count > 1) return size <= this.distance && Math.abs(this.move(y)) <= LONGEST_MOVE * this.distance
    const distance = y - this.y
    return distance >= Math.max(size, this.firstSize) && distance <= 3 * size
  }

  add(line: Element, y: number, end: TextItem['lineEnd']): void {
    if (this.count === 1) this.setDistance(y - this.y)
    const {children} = this.element
    // The line feed comes from the style sheet, so it is neither searched nor copied.
    if (this.isLineOpen) children.push(element('span', {className: ['typst-wrap']}))
    const move = short(this.move(y), 20)
    if (move !== 0) addStyle(line, `top:${move}pt`)
    children.push(line)
    if (end) children.push({type: 'text', value: end})
    this.isLineOpen = end !== '\n'
    this.count++
  }

  private move(y: number): number {
    return y - this.y - this.count * this.distance
  }

  private setDistance(distance: number): void {
    this.distance = Math.round(distance / STEP) * STEP
    const top = this.y - FIRST_BASELINE * this.distance - this.origin.y
    const pixels = short(this.distance * PIXELS_PER_POINT, 64)
    this.element.properties.style = `${placeAt(this.x - this.origin.x, top)};--typst-line:${pixels}px`
  }
}

function addStyle({properties}: Element, declaration: string): void {
  properties.style = properties.style ? `${properties.style};${declaration}` : declaration
}

/** Writes the runs of one line, each at its distance from the end of the one before. */
export class LineWriter {
  private open: {readonly key: unknown; readonly element: Element}[] = []

  constructor(
    private readonly sheet: Sheet,
    private readonly language: string,
    private pen: number,
    private readonly baseline: number
  ) {}

  run(run: TextItem, x: number, y: number): Element {
    const {name, face} = this.sheet.textClass(run)
    face.use(shownText(run))
    const gap = short(x - this.pen)
    // A browser rounds the width of each run up.
    this.pen += gap + Math.ceil(run.width / STEP) * STEP
    const style: string[] = []
    if (gap !== 0) style.push(`margin-left:${gap}pt`)
    if (y !== this.baseline) style.push(`top:${points(y - this.baseline)}`)
    if (short(run.wordSpacing, 1000) !== 0) style.push(`word-spacing:${points(run.wordSpacing, 1000)}`)
    if (short(run.letterSpacing, 1000) !== 0) style.push(`letter-spacing:${points(run.letterSpacing, 1000)}`)
    if (run.variety === 'missing') style.push(`width:${points(run.width)}`)
    const properties: Properties = {className: run.variety === 'plain' ? [name] : [name, `typst-${run.variety}`]}
    if (style.length > 0) properties.style = style.join(';')
    if (run.look.language !== this.language) properties.lang = run.look.language
    return element('span', properties, run.variety === 'hyphen' ? [] : [{type: 'text', value: run.text}])
  }

  /** The element in a line that a run goes in: within its link and its marks, shared with the run before if possible. */
  parentFor(line: Element, href: string | undefined, run: TextItem): Element {
    const wanted: (Role | string)[] = []
    for (let mark = run.look.mark ?? undefined; mark; mark = mark.parent) wanted.unshift(mark)
    if (href !== undefined) wanted.unshift(href)
    let parent = line
    for (const [depth, key] of wanted.entries()) {
      if (this.open[depth]?.key !== key || parent.children.at(-1) !== this.open[depth].element) {
        const made = typeof key === 'string' ? element('a', {href: key}) : element(key.tagName, {...key.properties})
        // Without a size of its own it would have no height, and count as hidden.
        made.properties.className = [this.sheet.sizeClass(run.size)]
        parent.children.push(made)
        this.open = [...this.open.slice(0, depth), {key, element: made}]
      }
      parent = this.open[depth].element
    }
    return parent
  }
}
