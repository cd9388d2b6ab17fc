import {anything, convert, int, refine} from '../../declare/casts.js'
import {defineFunction, type NativeFunc} from '../../declare/define.js'
import {angle, ratio} from '../../declare/geometry.js'
import {color} from '../../declare/paint.js'
import {external, remaining} from '../../declare/parameters.js'
import {at, fail} from '../../engine/error.js'
import {deg} from '../../values/angle.js'
import type {Args} from '../../values/args.js'
import {type Cast, castValue} from '../../values/cast.js'
import {Color, type ColorSpace, hexColor, SpotColorant} from '../../values/color.js'
import type {ProcessSpace} from '../../values/color-space.js'
import {Func} from '../../values/func.js'
import {Ratio} from '../../values/length.js'
import {Float, toNumber} from '../../values/number.js'
import type {Parameter} from '../../values/parameter.js'
import {isArray, type Value} from '../../values/value.js'

export const unitRatio = convert(
  refine(ratio, ({value}) => value >= 0 && value <= 1, 'this ratio must be from 0% to 100%'),
  ({value}) => value,
  (value) => new Ratio(value)
)

const byte = refine(int, (value) => value >= 0 && value <= 255, 'this number must be from 0 to 255')

const channel: Cast<number> = {
  expected: ['integer', 'ratio'],
  from(value) {
    const level = byte.from(value)
    return level === undefined ? unitRatio.from(value) : level / 255
  },
  to: unitRatio.to
}

const FULL_CHROMA = 0.4

const chroma: Cast<number> = {
  expected: ['float', 'ratio'],
  from: (value) => (value instanceof Ratio ? value.value * FULL_CHROMA : toNumber(value)),
  to: (value) => new Float(value)
}

const hue = convert(angle, ({degrees}) => degrees, deg)

type Components = Readonly<Record<string, Cast<number>>>

/** A constructor that takes a colour to convert, or else components. */
function spaceFunction(
  space: ProcessSpace,
  casts: Readonly<Record<string, Cast<unknown>>>,
  read: (args: Args) => Color
): NativeFunc {
  const listed = Object.entries({...casts, color}).map(([name, cast]): [string, Parameter] => [
    name,
    external<unknown>(cast, {positional: true})
  ])
  const parameters = {...Object.fromEntries(listed), args: remaining()}
  return defineFunction(space, parameters, ({args}) => args.find(color)?.to(space) ?? read(args))
}

/** Only `alpha` may be left out. */
function readComponents(space: ProcessSpace, casts: Components, args: Args): Color {
  const read = ([name, cast]: [string, Cast<number>]): number =>
    name === 'alpha' ? (args.eat(cast) ?? 1) : args.expect(name, cast)
  return new Color(space, Object.entries(casts).map(read))
}

function componentFunction(space: ProcessSpace, casts: Components): NativeFunc {
  return spaceFunction(space, casts, (args) => readComponents(space, casts, args))
}

const rgbChannels = {red: channel, green: channel, blue: channel, alpha: channel}
const hexString: Cast<Color> = {
  expected: ['string'],
  from: (value, span) => (typeof value === 'string' ? at(span, () => hexColor(value)) : undefined),
  to: (value) => value.toHex()
}

function readLuma(args: Args): Color {
  const given = args.eat(anything)
  // Typst takes any level that it cannot use for white.
  const level = given instanceof Ratio ? given.value : typeof given === 'number' ? given / 255 : 1
  return new Color('luma', [level >= 0 && level <= 1 ? level : 1, args.eat(unitRatio) ?? 1])
}

export const spaceFunctions: Readonly<Record<ProcessSpace, NativeFunc>> = {
  /** A gray, from a level and an alpha. */
  luma: spaceFunction('luma', {lightness: channel, alpha: unitRatio}, readLuma),
  /** A colour by perceived lightness, a green–red axis and a blue–yellow axis. */
  oklab: componentFunction('oklab', {lightness: unitRatio, a: chroma, b: chroma, alpha: unitRatio}),
  /** A colour by perceived lightness, chroma and hue. */
  oklch: componentFunction('oklch', {lightness: unitRatio, chroma, hue, alpha: unitRatio}),
  /** A colour by the light of its red, green and blue, without gamma. */
  'linear-rgb': componentFunction('linear-rgb', rgbChannels),
  /** An sRGB colour, from its channels or from hexadecimal digits. */
  rgb: spaceFunction(
    'rgb',
    {...rgbChannels, hex: hexString},
    (args) => args.find(hexString) ?? readComponents('rgb', rgbChannels, args)
  ),
  /** A colour by its four printing inks. */
  cmyk: componentFunction('cmyk', {cyan: unitRatio, magenta: unitRatio, yellow: unitRatio, key: unitRatio}),
  /** A colour by hue, saturation and lightness. */
  hsl: componentFunction('hsl', {hue, saturation: channel, lightness: channel, alpha: channel}),
  /** A colour by hue, saturation and value. */
  hsv: componentFunction('hsv', {hue, saturation: channel, value: channel, alpha: channel})
}

const spaces: ProcessSpace[] = ['rgb', 'luma', 'cmyk', 'oklab', 'oklch', 'linear-rgb', 'hsl', 'hsv']

/** A space, named by its constructor. */
export const processSpace: Cast<ProcessSpace> = {
  expected: ['a color function such as `rgb` or `oklab`'],
  from(value) {
    if (!(value instanceof Func)) return undefined
    const found = spaces.find((space) => spaceFunctions[space] === value)
    return found ?? fail('this function is no color space', {hints: [`the spaces are ${spaces.join(', ')}`]})
  },
  to: (space) => spaceFunctions[space]
}

export const colorSpace: Cast<ColorSpace> = {
  expected: [...processSpace.expected, 'spot colorant'],
  from: (value) => (value instanceof SpotColorant ? value : processSpace.from(value)),
  to: (space): Value => (space instanceof SpotColorant ? space : spaceFunctions[space])
}

/** A colour alone, or in a pair with a number. */
export function colorWith<T>(cast: Cast<T>): Cast<readonly [Color, T | undefined]> {
  return {
    expected: ['color', 'array'],
    from(value) {
      if (value instanceof Color) return [value, undefined]
      if (!isArray(value)) return undefined
      if (value.length !== 2) fail('this must be a color, or an array of a color and one more item')
      return [castValue(color, value[0]), castValue(cast, value[1])]
    },
    to: ([first, second]) => (second === undefined ? first : [first, cast.to(second)])
  }
}
