import {bool, bytes, either, int64, natural, spanned, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import {at, fail} from '../../engine/error.js'
import {Decimal} from '../../values/decimal.js'
import {Float, MAX_INT, MIN_INT, toInt, wholeToInt} from '../../values/number.js'
import {repr} from '../../values/repr.js'
import {type Int, intType} from '../../values/value.js'
import {endian} from './bytes.js'
import {base, numeric, unsigned32} from './numeric.js'

const self = required(int64)
const rhs = required(int64)

function parseInteger(text: string, radix: number): Int {
  const [, sign, digits = ''] = /^([-+−]?)([\da-zA-Z]+)$/.exec(text) ?? []
  const values = Array.from(digits, (digit) => Number.parseInt(digit, radix))
  if (values.length === 0 || values.some(Number.isNaN)) fail(`${repr(text)} is no integer in base ${radix}`)
  const factor = sign && sign !== '+' ? -1 : 1
  const rounded = Number.parseInt(digits, radix) * factor
  if (Number.isSafeInteger(rounded)) return rounded + 0
  return values.reduce<Int>((sum, value) => toInt(BigInt(sum) * BigInt(radix) + BigInt(value * factor)), 0)
}

/** Whether JavaScript's own bit operators are exact for an integer. */
function isSmall(value: Int): value is number {
  return typeof value === 'number' && (value | 0) === value
}

/** An integer from a boolean, from a string in some base, or from a number without its fraction. */
const construct = defineFunction(
  'int',
  {value: required(spanned(either(numeric, bool, str))), base},
  ({value: {value, span}, base}, {engine}) =>
    at(span, () => {
      if (typeof value === 'string') {
        engine.budget.spend(value.length)
        return parseInteger(value, base?.value ?? 10)
      }
      if (base) fail('only a string has a base', {span: base.span})
      if (value instanceof Float) return wholeToInt(Math.trunc(value.value))
      if (value instanceof Decimal) return toInt(value.toInteger('trunc'))
      return typeof value === 'boolean' ? Number(value) : value
    })
)

/** A whole number of 64 bits. */
export const intDefinition = defineType(intType, {
  construct,
  members: [
    ['min', MIN_INT],
    ['max', MAX_INT],

    /** 1, 0 or -1, by the sign. */
    defineFunction('signum', {self}, ({self}) => Math.sign(Number(self))),

    /** Each bit inverted. */
    defineFunction('bit-not', {self}, ({self}) => (isSmall(self) ? ~self : toInt(~BigInt(self)))),

    /** The bits that are set in both integers. */
    defineFunction('bit-and', {self, rhs}, ({self, rhs}) =>
      isSmall(self) && isSmall(rhs) ? self & rhs : toInt(BigInt(self) & BigInt(rhs))
    ),

    /** The bits that are set in either integer. */
    defineFunction('bit-or', {self, rhs}, ({self, rhs}) =>
      isSmall(self) && isSmall(rhs) ? self | rhs : toInt(BigInt(self) | BigInt(rhs))
    ),

    /** The bits that are set in just one of the integers. */
    defineFunction('bit-xor', {self, rhs}, ({self, rhs}) =>
      isSmall(self) && isSmall(rhs) ? self ^ rhs : toInt(BigInt(self) ^ BigInt(rhs))
    ),

    /** The bits moved left, by 63 places at most. */
    defineFunction('bit-lshift', {self, shift: required(unsigned32)}, ({self, shift}) => {
      if (shift > 63) fail('an integer has only 64 bits to shift', {ruleId: 'overflow'})
      return toInt(BigInt.asIntN(64, BigInt(self) << BigInt(shift)))
    }),

    /** The bits moved right. The sign stays, unless the shift is `logical`. */
    defineFunction(
      'bit-rshift',
      {self, shift: required(unsigned32), logical: named(bool, false)},
      ({self, shift, logical}) => {
        const bits = logical ? BigInt.asUintN(64, BigInt(self)) : BigInt(self)
        return toInt(BigInt.asIntN(64, bits >> BigInt(shift)))
      }
    ),

    /** The integer that up to eight bytes spell. */
    defineFunction(
      'from-bytes',
      {bytes: required(bytes), endian, signed: named(bool, true)},
      ({bytes, endian, signed}) => {
        if (bytes.length > 8) fail(`an integer has eight bytes at most, not ${bytes.length}`)
        const bits = (endian === 'big' ? bytes : bytes.toReversed()).reduce(
          (sum, byte) => (sum << 8n) | BigInt(byte),
          0n
        )
        return toInt(BigInt.asIntN(signed ? bytes.length * 8 : 64, bits))
      }
    ),

    /** The integer's lowest `size` bytes, filled up with zeros beyond the eighth. */
    defineFunction('to-bytes', {self, endian, size: named(natural, 8)}, ({self, endian, size}, {engine}) => {
      engine.budget.allocateText(size)
      const result = new Uint8Array(size)
      for (let index = 0; index < Math.min(size, 8); index++) {
        result[index] = Number(BigInt.asUintN(8, BigInt(self) >> BigInt(index * 8)))
      }
      return endian === 'big' ? result.reverse() : result
    })
  ]
})
