import type {Span} from '../engine/span.js'
import type {Content} from './content.js'
import type {Field} from './element.js'
import type {Func} from './func.js'
import type {Selector} from './selector.js'
import {ObjectValue, Type} from './value.js'

/** One setting of one element. */
export interface Property<T = unknown> {
  readonly kind: 'property'
  readonly field: Field<T>
  readonly value: T
  readonly span: Span | undefined
  /** From a set rule, and so it may reach the page around the content; from `text(red)[..]` it may not. */
  readonly liftable: boolean
}

/** A show rule. */
export interface Recipe {
  readonly kind: 'recipe'
  readonly selector: Selector
  readonly transform: Content | Func | Styles
  readonly span: Span | undefined
}

/** Turns a text show rule off for its own output. */
export interface Revocation {
  readonly kind: 'revocation'
  readonly index: number
}

export type Style = Property | Recipe | Revocation

export const stylesType = new Type('styles')

/** What a set rule evaluates to. */
export class Styles extends ObjectValue {
  constructor(readonly list: readonly Style[]) {
    super()
  }

  get type(): Type {
    return stylesType
  }

  repr(): string {
    return 'styles(..)'
  }
}
