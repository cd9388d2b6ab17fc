// What layout remembers. Work that asked the document nothing about itself is kept from one pass to the next.
import {Comparer, type Content, type Engine, type Location, type Site, type StyleChain} from 'mdast-typst-eval/internal'

/** The work done on some content at one site, in some styles. */
export interface Recollection<T> {
  readonly value: T
  content: Content
  styles: StyleChain
  /** The last pass in which it was used. */
  pass: number
  /** It depends on introspection, or has raised messages, so it holds for that pass only. */
  fleeting: boolean
}

export type Shelf<T> = Map<Location, Recollection<T>[]>

/** How many different contents or styles are kept for one site. */
const VARIANTS = 4

export class Memory {
  private pass = 0
  private locatedKinds = 0
  private comparer = new Comparer()
  /** Chains that have been found the same, so that a long one is walked only once. */
  private readonly twins = new Map<StyleChain, StyleChain>()
  /** Fleeting work that has been reused, which the engine does not see. */
  private reuses = 0
  private readonly shelves: Shelf<unknown>[] = []

  constructor(private readonly engine: Engine) {}

  startPass(): void {
    this.pass++
    this.comparer = new Comparer()
    this.twins.clear()
    // Once a further kind of element is located, the same content has more tags.
    if (this.engine.queried.size !== this.locatedKinds) for (const shelf of this.shelves) shelf.clear()
    this.locatedKinds = this.engine.queried.size
  }

  /** A store for one kind of work. */
  shelf<T>(): Shelf<T> {
    const shelf: Shelf<T> = new Map()
    this.shelves.push(shelf)
    return shelf
  }

  /** What is known of some content, or else a new start on it. */
  recall<T>(shelf: Shelf<T>, content: Content, styles: StyleChain, site: Site, start: () => T): Recollection<T> {
    const {pass, comparer} = this
    const variants = shelf.get(site.location) ?? []
    for (const known of variants) {
      if (known.fleeting && known.pass !== pass) continue
      if (!comparer.identical(known.content, content) || !this.sameChain(known.styles, styles)) continue
      if (known.fleeting) this.reuses++
      known.content = content
      known.styles = styles
      known.pass = pass
      return known
    }
    const before = this.influences
    const value = start()
    const fresh = {value, content, styles, pass, fleeting: this.influences !== before}
    const kept = variants.filter((it) => !it.fleeting || it.pass === pass).slice(0, VARIANTS - 1)
    shelf.set(site.location, [fresh, ...kept])
    return fresh
  }

  /** Do more work on something that is remembered. */
  extend<T>(known: Recollection<unknown>, work: () => T): T {
    const before = this.influences
    try {
      return work()
    } finally {
      known.fleeting ||= this.influences !== before
    }
  }

  private sameChain(earlier: StyleChain, later: StyleChain): boolean {
    let left: StyleChain | undefined = earlier
    let right: StyleChain | undefined = later
    while (left !== right) {
      if (!left || !right || left.depth !== right.depth) return false
      if (this.twins.get(left) === right) break
      if (!this.comparer.identical(left.styles, right.styles)) return false
      left = left.parent
      right = right.parent
    }
    if (earlier !== later) this.twins.set(earlier, later)
    return true
  }

  private get influences(): number {
    return this.engine.influences + this.reuses
  }
}
