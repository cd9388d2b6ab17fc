import {arrayOf, either, instanceOf, natural, valueCast} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {hiddenField, required} from '../../declare/parameters.js'
import {type Call, type Engine, noContext} from '../../engine/engine.js'
import type {Span} from '../../engine/span.js'
import {type Entry, groupBy, type Introspector} from '../../introspect/introspector.js'
import {type Cast, castValue} from '../../values/cast.js'
import type {Content} from '../../values/content.js'
import type {Element} from '../../values/element.js'
import {equals} from '../../values/equality.js'
import {Func} from '../../values/func.js'
import type {Location} from '../../values/location.js'
import {emptyContent} from '../../values/markup.js'
import {repr} from '../../values/repr.js'
import {Selector} from '../../values/selector.js'
import type {Tag} from '../../values/tag.js'
import {ObjectValue, Type, type Value} from '../../values/value.js'
import {display} from '../display.js'
import {pageElement} from '../layout/page.js'
import {applyNumbering, type Numbering} from '../numbering/numbering.js'
import {locatableSelector} from './selector.js'
import {Timeline} from './timeline.js'

/** A name, the elements to count, or `null` for pages. */
export type CounterKey = string | Selector | null

/** New numbers, a function from the old ones to the new, or the level to step. */
export type CounterUpdate = readonly number[] | Func | {readonly step: number}

export const counterType = new Type('counter')

export const counterKey: Cast<CounterKey> = {
  expected: ['string', ...locatableSelector.expected],
  from: (value) => (typeof value === 'string' ? value : value === pageElement ? null : locatableSelector.from(value)),
  to(key) {
    if (!(key instanceof Selector)) return key ?? pageElement
    return key.pattern.kind === 'element' && !key.pattern.where ? key.pattern.element : key
  }
}

const levels = either(natural, arrayOf(natural))

/** A counter's numbers: an array, or one integer. */
export const counterNumbers = valueCast<readonly number[]>(levels.expected, (value, span) => {
  const result = levels.from(value, span)
  return typeof result === 'number' ? [result] : result
})

/** Changes a counter where it stands in the document. */
export const counterUpdateElement = defineElement(
  'counter-update',
  {key: required(counterKey), update: hiddenField<CounterUpdate>()},
  {internal: true, locatable: 'always', show: () => emptyContent}
)

/** Shows a counter's value where it stands. With `both`, its final value too. */
export const counterDisplayElement = defineElement(
  'counter-display',
  {counter: hiddenField<Counter>(), numbering: hiddenField<Numbering>(), both: hiddenField<boolean>()},
  {
    internal: true,
    locatable: 'always',
    unqueriable: true,
    show({fields: {counter, numbering, both}, location, span}, styles, engine): Content {
      if (!location) return emptyContent
      return display(counter.format(location, numbering, both, {engine, context: {location, styles}, span}), span)
    }
  }
)

function stepped(numbers: readonly number[], level: number, by: number): readonly number[] {
  if (by <= 0) return numbers
  const result = numbers.slice(0, level)
  while (result.length < level) result.push(0)
  result[level - 1] += by
  return result
}

function afterElement(numbers: readonly number[], content: Content, engine: Engine): readonly number[] {
  if (!content.is(counterUpdateElement)) {
    const level = content.element.behaviour.count?.(content) ?? 1
    engine.budget.allocate(level)
    return level > 0 ? stepped(numbers, level, 1) : numbers
  }
  const {update} = content.fields
  if (update instanceof Func) {
    const result = update.apply({engine, context: noContext, span: content.span}, ...numbers)
    return castValue(counterNumbers, result, update.span ?? content.span)
  }
  if (!('step' in update)) return update
  engine.budget.allocate(update.step)
  return stepped(numbers, update.step, 1)
}

/** The physical page's number, after a tag that may update the page counter. */
export function pageCounterAfter(number: number, {start}: Tag, engine: Engine): number {
  if (!start?.is(counterUpdateElement) || start.fields.key !== null) return number
  return afterElement([number], start, engine)[0] ?? 0
}

/** Keys that may be equal have the same digest. */
function digest(key: CounterKey): string {
  return typeof key === 'string' ? `"${key}` : repr(key)
}

function updatesByDigest(introspector: Introspector): Map<string, Entry[]> {
  return groupBy(introspector.ofElement(counterUpdateElement), ({content}) =>
    content.is(counterUpdateElement) ? digest(content.fields.key) : undefined
  )
}

function timelinesByDigest(): Map<unknown, [CounterKey, Timeline<readonly number[]>][]> {
  return new Map()
}

export class Counter extends ObjectValue {
  static readonly page = new Counter(null)

  constructor(readonly key: CounterKey) {
    super()
  }

  static of(element: Element): Counter {
    return new Counter(Selector.element(element))
  }

  get type(): Type {
    return counterType
  }

  repr(): string {
    return `counter(${this.key === null ? 'page' : repr(this.key)})`
  }

  override equals(other: Value): boolean {
    return other instanceof Counter && equals(other.key, this.key)
  }

  at(location: Location, call: Call): readonly number[] {
    return this.read(location, call)
  }

  final(call: Call): readonly number[] {
    return this.read(undefined, call)
  }

  /** The value at a location in a numbering, which runs with that location as its context. */
  format(location: Location, numbering: Numbering, both: boolean, call: Call): Value {
    const here = this.at(location, call)
    const numbers = both ? [here[0] ?? 0, this.final(call)[0] ?? 0] : here
    return applyNumbering(numbering, numbers, {...call, context: {location, styles: call.context.styles}})
  }

  displayAt(location: Location, numbering: Numbering, call: Call): Content {
    return display(this.format(location, numbering, false, call), call.span)
  }

  update(update: CounterUpdate, span: Span | undefined): Content {
    return counterUpdateElement.create({key: this.key, update}, span)
  }

  step(level: number, span: Span | undefined): Content {
    return this.update({step: level}, span)
  }

  private read(location: Location | undefined, {engine, span}: Call): readonly number[] {
    const read = (introspector: Introspector): readonly number[] => {
      const timeline = this.timeline(introspector)
      const {updates} = timeline
      const pageAfter = (count: number): number => (count === 0 ? 1 : updates[count - 1].position.page)
      const turnPages = (numbers: readonly number[], count: number, page: number): readonly number[] =>
        this.key === null ? stepped(numbers, 1, page - pageAfter(count)) : numbers
      const count = timeline.countAt(location)
      const numbers = timeline.after(count, (previous, index) =>
        afterElement(turnPages(previous, index, pageAfter(index + 1)), updates[index].content, engine)
      )
      return turnPages(numbers, count, location ? introspector.position(location).page : introspector.pages.length)
    }
    return engine.introspect(read, typeof this.key === 'string' ? `the counter "${this.key}"` : 'a counter', span)
  }

  private timeline(introspector: Introspector): Timeline<readonly number[]> {
    const {key} = this
    const all = introspector.memo(timelinesByDigest)
    const bucket = key instanceof Selector ? (key.pattern.kind === 'element' ? key.pattern.element : digest(key)) : key
    const known = all.get(bucket) ?? []
    const cached = known.find(([other]) => equals(other, key))
    if (cached) return cached[1]
    const manual = (introspector.memo(updatesByDigest).get(digest(key)) ?? []).filter(
      ({content}) => content.is(counterUpdateElement) && equals(content.fields.key, key)
    )
    const counted = key instanceof Selector ? introspector.select(key) : []
    const updates = [...manual, ...counted].sort((a, b) => a.index - b.index)
    const timeline = new Timeline<readonly number[]>(introspector, updates, [key === null ? 1 : 0])
    all.set(bucket, [...known, [key, timeline]])
    return timeline
  }
}

export const counterCast = instanceOf('counter', Counter)
