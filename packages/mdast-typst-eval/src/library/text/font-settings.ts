// What the settings that choose and configure a font accept.
import {arrayOf, convert, float, int, natural, oneOf, record, refine, str, valueCast} from '../../declare/casts.js'
import {length, ratio} from '../../declare/geometry.js'
import {fail} from '../../engine/error.js'
import {type Cast, castValue} from '../../values/cast.js'
import {Length, Ratio} from '../../values/length.js'
import {Regex} from '../../values/regex.js'
import {isArray, isDictionary, isInt, type Value} from '../../values/value.js'

export interface FontFamily {
  /** In lower case. */
  readonly name: string
  /** The characters that this family is used for. A regular expression is tried on one character at a time. */
  readonly covers?: 'latin-in-cjk' | Regex | undefined
}

/** One character, escape or class. What is inside a class was checked when the expression was made. */
const singleCharacter = /^(?:[^\\^$|()]|\\[pPxuU]\{[^}]*\}|\\[pP].|\\[xuU][\da-fA-F]+|\\[^bBAz<>])$/su

function isCharacterClass(source: string): boolean {
  if (!source.startsWith('[')) return singleCharacter.test(source)
  const brackets = source.replace(/\\.|\[\^?\]/gs, (found) => (found[0] === '[' ? '[' : ''))
  let depth = 0
  for (let index = 0; index < brackets.length; index++) {
    if (brackets[index] === '[') depth++
    if (brackets[index] === ']' && --depth === 0) return index === brackets.length - 1
  }
  return false
}

const coverage = valueCast<'latin-in-cjk' | Regex>(['"latin-in-cjk"', 'regex'], (value) => {
  if (!(value instanceof Regex)) return value === 'latin-in-cjk' ? value : undefined
  if (isCharacterClass(value.source)) return value
  return fail('`covers` must match one character: a letter, a dot or a character class')
})

const familyRecord = record({name: str, covers: coverage})

const fontFamily: Cast<FontFamily> = {
  expected: ['string', 'dictionary'],
  from(value, span) {
    const given = typeof value === 'string' ? {name: value, covers: undefined} : familyRecord.from(value, span)
    return given && {name: given.name?.toLowerCase() ?? fail('a font needs a `name`'), covers: given.covers}
  },
  to: (family) => (family.covers ? familyRecord.to(family) : family.name)
}

export const fontList: Cast<readonly FontFamily[]> = {
  expected: [...fontFamily.expected, 'array'],
  from(value, span) {
    const one = fontFamily.from(value, span)
    const list = one ? [one] : arrayOf(fontFamily).from(value, span)
    return list?.length === 0 ? fail('the list of fonts is empty') : list
  },
  to: (list) => (list.length === 1 ? fontFamily.to(list[0]) : list.map(fontFamily.to))
}

const weightNames = 'thin extralight light regular medium semibold bold extrabold black'.split(' ')

/** A number from 100 to 900. */
export const fontWeight: Cast<number> = {
  expected: ['integer', ...weightNames.map((name) => `"${name}"`)],
  from(value) {
    if (isInt(value)) return Math.min(900, Math.max(100, Number(value)))
    return typeof value === 'string' && weightNames.includes(value) ? 100 * (weightNames.indexOf(value) + 1) : undefined
  },
  to: (weight) => weightNames[weight / 100 - 1] ?? weight
}

/** A factor from 0.5 to 2, in steps of a thousandth. */
export const fontStretch = convert(
  ratio,
  ({value}) => Math.trunc(Math.fround(Math.min(2, Math.max(0.5, value || 0)) * 1000)) / 1000,
  (value) => new Ratio(value)
)

function edge<T extends string>(metrics: Cast<T>): Cast<T | Length> {
  const expected = [...metrics.expected, 'length']
  return valueCast(expected, (value) => metrics.from(value) ?? length.from(value))
}

export type TopEdge = 'ascender' | 'cap-height' | 'x-height' | 'baseline' | 'bounds' | Length
export type BottomEdge = 'baseline' | 'descender' | 'bounds' | Length
export const topEdge: Cast<TopEdge> = edge(oneOf('ascender', 'cap-height', 'x-height', 'baseline', 'bounds'))
export const bottomEdge: Cast<BottomEdge> = edge(oneOf('baseline', 'descender', 'bounds'))

/** A size in `em` is relative to the size around it. */
export function foldTextSize(inner: Length, outer: Length): Length {
  return inner.em === 0 ? inner : new Length(inner.pt + inner.em * outer.pt, inner.em * outer.em)
}

const featureValue = refine(natural, (value) => value < 2 ** 32, 'this number is too large')

/** Which stylistic alternate to use, or 0 for none. */
export const alternates: Cast<number> = {
  expected: ['boolean', 'integer'],
  from: (value) => (typeof value === 'boolean' ? Number(value) : featureValue.from(value)),
  to: (value) => value
}

const setNumber = refine(int, (value) => value >= 1 && value <= 20, 'a stylistic set is a number from 1 to 20')

export const stylisticSets: Cast<readonly number[]> = {
  expected: ['integer', 'array', 'none'],
  from(value, span) {
    const sets = arrayOf(setNumber).from(value === null ? [] : isInt(value) ? [value] : value, span)
    return sets && [...new Set(sets)].sort((left, right) => left - right)
  },
  to: (sets) => sets
}

/** OpenType features or axes by their tags, which are padded to four characters. */
export type TagValues = ReadonlyMap<string, number>

function openTypeTag(name: string): string {
  if (name.length <= 4 && /^[!-~]+ *$/.test(name)) return name.padEnd(4)
  return fail(`\`${name}\` is no OpenType tag`, {hints: ['a tag has one to four ASCII characters and no space inside']})
}

function tagValues(cast: Cast<number>): Cast<TagValues> {
  return {
    expected: ['dictionary'],
    from(value, span) {
      if (!isDictionary(value)) return undefined
      return new Map([...value].map(([name, item]) => [openTypeTag(name), castValue(cast, item, span)]))
    },
    to: (values) => new Map<string, Value>([...values].map(([tag, value]) => [tag, cast.to(value)]))
  }
}

const featureValues = tagValues(featureValue)

export const fontFeatures: Cast<TagValues> = {
  expected: ['array', 'dictionary'],
  from(value, span) {
    if (!isArray(value)) return featureValues.from(value, span)
    const tags = value.map((item) => castValue(str, item, span))
    const assignment = tags.find((tag) => tag.length > 4 && tag.includes('='))
    if (assignment) fail(`\`${assignment}\` is no OpenType tag`, {hints: ['give values in a dictionary: `(swsh: 2)`']})
    return new Map(tags.map((tag) => [openTypeTag(tag), 1]))
  },
  to: featureValues.to
}

export const fontVariations = tagValues(float)

export function foldTagValues(inner: TagValues, outer: TagValues): TagValues {
  return outer.size === 0 ? inner : new Map([...outer, ...inner])
}
