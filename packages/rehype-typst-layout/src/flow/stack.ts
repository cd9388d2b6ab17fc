import {
  alignElement,
  Content,
  type Direction,
  Fraction,
  fail,
  fontSize,
  hElement,
  type Relative,
  type Span,
  type StyleChain,
  type stackElement,
  styledElement,
  vElement
} from 'mdast-typst-eval/internal'
import type {Shares} from '../frame/alignment.js'
import {sharesOf} from '../frame/alignment.js'
import {Frame} from '../frame/frame.js'
import type {JobOf} from '../frame/layouter.js'
import type {Region, Regions} from '../frame/regions.js'
import {offset} from './children.js'

export function layoutStack({content, styles, site, layouter}: JobOf<typeof stackElement>, regions: Regions): Frame[] {
  const direction = content.get('dir', styles)
  const between = content.get('spacing', styles)
  const stack = new Stack(direction, regions, content.span)
  const addSpacing = (amount: Relative | Fraction): void => {
    if (amount instanceof Fraction) stack.addSpring(amount.value)
    else stack.addGap(amount.resolve(fontSize(styles), direction.isHorizontal ? regions.width : stack.regions.full))
  }
  let followsContent = false
  for (const [index, given] of content.fields.children.entries()) {
    const isSpacing = given instanceof Content && given.is(direction.isHorizontal ? hElement : vElement)
    const child = isSpacing ? given.fields.amount : given
    if (child instanceof Content) {
      if (followsContent && between) addSpacing(between)
      stack.add((room) => layouter.fragment(child, styles, site.child(index), room), alignmentOf(child, styles))
    } else addSpacing(child)
    followsContent = child instanceof Content
  }
  return stack.finish()
}

function alignmentOf(child: Content, styles: StyleChain): Shares {
  if (child.is(alignElement)) return sharesOf(styles, child.get('alignment', styles))
  return sharesOf(child.is(styledElement) ? styles.chain(child.fields.styles) : styles)
}

type Entry = {readonly points: number} | {readonly fraction: number} | {readonly frame: Frame; readonly align: Shares}

/** Lines frames up along a direction, region by region. Nothing collapses, and only a vertical stack breaks. */
export class Stack {
  readonly regions: Regions
  private room: Region
  private entries: Entry[] = []
  private along = 0
  private across = 0
  private fractions = 0
  private readonly frames: Frame[] = []

  constructor(
    private readonly direction: Direction,
    given: Regions,
    private readonly span: Span | undefined
  ) {
    this.room = given
    this.regions = given.copy()
    if (direction.isHorizontal) this.regions.expandX = false
    else this.regions.expandY = false
  }

  addGap(points: number): void {
    const {regions, direction} = this
    const taken = Math.min(points, direction.isHorizontal ? regions.width : regions.height)
    if (!direction.isHorizontal) regions.height = regions.height - taken || 0
    this.along += taken
    this.entries.push({points})
  }

  addSpring(fraction: number): void {
    this.fractions += fraction
    this.entries.push({fraction})
  }

  add(layout: (regions: Regions) => readonly Frame[], align: Shares): void {
    const {regions} = this
    const {isHorizontal} = this.direction
    if (regions.isFull) this.finishRegion()
    for (const [index, frame] of layout(regions).entries()) {
      if (index > 0) this.finishRegion()
      if (!isHorizontal) regions.height -= frame.height
      this.along += isHorizontal ? frame.width : frame.height
      this.across = Math.max(this.across, isHorizontal ? frame.height : frame.width)
      this.entries.push({frame, align})
    }
  }

  finish(): Frame[] {
    this.finishRegion()
    return this.frames
  }

  private finishRegion(): void {
    const {room, regions, fractions} = this
    const {isHorizontal, isPositive} = this.direction
    const full = isHorizontal ? room.width : room.height
    const stretches = fractions > 0 && Number.isFinite(full)
    const perFraction = stretches ? Math.max(0, full - this.along) / fractions : 0
    const used = stretches ? full : this.along
    const output = new Frame(
      room.expandX ? room.width : Math.min(room.width, isHorizontal ? used : this.across),
      room.expandY ? room.height : Math.min(room.height, isHorizontal ? this.across : used)
    )
    if (!Number.isFinite(output.width + output.height)) fail('this stack is infinitely large', {span: this.span})

    const free = (isHorizontal ? output.width : output.height) - used
    let share = isPositive ? 0 : 1
    let cursor = 0
    for (const entry of this.entries) {
      if (!('frame' in entry)) {
        cursor += 'points' in entry ? entry.points : Math.max(0, entry.fraction * perFraction)
        continue
      }
      const {frame, align} = entry
      const extent = isHorizontal ? frame.width : frame.height
      share = (isPositive ? Math.max : Math.min)(share, isHorizontal ? align.x : align.y)
      const along = offset(share, free) + (isPositive ? cursor : used - extent - cursor)
      if (isHorizontal) output.pushFrame(along, offset(align.y, output.height - frame.height), frame)
      else output.pushFrame(offset(align.x, output.width - frame.width), along, frame)
      cursor += extent
    }

    this.frames.push(output)
    regions.next()
    this.room = {width: regions.width, height: regions.height, expandX: room.expandX, expandY: room.expandY}
    this.entries = []
    this.along = 0
    this.across = 0
    this.fractions = 0
  }
}
