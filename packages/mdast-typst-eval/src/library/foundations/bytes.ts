import {array, bytes, either, int, oneOf, refine, spanned, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import {castValue} from '../../values/cast.js'
import {utf8Length} from '../../values/utf8.js'
import {bytesType} from '../../values/value.js'
import {defaultOrFail, defaultParameter, sliceBounds, sliceParameters} from './indices.js'

const self = required(bytes)

export const endian = named(oneOf('big', 'little'), 'little')
export const byte = refine(int, (value) => value >= 0 && value < 256, 'this number must lie between 0 and 255')

/** The UTF-8 of a string, or the bytes that an array of integers lists. */
const construct = defineFunction(
  'bytes',
  {value: required(spanned(either(str, array, bytes)))},
  ({value: {value, span}}, {engine}) => {
    if (value instanceof Uint8Array) return value
    if (typeof value === 'string') {
      engine.budget.allocateText(utf8Length(value))
      return new TextEncoder().encode(value)
    }
    engine.budget.spend(value.length)
    return Uint8Array.from(value, (item) => castValue(byte, item, span))
  }
)

/** A sequence of bytes. */
export const bytesDefinition = defineType(bytesType, {
  construct,
  members: [
    /** The number of bytes. */
    defineFunction('len', {self}, ({self}) => self.length),

    /** The byte at an index, as an integer. */
    defineFunction(
      'at',
      {self, index: required(int), ...defaultParameter},
      ({self, index, default: fallback}) => self.at(index) ?? defaultOrFail(fallback, index, self.length)
    ),

    /** The bytes from `start` up to `end`, or `count` of them. */
    defineFunction('slice', {self, ...sliceParameters}, (given) =>
      given.self.subarray(...sliceBounds(given.end === null ? given : {...given, count: undefined}, given.self.length))
    )
  ]
})
