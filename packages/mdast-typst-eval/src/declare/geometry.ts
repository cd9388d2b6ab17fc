// Casts for sizes, angles and places.
import {fail} from '../engine/error.js'
import {Alignment} from '../values/alignment.js'
import {Angle} from '../values/angle.js'
import {type Cast, castValue} from '../values/cast.js'
import {Direction} from '../values/direction.js'
import {equals} from '../values/equality.js'
import {Fraction, Length, Ratio, type Relative, toRelative} from '../values/length.js'
import {typstName} from '../values/parameter.js'
import {allCorners, allSides, type Corners, type Sides} from '../values/sides.js'
import {type Dictionary, isArray, isDictionary, type Value} from '../values/value.js'
import {autoOr, either, instanceOf, record, refine, valueCast} from './casts.js'

export {foldAlignment} from '../values/alignment.js'
export {allCorners, allSides, type Corners, foldCorners, foldSides, type Sides} from '../values/sides.js'

export const length = instanceOf('length', Length)
export const ratio = instanceOf('ratio', Ratio)
/** A relative length, or a length or a ratio as one. */
export const relative = valueCast<Relative>('relative length', (value) => toRelative(value))
export const fraction = instanceOf('fraction', Fraction)
export const angle = instanceOf('angle', Angle)
export const direction = instanceOf('direction', Direction)
export const alignment = instanceOf('alignment', Alignment)

/** An alignment made only of the named parts, such as `alignmentOf('top', 'bottom')`. */
export function alignmentOf(...allowed: NonNullable<Alignment['x'] | Alignment['y']>[]): Cast<Alignment> {
  const fits = ({x, y}: Alignment): boolean => (!x || allowed.includes(x)) && (!y || allowed.includes(y))
  return refine(alignment, fits, `the alignments that work here are ${allowed.map((it) => `\`${it}\``).join(', ')}`)
}

/** An `Alignment` that has only an `x`. */
export const horizontalAlignment = alignmentOf('start', 'left', 'center', 'right', 'end')
/** An `Alignment` that has only a `y`. */
export const verticalAlignment = alignmentOf('top', 'horizon', 'bottom')

/** A relative length in its simplest spelling: as a length or a ratio if the other part is zero. */
export function simplest(value: Relative): Value {
  return value.ratio === 0 ? value.length : value.length.isZero ? new Ratio(value.ratio) : value
}

export const spacing: Cast<Relative | Fraction> = {
  ...either(relative, fraction),
  to: (value) => (value instanceof Fraction ? value : simplest(value))
}

/** The size of a track or a container. */
export const sizing = autoOr(either(relative, fraction))

/** An array of two values: x and y. */
export function pairOf<T>(cast: Cast<T>): Cast<readonly [T, T]> {
  return {
    expected: ['array'],
    from(value, span) {
      if (!isArray(value)) return undefined
      if (value.length !== 2) fail(`this array must have two items, and it has ${value.length}`)
      return [castValue(cast, value[0], span), castValue(cast, value[1], span)]
    },
    to: (pair) => pair.map((item) => cast.to(item))
  }
}

/** One value if all parts are there and equal, else a dictionary of those that are there. */
function partsToValue<T>(cast: Cast<T>, parts: Sides<T | undefined> | Corners<T | undefined>): Value {
  const entries: [string, T | undefined][] = Object.entries(parts)
  const given = entries.flatMap(([key, part]) => (part === undefined ? [] : [[typstName(key), cast.to(part)] as const]))
  return given.length === 4 && given.every(([, part]) => equals(part, given[0][1])) ? given[0][1] : new Map(given)
}

/** A dictionary may also be the value itself, as that of a stroke is. Its keys tell which. */
function namesParts(value: Dictionary, keys: object, cast: Cast<unknown>): boolean {
  if (value.size === 0 || !cast.expected.includes('dictionary')) return true
  return Object.keys(keys).some((key) => value.has(typstName(key)))
}

/** One value for all sides, or a dictionary of sides, `x`, `y` and `rest`. */
export function sides<T>(cast: Cast<T>): Cast<Sides<T | undefined>> {
  const keys = {...allSides(cast), x: cast, y: cast, rest: cast}
  const parts = record(keys)
  return {
    expected: [...cast.expected, 'dictionary'],
    from(value, span) {
      if (isDictionary(value) && namesParts(value, keys, cast)) {
        const given = castValue(parts, value, span)
        const {rest, x = rest, y = rest, left = x, top = y, right = x, bottom = y} = given
        return {left, top, right, bottom}
      }
      const all = cast.from(value, span)
      return all === undefined ? undefined : allSides(all)
    },
    to: (value) => partsToValue(cast, value)
  }
}

/** One value for all corners, or a dictionary of corners, sides and `rest`. */
export function corners<T>(cast: Cast<T>): Cast<Corners<T | undefined>> {
  const parts = record({...allCorners(cast), ...allSides(cast), rest: cast})
  return {
    expected: [...cast.expected, 'dictionary'],
    from(value, span) {
      const given = parts.from(value, span)
      if (given) {
        const {rest, left = rest, top = rest, right = rest, bottom = rest} = given
        const {topLeft = top ?? left, topRight = top ?? right} = given
        const {bottomRight = bottom ?? right, bottomLeft = bottom ?? left} = given
        return {topLeft, topRight, bottomRight, bottomLeft}
      }
      const all = cast.from(value, span)
      return all === undefined ? undefined : allCorners(all)
    },
    to: (value) => partsToValue(cast, value)
  }
}
