// How the typed functions turn Typst values into the text of attributes.
import {arrayOf, float, natural, positive, record, refine, str} from '../../declare/casts.js'
import {length, pairOf} from '../../declare/geometry.js'
import {fail} from '../../engine/error.js'
import {type Cast, castValue, mismatch} from '../../values/cast.js'
import {Color} from '../../values/color.js'
import {Datetime} from '../../values/datetime.js'
import {Direction} from '../../values/direction.js'
import {Duration, secondsPerUnit} from '../../values/duration.js'
import {toText} from '../../values/markup.js'
import {toNumber} from '../../values/number.js'
import {auto, isArray, isInt, type Value} from '../../values/value.js'

type Kind = 'string' | 'integer' | 'float' | 'datetime' | 'duration' | 'color' | 'direction'

/** What an attribute accepts. */
export interface AttributeType {
  readonly keywords?: readonly string[]
  readonly kinds?: readonly Kind[]
  /** How these four values are written, if they are accepted. `null` leaves the attribute out. */
  readonly true?: string
  readonly false?: string | null
  readonly none?: string
  readonly auto?: string
  readonly sign?: 'natural' | 'positive'
  /** A string must be one character. */
  readonly character?: boolean
  /** It takes an array too, and writes this between the items. */
  readonly separator?: string
}

function expected(type: AttributeType): string[] {
  return [
    ...(type.separator ? ['array'] : []),
    ...(type.true === undefined ? [] : ['boolean']),
    ...(type.none === undefined ? [] : ['none']),
    ...(type.auto === undefined ? [] : ['auto']),
    ...(type.keywords ?? []).map((keyword) => `"${keyword}"`),
    ...(type.kinds ?? [])
  ]
}

function writeNumber(value: Value, number: number, {sign}: AttributeType): string {
  if (sign === 'natural' && number < 0) fail('this number must not be negative')
  if (sign === 'positive' && !(number > 0)) fail('this number must be above zero')
  return String(isInt(value) ? value : number)
}

function writeDuration({seconds}: Duration): string {
  let rest = Math.abs(Math.trunc(seconds))
  const parts = Object.entries(secondsPerUnit).flatMap(([unit, size]) => {
    const count = Math.floor(rest / size)
    rest -= count * size
    return count > 0 ? [`${count}${unit[0]}`] : []
  })
  return parts.join(' ') || '0s'
}

function writeKind(kind: Kind, value: Value, type: AttributeType): string | undefined {
  const number = toNumber(value)
  switch (kind) {
    case 'string': {
      const text = toText(value)
      return type.character && text !== undefined && [...text].length !== 1 ? fail('this must be one character') : text
    }
    case 'integer':
    case 'float':
      return number !== undefined && (kind === 'float' || isInt(value)) ? writeNumber(value, number, type) : undefined
    case 'datetime':
      return value instanceof Datetime ? value.toString().replace(/(:\d\d):00$/, '$1') : undefined
    case 'duration':
      return value instanceof Duration ? writeDuration(value) : undefined
    case 'color':
      return value instanceof Color ? value.toHex() : undefined
    case 'direction':
      if (!(value instanceof Direction)) return undefined
      return value.isHorizontal ? value.name : fail('this direction must be `ltr` or `rtl`')
  }
}

function writeOne(type: AttributeType, value: Value): string | null {
  const text = toText(value)
  if (text !== undefined && type.keywords?.includes(text)) return text
  const constant = value === true ? type.true : value === false ? type.false : value === null ? type.none : undefined
  let written = value === auto ? type.auto : constant
  for (const kind of type.kinds ?? []) if (written === undefined) written = writeKind(kind, value, type)
  return written === undefined ? mismatch(expected(type), value) : written
}

const imageCandidate = record({
  src: str,
  width: positive,
  density: refine(float, (it) => it > 0, 'a density must be above zero')
})
const sourceSize = record({condition: str, size: length})

function listOf<T>(item: Cast<T>, separator: string, write: (item: T) => string): (value: Value) => string {
  return (value) => castValue(arrayOf(item), value).map(write).join(separator)
}

const writeCandidates = listOf(imageCandidate, ', ', ({src, width, density}) => {
  if (!src) return fail('each image needs a `src` that is not empty')
  if (/^,|,$/.test(src)) fail('a `src` cannot start or end with a comma')
  if (width && density) fail('give an image either a `width` or a `density`')
  return width ? `${src} ${width}w` : density ? `${src} ${density}x` : src
})

const writeSizes = listOf(sourceSize, ', ', ({condition, size}) => {
  if (condition === undefined || !size) return fail('each size needs a `condition` and a `size`')
  const {em, pt} = size
  return `(${condition}) ${em && pt ? `calc(${em}em + ${pt}pt)` : em ? `${em}em` : `${pt}pt`}`
})

/** The attributes that are lists of structured items. */
const structured = new Map([
  ['coords', listOf(float, ', ', String)],
  ['srcset', writeCandidates],
  ['imagesrcset', writeCandidates],
  ['sizes', writeSizes],
  ['imagesizes', writeSizes],
  ['link sizes', listOf(pairOf(natural), ' ', (pair) => pair.join('x'))]
])

/** An attribute's text, or `null` if the value means that it is absent. */
export function writeAttribute(tag: string, name: string, type: AttributeType, value: Value): string | null {
  const special = structured.get(`${tag} ${name}`) ?? structured.get(name)
  if (special) return special(value)
  const {separator} = type
  if (!separator || !isArray(value)) return writeOne(type, value)
  const items = value.map((item) => writeOne({...type, separator: '', kinds: type.kinds?.slice(0, 1) ?? []}, item))
  if (items.some((item) => item?.includes(separator[0]))) {
    fail(`the items are written with ${separator === ' ' ? 'spaces' : 'commas'} between them, so none may hold one`)
  }
  return items.join(separator)
}
