// What the number types and `calc` share.
import {either, instanceOf, int, int64, refine, spanned, valueCast} from '../../declare/casts.js'
import {named} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {Decimal} from '../../values/decimal.js'
import {Float} from '../../values/number.js'
import type {Int} from '../../values/value.js'

export type Numeric = Int | Float | Decimal

export const exactFloat = instanceOf('float', Float)
export const decimal = valueCast('decimal', (value) => (value instanceof Decimal ? value : undefined))
export const numeric = either(int64, exactFloat, decimal)
export const natural64 = refine(int64, (value) => value >= 0, 'this number must not be negative')
export const unsigned32 = refine(
  int,
  (value) => value >= 0 && value < 2 ** 32,
  'this number must lie between 0 and 4294967295'
)
export const base = named(spanned(refine(int, (value) => value >= 2 && value <= 36, 'a base lies between 2 and 36')))

export function floatOf(value: Numeric): number {
  return value instanceof Float ? value.value : Number(value instanceof Decimal ? value.digits : value)
}

export function mixedKinds(): never {
  return fail('a decimal and a float cannot be used together', {
    ruleId: 'type-mismatch',
    hints: ['turn the decimal into a float with `float(…)`, which may lose digits']
  })
}
