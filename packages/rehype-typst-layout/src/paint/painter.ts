// Turns the frames of a page into positioned HTML.
import type {Element} from 'hast'
import {cssColor, type Engine, imageElement, imageSource} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import type {GroupItem, ImageItem, Item, LinkItem, Placed} from '../frame/items.js'
import type {MathItem} from '../frame/math-item.js'
import type {TextItem} from '../frame/text-item.js'
import {type Backdrop, moved, within} from './backdrop.js'
import {Container} from './container.js'
import {Drawing, matrix, pathText} from './drawing.js'
import {joinLeader} from './leader.js'
import {LineBlock, LineWriter} from './lines.js'
import type {Links} from './links.js'
import {element, PIXELS_PER_POINT, placeAt, points, short, sizeOf} from './markup.js'
import {isPlain, type Sheet} from './sheet.js'

/** Where items go, and the nearest container frame, which gradients may span. */
interface Place {
  readonly container: Container
  readonly parent: Backdrop
}

const MARKUP_PER_RUN = 60
const embeddedImage = /^data:image\/[a-z+]+;base64,[A-Za-z0-9+/=]*$/

export class Painter {
  private readonly drawing: Drawing
  /** The element that each container's next shape or line may join, if nothing has come after it. */
  private readonly canvases = new WeakMap<Container, {readonly svg: Element; readonly group: Element}>()
  /** The embedded images so far, with a class for those that have come twice. */
  private readonly imageClasses = new Map<string, string | undefined>()
  private readonly blocks = new WeakMap<Container, LineBlock>()

  constructor(
    private readonly engine: Engine,
    private readonly sheet: Sheet,
    private readonly links: Links,
    /** The pages' language, which runs need not repeat. */
    private readonly language: string
  ) {
    this.drawing = new Drawing(engine)
  }

  paint(given: Frame, x: number, y: number, outer: Place): void {
    this.engine.budget.spend(given.items.length)
    const frame = joinLeader(given)
    const box = {x, y, width: frame.width, height: frame.height}
    const container = frame.role ? outer.container.enter(frame.role, box) : outer.container
    const place = {container, parent: frame.hard ? box : outer.parent}
    if (frame.items.some(isText)) this.paintLine(frame, x, y, place)
    else for (const placed of frame.items) this.paintItem(placed.item, x + placed.x, y + placed.y, place, frame)
  }

  private paintItem(item: Item, x: number, y: number, place: Place, frame: Frame): void {
    if (item.kind === 'tag' || item.kind === 'text') return
    if (item.kind === 'group') {
      if (item.transform || item.clip) this.paintGroup(item, x, y, place)
      else this.paint(item.frame, x, y, place)
      return
    }
    const container = place.container.open
    const [left, top] = [x - container.x, y - container.y]
    if (item.kind === 'shape') this.draw(container, this.drawing.shape(item, left, top, moved(place.parent, container)))
    else if (item.kind === 'image') container.append(this.image(item, left, top))
    else if (item.kind === 'math') container.append(this.formula(item, left, top))
    else this.paintLink(item, left, top, container, frame)
  }

  private paintLine(frame: Frame, x: number, y: number, {container: outer, parent}: Place): void {
    const container = outer.open
    const baseline = y + frame.baseline
    const runs = frame.items.filter(isText)
    const size = runs.reduce((largest, {item}) => Math.max(largest, item.size), 0)
    let block = this.blocks.get(container)
    if (!block || container.lastChild !== block.element || !block.accepts(baseline, size)) {
      block = new LineBlock(x, baseline, container, size)
      this.blocks.set(container, block)
      container.append(block.element)
    }
    const writer = new LineWriter(this.sheet, this.language, block.x, baseline)
    const [first] = runs
    const {look, lineEnd} = first.item
    for (const {item} of runs) this.engine.budget.write(item.text.length + MARKUP_PER_RUN)
    const isAlone = runs.length === 1 && frame.items.every(({item}) => item.kind === 'text' || item.kind === 'tag')
    if (isAlone && first.y === frame.baseline && !look.mark && !look.link && isPlain(look)) {
      block.add(writer.run(first.item, x + first.x, baseline), baseline, lineEnd)
      return
    }

    const line = element('span')
    const inLine = {container: Container.of(line, block.x, baseline), parent}
    for (const placed of frame.items) {
      const {item} = placed
      const [left, top] = [x + placed.x, y + placed.y]
      if (item.kind !== 'text') {
        this.paintItem(item, left, top, inLine, frame)
        continue
      }
      if (!isPlain(item.look)) {
        this.draw(
          inLine.container,
          this.drawing.outline(item, left - block.x, top - baseline, moved(parent, inLine.container))
        )
      }
      writer.parentFor(line, this.links.href(item.look.link), item).children.push(writer.run(item, left, top))
    }
    inLine.container.finish()
    block.add(line, baseline, lineEnd)
  }

  private paintGroup(
    {frame, transform, clip}: GroupItem,
    x: number,
    y: number,
    {container: outer, parent}: Place
  ): void {
    const container = outer.open
    const [a, b, c, d, e, f] = transform ?? [1, 0, 0, 1, 0, 0]
    const style = [placeAt(x + e - container.x, y + f - container.y), sizeOf(frame.width, frame.height)]
    if (a !== 1 || b !== 0 || c !== 0 || d !== 1) style.push(`transform:${matrix([a, b, c, d, 0, 0])}`)
    if (clip) style.push(`clip-path:path('${pathText(clip, 0, 0, PIXELS_PER_POINT)}')`)
    const group = element(container.neutralTag, {className: ['typst-at'], style: style.join(';')})
    const inner = Container.of(group, 0, 0)
    this.paint(frame, 0, 0, {container: inner, parent: within(parent, [a, b, c, d, x + e, y + f])})
    inner.finish()
    if (group.children.length > 0) container.append(group)
  }

  private draw(container: Container, shape: Element): void {
    let canvas = this.canvases.get(container)
    if (!canvas || container.lastChild !== canvas.svg) {
      const group = element('g', {transform: `scale(${short(PIXELS_PER_POINT, 1e6)})`})
      canvas = {svg: element('svg', {className: ['typst-drawing'], ariaHidden: 'true'}, [group]), group}
      this.canvases.set(container, canvas)
      container.append(canvas.svg)
    }
    canvas.group.children.push(...this.drawing.takeDefinitions(), shape)
  }

  private image({image, styles, width, height}: ImageItem, x: number, y: number): Element {
    if (!image.is(imageElement)) throw new TypeError('an image item must hold an image')
    const src = imageSource(image, styles, this.engine)
    const alt = image.get('alt', styles) ?? ''
    const rendering = image.get('scaling', styles) === 'pixelated' ? ';image-rendering:pixelated' : ''
    const style = `${placeAt(x, y)};${sizeOf(width, height)}${rendering}`
    const shared = this.imageClasses.get(src)
    if (!shared) this.engine.budget.write(src.length)
    if (!this.imageClasses.has(src)) {
      if (embeddedImage.test(src)) this.imageClasses.set(src, undefined)
      return element('img', {className: ['typst-at'], src, alt, style})
    }
    // An image that comes again, as a logo in a header does, is embedded only once more.
    const name = shared ?? this.sheet.classFor(`background:url(${src}) 0 0/100% 100%`)
    this.imageClasses.set(src, name)
    return element('span', {className: ['typst-at', name], ...(alt && {role: 'img', ariaLabel: alt}), style})
  }

  /** The box has no height, and its top is the baseline. */
  private formula(item: MathItem, x: number, y: number): Element {
    const {typefaces} = this.sheet
    const math = item.write()
    this.sheet.hasMath = true
    typefaces.of(item.font).useInMath(math)
    const font = typefaces.declarations(item.font, item.size).replace('font-size', '--typst-size')
    const name = this.sheet.classFor(`${font};color:${cssColor(item.fill)}`)
    const style = `${placeAt(x, y + item.baseline)};width:${points(item.width)}`
    return element('span', {className: ['typst-formula', name], style}, [math])
  }

  private paintLink(
    {destination, width, height}: LinkItem,
    x: number,
    y: number,
    container: Container,
    frame: Frame
  ): void {
    const href = this.links.href(destination)
    if (href === undefined) return
    // Text in the area is a link of its own, and assistive technology should not meet it twice.
    const access = hasText(frame) ? {ariaHidden: 'true', tabIndex: -1} : {ariaLabel: href}
    container.append(
      element('a', {className: ['typst-at'], href, ...access, style: `${placeAt(x, y)};${sizeOf(width, height)}`})
    )
  }
}

function isText(placed: Placed): placed is Placed & {readonly item: TextItem} {
  return placed.item.kind === 'text'
}

function hasText(frame: Frame): boolean {
  return frame.items.some(({item}) => item.kind === 'text' || (item.kind === 'group' && hasText(item.frame)))
}
