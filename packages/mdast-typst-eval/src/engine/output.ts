import type {Introspector} from '../introspect/introspector.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import type {Site} from '../values/location.js'
import type {Engine, Measurer, Target} from './engine.js'

export interface Rendered<T> {
  readonly result: T
  readonly introspector: Introspector
}

/** A way to turn a document into a result: flowing mdast, or pages. */
export interface Output<T, R = T> {
  readonly target: Target
  /** An output that can lay content out brings its own. */
  readonly measurer?: Measurer
  /** One pass. It runs again until what the document asks about itself is stable. */
  render(content: Content, styles: StyleChain, site: Site, engine: Engine): Rendered<T>
  /** Runs once, on the last pass's result. Like `render`, it may throw a `TypstError` or a `Pending`. */
  finish(rendered: Rendered<T>, engine: Engine): R
}

/**
 * What `remarkTypst` hands to the layout stage, through the processor's `typstHandover` data. `compile`
 * evaluates, loads what is needed, renders until stable, fills `file.data.typst` and reports messages on the file.
 */
export interface DeferredDocument {
  compile<T, R>(output: Output<T, R>): R | Promise<R>
}
