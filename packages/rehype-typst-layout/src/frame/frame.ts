import type {Location, Tag} from 'mdast-typst-eval/internal'
import type {Item, Path, Placed, Role} from './items.js'
import type {Transform} from './transform.js'

/**
 * A finished piece of layout: a size, and items at positions from its top left. Whoever gets a frame from a layout
 * function may change it. Once it is inside another frame it may be shared, and stays as it is.
 */
export class Frame {
  items: Placed[] = []
  /** Absent unless something has set it; `baseline` then gives the bottom. */
  ownBaseline: number | undefined = undefined
  role: Role | undefined = undefined
  /** The element that this logically lies in, as a footnote's entry lies in its marker. It orders introspection. */
  parent: Location | undefined = undefined

  constructor(
    public width: number,
    public height: number,
    /** A container (box, block or page): what a gradient that is relative to its parent spans. */
    public hard = false
  ) {}

  /** From the top. */
  get baseline(): number {
    return this.ownBaseline ?? this.height
  }

  set baseline(value: number) {
    this.ownBaseline = value
  }

  get descent(): number {
    return this.height - this.baseline
  }

  get isEmpty(): boolean {
    return this.items.length === 0
  }

  /** Whether it holds nothing but tags, looking into frames that are no containers. */
  get isBlank(): boolean {
    return this.items.every(
      ({item}) =>
        item.kind === 'tag' || (item.kind === 'group' && !item.frame.hard && !item.frame.parent && item.frame.isBlank)
    )
  }

  push(x: number, y: number, item: Item): void {
    this.items.push({x, y, item})
  }

  pushTag(x: number, y: number, tag: Tag): void {
    this.push(x, y, {kind: 'tag', tag})
  }

  pushFrame(x: number, y: number, frame: Frame): void {
    if (frame.hard || !frame.isEmpty) this.push(x, y, {kind: 'group', frame, transform: undefined, clip: undefined})
  }

  /** Put items beneath all others. */
  prepend(items: readonly Placed[]): void {
    this.items = [...items, ...this.items]
  }

  /** Move the contents and the baseline. */
  translate(dx: number, dy: number): void {
    if (dx === 0 && dy === 0) return
    if (this.ownBaseline !== undefined) this.ownBaseline += dy
    this.items = this.items.map(({x, y, item}) => ({x: x + dx, y: y + dy, item}))
  }

  /** Change the size. The contents get a share of the new room before them: 0 for none, ½ to centre, 1 for all. */
  resize(width: number, height: number, shareX = 0, shareY = 0): void {
    this.translate(shareX && shareX * (width - this.width), shareY && shareY * (height - this.height))
    this.width = width
    this.height = height
  }

  transform(transform: Transform): void {
    this.group(transform, undefined)
  }

  clip(path: Path): void {
    this.group(undefined, path)
  }

  /** Remove all that shows. Tags stay. */
  hide(): void {
    this.role = undefined
    this.items = this.items.flatMap((placed) => {
      const {item} = placed
      if (item.kind !== 'group') return item.kind === 'tag' ? [placed] : []
      const frame = item.frame.copy()
      frame.hide()
      return frame.isEmpty ? [] : [{...placed, item: {...item, frame}}]
    })
  }

  /** A frame that can be changed without changing this one. */
  copy(): Frame {
    const copy = new Frame(this.width, this.height, this.hard)
    copy.items = this.items.slice()
    copy.ownBaseline = this.ownBaseline
    copy.role = this.role
    copy.parent = this.parent
    return copy
  }

  private group(transform: Transform | undefined, clip: Path | undefined): void {
    if (this.isEmpty) return
    const frame = new Frame(this.width, this.height, this.hard)
    frame.items = this.items
    this.items = [{x: 0, y: 0, item: {kind: 'group', frame, transform, clip}}]
  }
}
