import type {Content} from './content.js'
import {symbolElement} from './markup.js'
import {parenthesize, repr} from './repr.js'
import {ObjectValue, Type, type Value} from './value.js'

export const symbolType = new Type('symbol')

export interface Variant {
  readonly modifiers: readonly string[]
  readonly text: string
  /** The warning, for a spelling that only older documents use. */
  readonly deprecation?: (() => string) | undefined
}

/** A character, with variants that modifiers select. */
export class SymbolValue extends ObjectValue {
  readonly text: string
  private modified: Map<string, SymbolValue> | undefined = undefined

  constructor(
    /** Those that have all the applied modifiers. There is at least one. */
    readonly variants: readonly Variant[],
    private readonly applied: readonly string[] = []
  ) {
    super()
    this.text = this.chosen().text
  }

  static single(text: string): SymbolValue {
    return new SymbolValue([{modifiers: [], text}])
  }

  get type(): Type {
    return symbolType
  }

  /** The first variant with the fewest modifiers. An old spelling counts only if no current one fits. */
  private chosen(): Variant {
    const current = this.currentVariants()
    return current.reduce((best, variant) => (variant.modifiers.length < best.modifiers.length ? variant : best))
  }

  private currentVariants(): readonly Variant[] {
    const current = this.variants.filter((variant) => !variant.deprecation)
    return current.length > 0 ? current : this.variants
  }

  private unapplied({modifiers}: Variant): string[] {
    return modifiers.filter((modifier) => !this.applied.includes(modifier))
  }

  repr(): string {
    const pieces = this.currentVariants().map((variant) => {
      const modifiers = this.unapplied(variant).join('.')
      return modifiers ? `(${repr(modifiers)}, ${repr(variant.text)})` : repr(variant.text)
    })
    return `symbol${parenthesize(pieces)}`
  }

  override equals(other: Value): boolean {
    if (this === other) return true
    if (!(other instanceof SymbolValue) || other.text !== this.text) return false
    return other.applied.join() === this.applied.join() && other.repr() === this.repr()
  }

  override field(name: string): SymbolValue | undefined {
    const known = this.modified?.get(name)
    if (known) return known
    const variants = this.variants.filter((variant) => variant.modifiers.includes(name))
    if (variants.length === 0) return undefined
    // A repeated modifier selects nothing new, so a long chain of them leaves nothing behind.
    if (this.applied.includes(name)) return this
    const symbol = new SymbolValue(variants, [...this.applied, name])
    this.modified = (this.modified ?? new Map()).set(name, symbol)
    return symbol
  }

  override fieldNames(): Iterable<string> {
    return new Set(this.currentVariants().flatMap((variant) => this.unapplied(variant)))
  }

  override deprecation(name: string): string | undefined {
    return this.chosen().deprecation ? undefined : this.field(name)?.chosen().deprecation?.()
  }

  override toText(): string {
    return this.text
  }

  override toContent(): Content {
    return symbolElement.create({text: this.text})
  }
}
