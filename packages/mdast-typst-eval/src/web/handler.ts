// The interface between the converter and the handlers of single elements.
import type {Position} from 'unist'
import type {Engine, Realization, RealizeKind, ShowRule} from '../engine/engine.js'
import type {Span} from '../engine/span.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import type {Element, Field} from '../values/element.js'
import type {Location, Site} from '../values/location.js'
import type {Tag} from '../values/tag.js'
import type {Declarations, WebNode} from './node.js'

/** A string is text: it merges with its neighbours, keeps its spaces, and its line feeds become breaks. */
export type Converted = WebNode | WebNode[] | string | undefined

/**
 * How one element becomes mdast. The converter adds the source position, the id and the inherited styles to what a
 * handler returns, and afterwards turns blocks that stand in phrasing content into spans. So a handler may always
 * write `div`, but must not copy the nodes that it gets from `Web`.
 */
export interface WebHandler<F extends object = object> {
  /** Whether the element belongs in a paragraph. */
  readonly inline?: boolean | InlineTest<F>
  /** The stylesheet stands in for the element's own `showSet`, so those styles are not written as CSS. */
  readonly styledBySheet?: boolean
  convert(content: Content<F>, styles: StyleChain, site: Site, web: Web): Converted
}

type InlineTest<F extends object> = {test(content: Content<F>, styles: StyleChain): boolean}['test']

/** A stretch of inline content. Each block starts a new object, so it can key a `WeakMap` of quote states. */
export interface InlineRun {
  /** The last character written: empty at the start, a line feed after a break, U+FFFC after an object. */
  before: string
}

export interface BodyOptions {
  /** `fragment` unless given. */
  readonly kind?: RealizeKind
  /** The body stands where white space is kept, as in `pre`. */
  readonly verbatim?: boolean
}

/** The converter, as handlers see it. */
export interface Web {
  readonly engine: Engine
  readonly run: InlineRun
  /** Whether white space is kept here, as in `pre`. */
  readonly verbatim: boolean
  /** The styles around the element that is being converted, which the page expresses already. */
  readonly outerStyles: StyleChain
  /** The element before the one that is being converted, in the same container; gaps and placed elements aside. */
  readonly previous: Content | undefined
  /** Realize and convert a body. What `styles` adds to those of the handler's element is written as CSS. */
  body(content: Content, styles: StyleChain, site: Site, options?: BodyOptions): WebNode[]
  /** Convert what the handler has realized itself. */
  convert(realization: Realization, options?: BodyOptions): WebNode[]
  /** Convert bodies as if the page expressed `styles` already. */
  expressing<T>(styles: StyleChain, operation: () => T): T
  /** The place of a span in the main file, for nodes inside the one that the handler returns. */
  position(span: Span | undefined): Position | undefined
  /** Report a tag that the handler meets in content that it walks itself. */
  tag(tag: Tag): void
  /** A link to a URL, which is checked, or to an element, which gets an id. */
  link(destination: string | Location, children: WebNode[], span?: Span): WebNode
}

/** What inherited settings give an element. */
export interface InheritedStyle {
  /** Whether the element is a block. Settings that mean nothing on a `span` are written only then. */
  readonly block: boolean
  readonly css: Declarations
  readonly attributes: Record<string, string>
}

/**
 * Writes a setting as CSS. It is called only where the setting's field was set between `outer`, which the enclosing
 * element expresses, and `styles`; and once, however many of its fields were.
 */
export type StyleWriter = (style: InheritedStyle, styles: StyleChain, outer: StyleChain, engine: Engine) => void

/** What one chapter of the library adds to the flowing output. */
export interface WebPart {
  readonly handlers?: readonly (readonly [Element, WebHandler])[]
  readonly showRules?: readonly (readonly [Element, ShowRule])[]
  readonly styleWriters?: readonly (readonly [Field, StyleWriter])[]
}

/** An entry for a part's `handlers`. */
export function webHandler<F extends object>(element: Element<F>, handler: WebHandler<F>): [Element, WebHandler] {
  return [element, handler]
}
