import type {Size} from 'mdast-typst-eval/internal'

/** Lengths closer than this, in points, count as equal. */
export const EPSILON = 1e-4

export function fits(available: number, needed: number): boolean {
  return available + EPSILON >= needed
}

/** Room for one frame. Either size may be infinite. Along an axis that expands, the frame takes all of the room. */
export interface Region extends Size {
  readonly expandX: boolean
  readonly expandY: boolean
}

export function region(width: number, height: number, expandX = false, expandY = expandX): Region {
  return {width, height, expandX, expandY}
}

export const unbounded: Region = region(Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY)

/** A series of regions of one width. A layout function that steps through them works on a `copy`. */
export class Regions implements Region {
  constructor(
    public width: number,
    /** What is left of the current region. */
    public height: number,
    public expandX: boolean,
    public expandY: boolean,
    /** The whole height of the current region, which relative lengths refer to. */
    public full: number = height,
    /** The heights of the regions that follow. */
    public backlog: readonly number[] = [],
    /** The height that repeats for ever after the backlog. */
    public last: number | undefined = undefined
  ) {}

  static one({width, height, expandX, expandY}: Region): Regions {
    return new Regions(width, height, expandX, expandY)
  }

  static repeat({width, height, expandX, expandY}: Region): Regions {
    return new Regions(width, height, expandX, expandY, height, [], height)
  }

  /** The size that relative lengths refer to. */
  get base(): Size {
    return {width: this.width, height: this.full}
  }

  /** Whether there is a next region. */
  get mayBreak(): boolean {
    return this.backlog.length > 0 || this.last !== undefined
  }

  /** Whether moving to the next region could give more room. */
  get mayProgress(): boolean {
    return this.backlog.length > 0 || (this.last !== undefined && this.height !== this.last)
  }

  /** Whether the current region is used up, and the next could do better. */
  get isFull(): boolean {
    return fits(0, this.height) && this.mayProgress
  }

  /** The height of a region, counted from the current one. */
  heightAt(index: number): number | undefined {
    return index === 0 ? this.height : (this.backlog[index - 1] ?? this.last)
  }

  /** Move to the next region, if there is one. */
  next(): void {
    const height = this.heightAt(1)
    if (height === undefined) return
    if (this.backlog.length > 0) this.backlog = this.backlog.slice(1)
    this.height = height
    this.full = height
  }

  copy(): Regions {
    return new Regions(this.width, this.height, this.expandX, this.expandY, this.full, this.backlog, this.last)
  }

  /** A copy with another width, and with every height changed. */
  map(width: number, change: (height: number) => number): Regions {
    const {height, expandX, expandY, full, backlog, last} = this
    const repeated = last === undefined ? undefined : change(last)
    return new Regions(width, change(height), expandX, expandY, change(full), backlog.map(change), repeated)
  }

  /** Equal regions have equal keys. */
  get key(): string {
    return `${this.width} ${this.height} ${this.full} ${+this.expandX}${+this.expandY} ${this.last} ${this.backlog}`
  }
}
