import type {StyleChain} from '../styles/chain.js'
import type {Content} from './content.js'
import type {Element, Field} from './element.js'
import {equals} from './equality.js'
import type {Label} from './label.js'
import type {Location} from './location.js'
import {parenthesize, repr} from './repr.js'
import {ObjectValue, Type, type Value} from './value.js'

/** What a text show rule needs of a regular expression. */
export interface TextPattern extends ObjectValue {
  /** The first match, in UTF-16 offsets. */
  firstMatch(text: string): {readonly start: number; readonly end: number} | undefined
}

export type Condition = readonly [field: Field | 'label', value: Value]

export type Pattern =
  | {readonly kind: 'element'; readonly element: Element; readonly where?: readonly Condition[] | undefined}
  | {readonly kind: 'label'; readonly label: Label}
  | {readonly kind: 'location'; readonly location: Location}
  | {readonly kind: 'text'; readonly text: string | TextPattern}
  | {readonly kind: 'or' | 'and'; readonly selectors: readonly Selector[]}
  | {
      readonly kind: 'before' | 'after' | 'within'
      readonly selector: Selector
      readonly bound: Selector
      readonly inclusive: boolean
    }

export const selectorType = new Type('selector')

export class Selector extends ObjectValue {
  constructor(readonly pattern: Pattern) {
    super()
  }

  static element(element: Element, where?: readonly Condition[]): Selector {
    return new Selector({kind: 'element', element, where})
  }

  static label(label: Label): Selector {
    return new Selector({kind: 'label', label})
  }

  static location(location: Location): Selector {
    return new Selector({kind: 'location', location})
  }

  get type(): Type {
    return selectorType
  }

  /** Whether an element matches by itself. Only the introspector can judge `before`, `after` and `within`. */
  matches(content: Content, styles?: StyleChain): boolean {
    const {pattern} = this
    switch (pattern.kind) {
      case 'element':
        return content.element === pattern.element && (pattern.where?.every((it) => holds(it, content, styles)) ?? true)
      case 'label':
        return content.label?.name === pattern.label.name
      case 'location':
        return content.location === pattern.location
      case 'or':
        return pattern.selectors.some((selector) => selector.matches(content, styles))
      case 'and':
        return pattern.selectors.every((selector) => selector.matches(content, styles))
      default:
        return false
    }
  }

  /** The selectors that this one is made of. */
  parts(): readonly Selector[] {
    const {pattern} = this
    return 'selectors' in pattern ? pattern.selectors : 'bound' in pattern ? [pattern.selector, pattern.bound] : []
  }

  repr(): string {
    const {pattern} = this
    switch (pattern.kind) {
      case 'element': {
        const where =
          pattern.where && new Map<string, Value>(pattern.where.map(([field, value]) => [nameOf(field), value]))
        return pattern.element.name + (where ? `.where${repr(where)}` : '')
      }
      case 'label':
        return pattern.label.repr()
      case 'location':
        return pattern.location.repr()
      case 'text':
        if (typeof pattern.text !== 'string') return pattern.text.repr()
        return `regex(${repr(pattern.text.replace(/[\\.+*?()|[\]{}^$#&~-]/g, '\\$&'))})`
      case 'or':
      case 'and':
        return `selector.${pattern.kind}${parenthesize(pattern.selectors.map(repr))}`
      default: {
        const inclusive = pattern.inclusive ? '' : ', inclusive: false'
        return `${pattern.selector.repr()}.${pattern.kind}(${pattern.bound.repr()}${inclusive})`
      }
    }
  }

  override equals(other: Value): boolean {
    return this === other || (other instanceof Selector && equals(this.identity(), other.identity()))
  }

  private identity(): Value {
    const {pattern} = this
    if (pattern.kind === 'element')
      return [pattern.element, pattern.where?.map(([it, value]) => [nameOf(it), value]) ?? null]
    if (pattern.kind === 'label') return pattern.label
    if (pattern.kind === 'location') return pattern.location
    if (pattern.kind === 'text') return pattern.text
    return [pattern.kind, this.parts(), 'inclusive' in pattern && pattern.inclusive]
  }
}

function nameOf(field: Condition[0]): string {
  return field === 'label' ? field : field.name
}

function holds([field, expected]: Condition, content: Content, styles: StyleChain | undefined): boolean {
  if (field === 'label') return content.label?.equals(expected) ?? false
  const value = styles && field.kind === 'setting' ? content.resolve(field, styles) : content.own(field)
  return value !== undefined && equals(field.cast.to(value), expected)
}
