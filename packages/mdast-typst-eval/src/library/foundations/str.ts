// The type `str`, with the methods that need no pattern.
import {bytes, either, instanceOf, int, label, oneOf, refine, spanned, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {Budget} from '../../engine/limits.js'
import type {Span} from '../../engine/span.js'
import {graphemeAt, graphemes, lastGrapheme} from '../../values/graphemes.js'
import {Label} from '../../values/label.js'
import {displayNumber, Float} from '../../values/number.js'
import {type Utf8Offsets, utf8Offsets} from '../../values/utf8.js'
import {isInt, strType, Type} from '../../values/value.js'
import {Version} from '../../values/version.js'
import {defaultOrFail, defaultParameter, itemPosition, sliceBounds, sliceParameters} from './indices.js'
import {base, numeric, unsigned32} from './numeric.js'
import {patternMethods} from './str-search.js'

const self = required(str)

export const character = refine(str, (text) => /^.$/su.test(text), 'this must be exactly one character')

function unitAt(offsets: Utf8Offsets, byte: number): number {
  const hints = ['indices count UTF-8 bytes; `clusters()` gives the characters as an array']
  return offsets.toUnit(byte) ?? fail(`the index ${byte} lies inside a character`, {ruleId: 'out-of-bounds', hints})
}

function clustersOf(text: string, budget: Budget): string[] {
  budget.allocate(text.length)
  return graphemes(text)
}

function emptyString(): never {
  return fail('the string is empty', {ruleId: 'out-of-bounds', hints: ['give a `default` for this case']})
}

/** Bytes that a document holds are exact: unlike a file, they are UTF-8 only, and keep a byte-order mark. */
function fromUtf8(data: Uint8Array, span: Span | undefined): string {
  try {
    return new TextDecoder('utf-8', {fatal: true, ignoreBOM: true}).decode(data)
  } catch {
    return fail('these bytes are not valid UTF-8', {span, ruleId: 'encoding'})
  }
}

/** A number, version, label or type as text, or bytes read as UTF-8. An integer may be given another `base`. */
const construct = defineFunction(
  'str',
  {
    value: required(
      spanned(either(str, numeric, instanceOf('version', Version), bytes, label, instanceOf('type', Type)))
    ),
    base
  },
  ({value: {value, span}, base}, {engine}) => {
    if (isInt(value)) return base ? BigInt(value).toString(base.value).replace('-', '−') : displayNumber(value)
    if (base) fail('only an integer can be written in another base', {span: base.span})
    if (value instanceof Float) return displayNumber(value.value)
    if (value instanceof Label) return value.name
    if (value instanceof Type) return value.longName
    if (!(value instanceof Uint8Array)) return value.toString()
    engine.budget.allocateText(value.length)
    return fromUtf8(value, span)
  }
)

/** Unicode text, indexed by UTF-8 bytes. */
export const strDefinition = defineType(strType, {
  construct,
  members: [
    /** The length in UTF-8 bytes. */
    defineFunction('len', {self}, ({self}, {engine}) => utf8Offsets(self, engine.budget).length),

    /** The first grapheme cluster. */
    defineFunction('first', {self, default: named(str)}, (given) =>
      given.self ? graphemeAt(given.self, 0) : (given.default ?? emptyString())
    ),

    /** The last grapheme cluster. */
    defineFunction('last', {self, default: named(str)}, (given) =>
      given.self ? lastGrapheme(given.self) : (given.default ?? emptyString())
    ),

    /** The grapheme cluster that starts at a byte index. */
    defineFunction(
      'at',
      {self, index: required(int), ...defaultParameter},
      ({self, index, default: fallback}, {engine}) => {
        const offsets = utf8Offsets(self, engine.budget)
        const byte = itemPosition(index, offsets.length)
        return byte === undefined
          ? defaultOrFail(fallback, index, offsets.length)
          : graphemeAt(self, unitAt(offsets, byte))
      }
    ),

    /** The text from the byte `start` up to `end`, or `count` bytes of it. */
    defineFunction('slice', {self, ...sliceParameters}, (given, {engine}) => {
      const offsets = utf8Offsets(given.self, engine.budget)
      const [start, end] = sliceBounds(given, offsets.length)
      return given.self.slice(unitAt(offsets, start), unitAt(offsets, end))
    }),

    /** The grapheme clusters, as an array. */
    defineFunction('clusters', {self}, ({self}, {engine}) => clustersOf(self, engine.budget)),

    /** The code points, as an array of strings. */
    defineFunction('codepoints', {self}, ({self}, {engine}) => {
      engine.budget.allocate(self.length)
      return [...self]
    }),

    /** The number of a code point. */
    defineFunction('to-unicode', {character: required(character)}, ({character}) => character.codePointAt(0) ?? 0),

    /** The code point with a number. */
    defineFunction('from-unicode', {value: required(unsigned32)}, ({value}) => {
      if (value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff)) fail(`no character has the number ${value}`)
      return String.fromCodePoint(value)
    }),

    /** The text in a Unicode normal form. */
    defineFunction(
      'normalize',
      {self, form: named(oneOf('nfc', 'nfd', 'nfkc', 'nfkd'), 'nfc')},
      ({self, form}, {engine}) => {
        // Putting a run of marks in order takes the square of its length.
        for (const [marks] of self.matchAll(/\p{M}{32,}/gu)) engine.budget.spend(marks.length ** 2 / 16)
        // A compatibility form can be eighteen times as long.
        engine.budget.allocateText(self.length * (form.includes('k') ? 18 : 3))
        const result = self.normalize(form.toUpperCase())
        engine.budget.checkText(result.length)
        return result
      }
    ),

    ...patternMethods,

    /** The grapheme clusters from last to first. */
    defineFunction('rev', {self}, ({self}, {engine}) => clustersOf(self, engine.budget).reverse().join(''))
  ]
})
