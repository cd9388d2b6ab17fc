import {bool, bytes, either, float, spanned, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {ratio} from '../../declare/geometry.js'
import {named, required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {Decimal} from '../../values/decimal.js'
import {Float} from '../../values/number.js'
import {repr} from '../../values/repr.js'
import {floatType} from '../../values/value.js'
import {endian} from './bytes.js'
import {numeric, unsigned32} from './numeric.js'

const self = required(float)

function parseNumber(written: string): number | undefined {
  const text = written.replaceAll('−', '-')
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text)
  if (/^[-+]?inf(inity)?$/i.test(text)) return text[0] === '-' ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY
  return /^[-+]?nan$/i.test(text) ? Number.NaN : undefined
}

function checkSize(size: number): void {
  if (size !== 4 && size !== 8) fail(`a float has four or eight bytes, not ${size}`)
}

/** A float from a number, a boolean, a ratio or a string. */
const construct = defineFunction(
  'float',
  {value: required(spanned(either(numeric, bool, ratio, str)))},
  ({value: {value, span}}, {engine}) => {
    if (typeof value === 'string') {
      engine.budget.spend(value.length / 4)
      return new Float(parseNumber(value) ?? fail(`${repr(value)} is no number`, {span}))
    }
    if (value instanceof Decimal) return new Float(Number(value.digits))
    return new Float(typeof value === 'object' ? value.value : Number(value))
  }
)

/** A binary floating-point number of 64 bits. */
export const floatDefinition = defineType(floatType, {
  construct,
  members: [
    ['inf', new Float(Number.POSITIVE_INFINITY)],
    ['nan', new Float(Number.NaN)],

    /** Whether it is not a number. */
    defineFunction('is-nan', {self}, ({self}) => Number.isNaN(self)),

    /** Whether it is positive or negative infinity. */
    defineFunction('is-infinite', {self}, ({self}) => Math.abs(self) === Number.POSITIVE_INFINITY),

    /** 1.0 or -1.0, by the sign, which a zero has too. */
    defineFunction('signum', {self}, ({self}) => new Float(Math.sign(self === 0 ? 1 / self : self))),

    /** The float that four or eight bytes spell in IEEE 754. */
    defineFunction('from-bytes', {bytes: required(bytes), endian}, ({bytes, endian}) => {
      checkSize(bytes.length)
      const view = new DataView(bytes.buffer, bytes.byteOffset)
      return new Float(view[bytes.length === 4 ? 'getFloat32' : 'getFloat64'](0, endian === 'little'))
    }),

    /** The float in IEEE 754, as four or eight bytes. */
    defineFunction('to-bytes', {self, endian, size: named(unsigned32, 8)}, ({self, endian, size}) => {
      checkSize(size)
      const result = new Uint8Array(size)
      new DataView(result.buffer)[size === 4 ? 'setFloat32' : 'setFloat64'](0, self, endian === 'little')
      return result
    })
  ]
})
