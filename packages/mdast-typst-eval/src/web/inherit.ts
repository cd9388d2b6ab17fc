// Inherited settings become CSS only where the styles differ from those of the enclosing element.
import type {Engine} from '../engine/engine.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import type {Field} from '../values/element.js'
import type {Property, Style} from '../values/styles.js'
import type {StyleWriter} from './handler.js'
import {type Mark, markElement} from './mark.js'
import {addStyle, css, propertiesOf, type WebNode} from './node.js'

/** What to write on an element. */
export interface Written {
  readonly style: string | undefined
  readonly attributes: Readonly<Record<string, string>>
}

/** An element around inline content: that of a mark, or a `span` for the styles from `start` to `end` of `added`. */
export type Layer =
  | {readonly mark: Mark}
  | {readonly mark?: undefined; readonly added: readonly Style[]; readonly start: number; readonly end: number}

const marksField = markElement.fields.marks

const CHECKPOINT_DISTANCE = 16
/** The innermost links are never summarized, since `splitAtShowSet` must find its styles in them as they were. */
const EXACT_LINKS = 4

const summaries = new WeakMap<StyleChain, {readonly outer: StyleChain; readonly styles: readonly Style[]}>()

/** The same settings with one style for each field. Marks keep their places. */
function summarized(styles: readonly Style[]): Style[] {
  const kept = new Map<unknown, Property>()
  for (const style of styles) {
    if (style.kind !== 'property') continue
    const key = style.field === marksField ? style : style.field
    const outer = kept.get(key)
    kept.delete(key)
    kept.set(key, outer && style.field.fold ? {...style, value: style.field.fold(style.value, outer.value)} : style)
  }
  return [...kept.values()]
}

/**
 * The styles that one chain has and another lacks. Each set rule makes the chain longer for the rest of the document,
 * so the far part of a long chain is summarized, and remembered.
 */
export function addedStyles(styles: StyleChain, outer: StyleChain): readonly Style[] {
  if (styles === outer) return []
  if (styles.parent === outer) return styles.styles
  const links: StyleChain[] = []
  let added: Style[] = []
  for (let link: StyleChain | undefined = styles; link !== outer; link = link.parent) {
    if (!link || link.depth <= outer.depth) return styles.since(styles.shared(outer))
    const summary = links.length >= EXACT_LINKS ? summaries.get(link) : undefined
    if (summary?.outer === outer) {
      added = [...summary.styles]
      break
    }
    links.push(link)
  }
  for (let index = links.length - 1; index >= 0; index--) {
    const link = links[index]
    for (const style of link.styles) added.push(style)
    if (index < EXACT_LINKS || (link.depth - outer.depth) % CHECKPOINT_DISTANCE !== 0) continue
    added = summarized(added)
    summaries.set(link, {outer, styles: [...added]})
  }
  return added
}

export function sameLayer(left: Layer, right: Layer): boolean {
  if (left.mark || right.mark) return left.mark === right.mark
  const length = left.end - left.start
  if (right.end - right.start !== length) return false
  for (let index = 0; index < length; index++) {
    if (left.added[left.start + index] !== right.added[right.start + index]) return false
  }
  return true
}

export function applyWritten(node: WebNode, {style, attributes}: Written): void {
  addStyle(node, style)
  for (const name in attributes) propertiesOf(node)[name] ??= attributes[name]
}

export class Inheritance {
  constructor(
    private readonly writers: ReadonlyMap<Field, readonly StyleWriter[]>,
    /** Styles that the library sets and that the page is better without. */
    private readonly ignored: ReadonlySet<Style>,
    private readonly engine: Engine
  ) {}

  /** What some changed settings give, or nothing. */
  write(changed: readonly Style[], styles: StyleChain, outer: StyleChain, block: boolean): Written | undefined {
    let due: Set<StyleWriter> | undefined
    for (const style of changed) {
      for (const writer of this.writersOf(style) ?? []) due = (due ?? new Set<StyleWriter>()).add(writer)
    }
    if (!due) return undefined
    const target = {block, css: {}, attributes: {}}
    for (const writer of due) writer(target, styles, outer, this.engine)
    const style = css(target.css)
    return style || Object.keys(target.attributes).length > 0 ? {style, attributes: target.attributes} : undefined
  }

  /** The `span` of a layer, if it has anything to say. */
  writeLayer(layer: Exclude<Layer, {mark: Mark}>, base: StyleChain): Written | undefined {
    const own = layer.added.slice(layer.start, layer.end)
    const outer = base.chain(layer.added.slice(0, layer.start))
    return this.write(own, outer.chain(own), outer, false)
  }

  /** The marks and runs of styles in `added`, in their order, after the marks that are still to be opened. */
  layers(added: readonly Style[], waiting: readonly Mark[]): Layer[] {
    const layers: Layer[] = waiting.map((mark) => ({mark}))
    let start = -1
    let end = -1
    for (let index = 0; index <= added.length; index++) {
      const style = added[index]
      if (style && this.writersOf(style)) {
        if (start < 0) start = index
        end = index + 1
      } else if (!style || (style.kind === 'property' && style.field === marksField)) {
        if (start >= 0) layers.push({added, start, end})
        start = -1
        if (style) for (const mark of marksOf(style.value)) layers.push({mark})
      }
    }
    return layers
  }

  private writersOf(style: Style): readonly StyleWriter[] | undefined {
    return style.kind === 'property' && !this.ignored.has(style) ? this.writers.get(style.field) : undefined
  }
}

function marksOf(value: unknown): readonly Mark[] {
  return Array.isArray(value) ? value : []
}

/**
 * Split the styles that were added around an element at its own `showSet`, for which the stylesheet stands in. If the
 * enclosing element has expressed those already, they count as changed, so that the sheet does not apply them twice.
 */
export function splitAtShowSet(
  content: Content,
  styles: StyleChain,
  added: readonly Style[]
): {readonly before: readonly Style[]; readonly after: readonly Style[]} {
  const defaults = content.element.behaviour.showSet?.(content, styles) ?? []
  const isAt = (start: number): boolean =>
    defaults.every((own, index) => {
      const style = added[start + index]
      return style.kind === 'property' && own.kind === 'property' && style.field === own.field && !style.span
    })
  for (let start = added.length - defaults.length; start >= 0; start--) {
    if (!isAt(start)) continue
    const isReplaced = (style: Style): boolean =>
      style.kind === 'property' &&
      !style.field.fold &&
      defaults.some((own) => own.kind === 'property' && own.field === style.field)
    return {before: added.slice(0, start).filter((it) => !isReplaced(it)), after: added.slice(start + defaults.length)}
  }
  return {before: added, after: defaults}
}
