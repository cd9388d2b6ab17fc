import type {Engine, Realized, RealizeKind} from '../engine/engine.js'
import type {Span} from '../engine/span.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import type {Element} from '../values/element.js'
import type {RealizedBody, Site} from '../values/location.js'
import type {Style} from '../values/styles.js'

/** What realization keeps on the engine, across its nested runs. */
export interface RealizeHost extends Engine {
  /** How many show rules are being applied inside one another. */
  showDepth: number
  /** What `delay` does with a caught exception: keep an error for the end of the pass, and throw anything else. */
  postpone(error: unknown): void
  /** Note styles that were set outside any container. */
  noteRootStyles(styles: readonly Style[]): void
}

/** How neighbouring elements gather into one, as text does into a paragraph. */
export interface GroupingRule {
  /** A group of a higher priority nests inside one of a lower. */
  readonly priority: number
  /** Whether tags stay inside the group. Otherwise they move behind it. */
  readonly keepsTags: boolean
  /** Whether an element starts or continues the group. */
  triggers(content: Content, styles: StyleChain, state: State): boolean
  /** Whether an element may stand between two that trigger the group. */
  isInner(element: Element): boolean
  /** Whether a style of this element, or a show rule for `undefined`, ends the group. */
  isInterruptedBy(element: Element | undefined): boolean
  /** Replace the output from `start` on. */
  finish(state: State, start: number): void
}

export interface Grouping {
  readonly rule: GroupingRule
  readonly start: number
  /** A paragraph that styles have ended, but that stays open in case nothing follows it. */
  interrupted: boolean
}

/** Hands out the sites below one site. Elements are told apart by their span, and then by their order. */
export class SiteCounter {
  private counts: Map<Span | Element, number> | undefined = undefined

  constructor(readonly site: Site) {}

  next(content: Content): Site {
    const key = content.span ?? content.element
    this.counts ??= new Map()
    const ordinal = this.counts.get(key) ?? 0
    this.counts.set(key, ordinal + 1)
    return this.site.child(key, ordinal)
  }
}

/** One run of realization. */
export interface State {
  readonly engine: RealizeHost
  readonly kind: RealizeKind
  readonly output: Realized[]
  readonly groupings: Grouping[]
  /** Inside a located element these start afresh, so that what changes there does not move what comes after. */
  sites: SiteCounter
  /** Whether we are outside any container and show rule. */
  outside: boolean
  /** Whether a paragraph came last, to which a tight list attaches. */
  afterParagraph: boolean
  /** Whether a paragraph break, a block or a change of paragraph styles has come. */
  needsParagraphs: boolean
  lastParagraph: RealizedBody | undefined
  visit(content: Content, styles: StyleChain): void
}
