import {array, either, spanned, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {variadic} from '../../declare/parameters.js'
import {at, fail} from '../../engine/error.js'
import {castValue} from '../../values/cast.js'
import {graphemeAt} from '../../values/graphemes.js'
import {isIdentifier, repr} from '../../values/repr.js'
import {SymbolValue, symbolType, type Variant} from '../../values/symbol.js'
import type {Value} from '../../values/value.js'

function readVariant(given: string | readonly Value[]): Variant {
  if (typeof given !== 'string' && given.length !== 2) fail('a variant is a pair of modifiers and a character')
  const [path, text] = typeof given === 'string' ? ['', given] : given.map((item) => castValue(str, item))
  if (text === '' || graphemeAt(text, 0) !== text) fail(`a symbol is one grapheme cluster, and ${repr(text)} is not`)
  const modifiers = path === '' ? [] : path.split('.')
  const invalid = modifiers.find((modifier) => !isIdentifier(modifier))
  if (invalid !== undefined) fail(`a modifier must be an identifier, and ${repr(invalid)} is none`)
  if (new Set(modifiers).size < modifiers.length) fail(`${repr(path)} has a modifier twice`)
  return {modifiers, text}
}

/** A symbol from its variants: each a character, or a pair of dotted modifiers and a character. */
const construct = defineFunction('symbol', {variants: variadic(spanned(either(str, array)))}, (given, {engine}) => {
  if (given.variants.length === 0) fail('a symbol needs at least one variant', {ruleId: 'missing-argument'})
  const seen = new Set<string>()
  const variants = given.variants.map(({value, span}) => {
    const variant = at(span, () => readVariant(value))
    const key = variant.modifiers.toSorted().join('.')
    engine.budget.spend(20 + key.length + variant.text.length)
    if (seen.has(key)) fail('an earlier variant has the same modifiers', {span})
    seen.add(key)
    return variant
  })
  return new SymbolValue(variants)
})

/** A named character, whose variants are chosen with modifiers. */
export const symbolDefinition = defineType(symbolType, {construct})
