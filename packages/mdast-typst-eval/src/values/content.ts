import {currentBudget} from '../engine/limits.js'
import type {Span} from '../engine/span.js'
import type {StyleChain} from '../styles/chain.js'
import type {Element, Field} from './element.js'
import {equals} from './equality.js'
import type {Label} from './label.js'
import type {Location} from './location.js'
import {parenthesize, repr} from './repr.js'
import {type Dictionary, ObjectValue, Type, type Value} from './value.js'

export const contentType = new Type('content')

export type ContentOf<E> = E extends Element<infer F> ? Content<F> : never

/** Keeps `is` from narrowing its false branch to `never` for an element without fields. */
interface Matched {
  readonly matched: true
}

const noGuards: readonly number[] = []

/** An element with its fields. Only whoever made a copy sets its properties; after that it never changes. */
export class Content<F extends object = object> extends ObjectValue {
  label: Label | undefined = undefined
  location: Location | undefined = undefined
  /** The show rules that have been applied to it, by their index in the style chain. */
  guards: readonly number[] = noGuards
  /** Whether realization has given it its location and synthesized fields. */
  prepared = false

  constructor(
    readonly element: Element,
    /** What was given. Read a setting with `get`, which falls back on the styles. */
    readonly fields: F,
    public span: Span | undefined
  ) {
    super()
  }

  get type(): Type {
    return contentType
  }

  is<G extends object>(element: Element<G>): this is Content<G> & Matched {
    return this.element === element
  }

  /** A field's value here: the element's own, else that of the styles, else the default; folded where declared. */
  get<K extends keyof F & string>(key: K, styles: StyleChain): Exclude<F[K], undefined> {
    return this.resolve(this.element.fieldOfKey(key), styles) as Exclude<F[K], undefined>
  }

  /** The element's own value of a field. */
  own<T>(field: Field<T>): T | undefined {
    return (this.fields as Record<string, T | undefined>)[field.key]
  }

  resolve<T>(field: Field<T>, styles: StyleChain): T {
    const own = this.own(field)
    if (own === undefined) return styles.get(field)
    // Preparation has folded the styles in already.
    return field.fold && !this.prepared ? field.fold(own, styles.get(field)) : own
  }

  /** A copy, with some fields replaced. */
  with(fields?: Partial<F>): Content<F> {
    const copy = new Content(this.element, fields ? Object.assign({...this.fields}, fields) : this.fields, this.span)
    copy.label = this.label
    copy.location = this.location
    copy.guards = this.guards
    copy.prepared = this.prepared
    return copy
  }

  /** This, with a span if it has none. */
  spanned(span: Span | undefined): Content<F> {
    if (this.span || !span) return this
    const copy = this.with()
    copy.span = span
    return copy
  }

  labelled(label: Label): Content<F> {
    const copy = this.with()
    copy.label = label
    return copy
  }

  /** A copy at a chosen location, which realization keeps. */
  located(location: Location): Content<F> {
    const copy = this.with()
    copy.location = location
    return copy
  }

  override field(name: string): Value | undefined {
    if (name === 'label' && this.label) return this.label
    const field = this.element.fieldNamed(name)
    const own = field && this.own(field)
    return own === undefined ? undefined : field?.cast.to(own)
  }

  override fieldNames(): Iterable<string> {
    return this.toDictionary().keys()
  }

  /** The fields as a document sees them. */
  toDictionary(): Dictionary {
    const result = new Map<string, Value>()
    for (const field of this.element.visibleFields) {
      const own = this.own(field)
      if (own !== undefined) result.set(field.name, field.cast.to(own))
    }
    if (this.label) result.set('label', this.label)
    return result
  }

  override toContent(): Content {
    return this
  }

  repr(): string {
    const custom = this.element.behaviour.repr?.(this)
    if (custom !== undefined) return custom
    const fields = [...this.toDictionary()].filter(([name]) => name !== 'label')
    return this.element.name + parenthesize(fields.map(([name, value]) => `${name}: ${repr(value)}`))
  }

  override equals(other: Value): boolean {
    if (!(other instanceof Content) || other.element !== this.element) return false
    const custom = this.element.behaviour.equals?.(this, other)
    if (custom !== undefined) return custom
    currentBudget().spend(this.element.visibleFields.length / 2)
    return this.element.visibleFields.every((field) => {
      const [left, right] = [this.own(field), other.own(field)]
      if (left === right || field.kind === 'synthesized') return true
      return left !== undefined && right !== undefined && equals(field.cast.to(left), field.cast.to(right))
    })
  }
}
