// One frame as an SVG that needs no style sheet: for `html.frame`, and for the tiles of a tiling.
import type {Element} from 'hast'
import {cssColor, type Engine, imageElement, imageSource, shortHash} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import type {GroupItem, Item} from '../frame/items.js'
import type {MathItem} from '../frame/math-item.js'
import type {TextItem} from '../frame/text-item.js'
import {mathRules} from '../stylesheet/math.js'
import {type Backdrop, within} from './backdrop.js'
import {Drawing, matrix, pathText} from './drawing.js'
import {Links} from './links.js'
import {element, PIXELS_PER_POINT, points, short} from './markup.js'
import {Typefaces} from './typefaces.js'

export function paintFrame(frame: Frame, engine: Engine): Element {
  const picture = new Picture(engine)
  const {width, height} = frame
  const children: Element[] = []
  picture.paint(frame, 0, 0, {x: 0, y: 0, width, height}, children)
  const {rules, variables} = picture.typefaces.embed()
  const fonts = rules ? [element('style', {}, [{type: 'text', value: mathRules + rules}])] : []
  const body = rules ? [element('g', {style: variables}, children)] : children
  const properties = {
    className: ['typst-frame'],
    viewBox: `0 0 ${short(width)} ${short(height)}`,
    width: points(width),
    height: points(height),
    overflow: 'visible'
  }
  return element('svg', properties, [...fonts, ...picture.drawing.takeDefinitions(), ...body])
}

const clipCount = (): {value: number} => ({value: 0})

class Picture {
  readonly drawing: Drawing
  readonly typefaces: Typefaces
  private readonly links: Links

  constructor(private readonly engine: Engine) {
    this.drawing = new Drawing(engine)
    this.typefaces = new Typefaces(engine)
    this.links = new Links(engine, undefined)
  }

  paint(frame: Frame, x: number, y: number, outer: Backdrop, output: Element[]): void {
    this.engine.budget.spend(frame.items.length)
    const parent = frame.hard ? {x, y, width: frame.width, height: frame.height} : outer
    for (const placed of frame.items) this.paintItem(placed.item, x + placed.x, y + placed.y, parent, output)
  }

  private paintItem(item: Item, x: number, y: number, parent: Backdrop, output: Element[]): void {
    if (item.kind === 'tag') return
    if (item.kind === 'group') this.paintGroup(item, x, y, parent, output)
    else if (item.kind === 'shape') output.push(this.drawing.shape(item, x, y, parent))
    else if (item.kind === 'text') output.push(...this.text(item, x, y, parent))
    else if (item.kind === 'math') output.push(this.formula(item, x, y))
    else if (item.kind === 'link') {
      const href = this.links.href(item.destination)
      if (href) output.push(element('a', {href}, [element('rect', {...area(x, y, item), fill: 'transparent'})]))
    } else if (item.image.is(imageElement)) {
      const href = imageSource(item.image, item.styles, this.engine)
      this.engine.budget.write(href.length)
      const ariaLabel = item.image.get('alt', item.styles) ?? undefined
      output.push(element('image', {href, ...area(x, y, item), preserveAspectRatio: 'none', ariaLabel}))
    }
  }

  private paintGroup(
    {frame, transform, clip}: GroupItem,
    x: number,
    y: number,
    parent: Backdrop,
    output: Element[]
  ): void {
    if (!transform && !clip) {
      this.paint(frame, x, y, parent, output)
      return
    }
    const [a, b, c, d, e, f] = transform ?? [1, 0, 0, 1, 0, 0]
    const children: Element[] = []
    this.paint(frame, 0, 0, within(parent, [a, b, c, d, x + e, y + f]), children)
    const group = element('g', {transform: matrix([a, b, c, d, x + e, y + f])}, children)
    if (clip) {
      const outline = pathText(clip, 0, 0)
      const id = `${this.engine.settings.idPrefix}clip-${shortHash(outline)}-${++this.engine.memo(clipCount).value}`
      output.push(element('clipPath', {id}, [element('path', {d: outline})]))
      group.properties.clipPath = `url(#${id})`
    }
    output.push(group)
  }

  /** Outlines, beneath text that can be selected and read aloud. Only text that we have no glyphs for shows. */
  private text(run: TextItem, x: number, y: number, parent: Backdrop): Element[] {
    const isMissing = run.variety === 'missing'
    const properties = {
      x: String(short(x)),
      y: String(short(y)),
      fontSize: String(short(run.size)),
      fill: isMissing ? cssColor(run.look.fill) : 'transparent',
      textLength: String(short(Math.max(0, run.width))),
      lengthAdjust: 'spacingAndGlyphs',
      style: 'white-space:pre'
    }
    const text = element('text', properties, [{type: 'text', value: run.text}])
    const href = this.links.href(run.look.link)
    const shown = isMissing ? [text] : [this.drawing.outline(run, x, y, parent), text]
    return href ? [element('a', {href}, shown)] : shown
  }

  /** As on a page, the margins take the equation out of its line, whose baseline is then the object's top. */
  private formula(item: MathItem, x: number, y: number): Element {
    const math = item.write()
    this.typefaces.of(item.font).useInMath(math)
    const font = this.typefaces.declarations(item.font, item.size / PIXELS_PER_POINT)
    math.properties.style = `${math.properties.style ?? ''};display:inline math;margin:-9999px;overflow:visible;${font};color:${cssColor(item.fill)}`
    math.properties.xmlns = 'http://www.w3.org/1998/Math/MathML'
    const style = 'overflow:visible;font:0/0 serif;text-align:center;white-space:nowrap'
    return element('foreignObject', {...area(x, y + item.baseline, {width: item.width, height: 1}), style}, [math])
  }
}

function area(
  x: number,
  y: number,
  {width, height}: {readonly width: number; readonly height: number}
): Record<string, string> {
  return {
    x: String(short(x)),
    y: String(short(y)),
    width: String(short(Math.max(0, width))),
    height: String(short(Math.max(0, height)))
  }
}
