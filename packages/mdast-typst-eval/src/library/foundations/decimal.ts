import {bool, either, spanned, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {Decimal, decimalType} from '../../values/decimal.js'
import {Float} from '../../values/number.js'
import {repr} from '../../values/repr.js'
import {numeric} from './numeric.js'

/** A decimal from a string, an integer or a boolean; or from a float, with that float's error. */
const construct = defineFunction(
  'decimal',
  {value: required(spanned(either(numeric, bool, str)))},
  ({value: {value, span}}, {engine}) => {
    if (value instanceof Decimal) return value
    if (typeof value === 'string') {
      engine.budget.spend(10 + value.length / 4)
      const hints = ['a decimal is written like "-3.14", with 28 digits at most']
      return Decimal.parse(value) ?? fail(`${repr(value)} is no decimal`, {span, hints})
    }
    if (!(value instanceof Float)) return Decimal.fromInt(typeof value === 'boolean' ? Number(value) : value)
    const written = span?.source.text.slice(span.start, span.end) ?? ''
    if (/^[\d.]+(e[-+]?\d+)?$/i.test(written)) {
      const hints = [`write the number as a string: \`decimal("${written}")\``]
      engine.warn('this float is rounded to binary before it becomes a decimal', {
        span,
        hints,
        ruleId: 'imprecise-decimal'
      })
    }
    engine.budget.spend(200)
    return Decimal.fromFloat(value.value) ?? fail(`no decimal stands for ${value.repr()}`, {span})
  }
)

/** An exact number in base ten, with 28 digits. */
export const decimalDefinition = defineType(decimalType, {construct})
