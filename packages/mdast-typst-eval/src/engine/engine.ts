import type {Element as HastElement} from 'hast'
import type {Runtime} from '../eval/runtime.js'
import type {Introspector} from '../introspect/introspector.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import type {Element} from '../values/element.js'
import type {Location, Site} from '../values/location.js'
import type {RootedPath} from '../values/path.js'
import type {Tag} from '../values/tag.js'
import type {Dictionary, Value} from '../values/value.js'
import type {Details} from './error.js'
import type {Lazy} from './lazy.js'
import type {Budget} from './limits.js'
import type {Source, Span} from './span.js'

/** What code may know about its place. Both are absent outside `context` and show rules. */
export interface Context {
  readonly location?: Location | undefined
  readonly styles?: StyleChain | undefined
}

export const noContext: Context = {location: undefined, styles: undefined}

/** The circumstances of a call to the library. */
export interface Call {
  readonly engine: Engine
  readonly context: Context
  readonly span: Span | undefined
}

/** A built-in rule that rewrites an element as other content. */
export type ShowRule<F extends object = object> = {
  show(content: Content<F>, styles: StyleChain, engine: Engine): Content
}['show']

/** What realization must know about an output. */
export interface Target {
  readonly name: 'html' | 'paged'
  /** These come before an element's own `show`. An element with neither reaches the output as it is. */
  readonly showRules: ReadonlyMap<Element, ShowRule>
  /** Whether an element that reaches the output belongs in a paragraph. Text, breaks and quotes always do. */
  isInline(content: Content, styles: StyleChain): boolean
  /** Whether an element that is not inline leaves the text beside it in a container without paragraphs. */
  isNeutral?(content: Content): boolean
  /** Whether an element ends a line, so that the spaces beside it go. */
  endsLine?(content: Content): boolean
}

/**
 * - `document`: the root; `set page` and `set document` are allowed, and page changes become page breaks.
 * - `fragment`: a container's body; paragraphs form unless all of it is inline.
 * - `paragraph`: a paragraph's body; no paragraphs form.
 * - `math`: an equation's body; spaces and symbols stay as they are.
 */
export type RealizeKind = 'document' | 'fragment' | 'paragraph' | 'math'

/** An element that no rule rewrites any further. */
export interface Realized {
  readonly content: Content
  readonly styles: StyleChain
  /** Realize the element's body with this, or its several bodies with `site.child(index)`. */
  readonly site: Site
}

export interface Realization {
  readonly children: Realized[]
  /** The children are inline content with no paragraph around them. */
  readonly inline: boolean
}

export interface Size {
  readonly width: number
  readonly height: number
}

/** The part of the layout stage that a flowing page borrows. Sizes are in points, and may be infinite. */
export interface Measurer {
  measure(content: Content, styles: StyleChain, site: Site, region: Size, engine: Engine): Size
  /** Lay content out and draw it, for `html.frame`. `report` gets its tags, in order. */
  draw(content: Content, styles: StyleChain, site: Site, engine: Engine, report?: (tag: Tag) => void): HastElement
}

/** The options that the library and the outputs read. */
export interface Settings {
  readonly inputs: Dictionary
  readonly allowDangerousHtml: boolean
  /** Whether WebAssembly plugins may run. */
  readonly plugins: boolean
  /** Put before each id that the document makes. */
  readonly idPrefix: string
  readonly fontPaths: readonly string[]
  /** Font files, for where there is no disk. */
  readonly fonts: readonly Uint8Array[]
  readonly now: Date
  /** The URL by which the page refers to an image file, or nothing to embed it. */
  imageUrl(file: RootedPath, bytes: Uint8Array): string | undefined
}

/** The state of one document's compilation. Everything on it is synchronous. */
export interface Engine {
  readonly settings: Settings
  readonly budget: Budget
  readonly target: Target
  readonly runtime: Runtime
  readonly mainSource: Source
  /** The `'when-queried'` elements that the document has asked for. It only grows. */
  readonly queried: ReadonlySet<Element>
  /** Grows with each question, warning and delayed error. Work that leaves it as it was holds in every pass. */
  readonly influences: number
  /** What `set document` and the outermost `set text` said, once the document has been realized. */
  readonly documentStyles: StyleChain
  /** A warning holds for the current pass; a `lasting` one, from work that later passes reuse, for all. */
  warn(message: string, details?: Details & {readonly lasting?: boolean}): void
  /** Run something that may fail only because introspection has not settled. The last pass reports the error. */
  delay<T>(operation: () => T, fallback: T): T
  /** The result of an operation, or nothing if it fails. Its errors are dropped. */
  attempt<T>(operation: () => T): T | undefined
  /** Ask about the document as the previous pass left it. `read` is asked again to see whether the answer held. */
  introspect<T>(read: (introspector: Introspector) => T, subject: string, span: Span | undefined): T
  /** Run a call that depends only on its inputs and on introspection, or give what it gave in an earlier pass. */
  recall(location: Location, inputs: readonly unknown[], run: () => Value): Value
  /** Like `lazy.get()`, but lets the run go on without it, so that one run finds all that must be loaded. */
  want<T>(lazy: Lazy<T>): T | undefined
  /** A value that lives as long as this document's compilation, across passes. */
  memo<T>(key: Memo<T>): T
  readFile(file: RootedPath): Uint8Array
  realize(content: Content, styles: StyleChain, site: Site, kind: RealizeKind): Realization
  /** Run a step that descends into content, within `limits.nesting`. */
  nested<T>(span: Span | undefined, operation: () => T): T
  withTarget<T>(target: Target, operation: () => T): T
  measurer(): Measurer
  /** Evaluate source text, as `eval` does. Everything in it has the given span. */
  evaluateText(text: string, mode: 'code' | 'markup' | 'math', scope: Dictionary, call: Call): Value
}

/** The key of `Engine.memo`, and the maker of its value. */
export type Memo<T> = (engine: Engine) => T
