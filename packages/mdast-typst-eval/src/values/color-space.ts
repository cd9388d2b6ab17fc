// Conversions between colour spaces. Components are three channels and alpha; or gray and alpha; or four inks.
import {inksToRgb} from './cmyk.js'

export type ProcessSpace = 'rgb' | 'linear-rgb' | 'oklab' | 'oklch' | 'hsl' | 'hsv' | 'luma' | 'cmyk'

type Channels = readonly number[]

const {fround} = Math

const XYZ_TO_CONES = [
  [0.8190224432, 0.3619062563, -0.1288737826],
  [0.0329836672, 0.9292868469, 0.0361446682],
  [0.0481771996, 0.2642395249, 0.6335478258]
]
const CONES_TO_OKLAB = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766]
]

export function clampUnit(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0
}

export function positiveDegrees(degrees: number): number {
  return degrees - 360 * Math.floor(degrees / 360)
}

/** Which component is a hue, in degrees; or -1. */
export function hueIndex(space: unknown): number {
  return space === 'oklch' ? 2 : space === 'hsl' || space === 'hsv' ? 0 : -1
}

function linearize(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
}

function encode(value: number): number {
  return clampUnit(value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055)
}

function linearToOklab([red, green, blue]: Channels): Channels {
  const long = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue)
  const medium = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue)
  const short = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue)
  const [lightness, a, b] = CONES_TO_OKLAB.map((row) => row[0] * long + row[1] * medium + row[2] * short)
  return [clampUnit(lightness), a, b]
}

function transformSingle(matrix: readonly Channels[], vector: Channels): Channels {
  return matrix.map((row) => row.reduce((sum, factor, at) => fround(sum + fround(fround(factor) * vector[at])), 0))
}

/** By way of CIE XYZ and in single precision. That leaves gray a trace of chroma, whose hue Typst uses in mixing. */
function grayToOklab(gray: number): Channels {
  const base = fround(fround(gray * fround(1 / 1.055)) + fround(0.055 / 1.055))
  const light = fround(gray <= 0.04045 ? gray / 12.92 : base ** fround(2.4))
  const xyz = [0.95047, 1, 1.08883].map((white) => fround(fround(white) * light))
  const cones = transformSingle(XYZ_TO_CONES, xyz).map((cone) => fround(Math.cbrt(cone)))
  const [lightness, a, b] = transformSingle(CONES_TO_OKLAB, cones)
  return [clampUnit(lightness), a, b]
}

function oklabToLinear([lightness, a, b]: Channels): Channels {
  const long = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3
  const medium = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3
  const short = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3
  return [
    4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short,
    -1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short,
    -0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short
  ]
}

function hsvToHsl([hue, saturation, value]: Channels): Channels {
  const lightness = value * (1 - saturation / 2)
  const reach = Math.min(lightness, 1 - lightness)
  return [hue, reach > 0 ? (value - lightness) / reach : 0, lightness]
}

function hslToHsv([hue, saturation, lightness]: Channels): Channels {
  const value = lightness + saturation * Math.min(lightness, 1 - lightness)
  return [hue, value > 0 ? 2 * (1 - lightness / value) : 0, value]
}

function hsvToRgb([hue, saturation, value]: Channels): Channels {
  return [5, 3, 1].map((shift) => {
    const sector = (shift + positiveDegrees(hue) / 60) % 6
    return value * (1 - saturation * clampUnit(Math.min(sector, 4 - sector)))
  })
}

function rgbToHsv([red, green, blue]: Channels): Channels {
  const value = Math.max(red, green, blue)
  const range = value - Math.min(red, green, blue)
  if (range === 0) return [0, 0, value]
  const turn = value === red ? green - blue : value === green ? blue - red + 2 * range : red - green + 4 * range
  return [positiveDegrees((60 * turn) / range), range / value, value]
}

function toOklab(from: ProcessSpace, channels: Channels): Channels {
  if (from === 'luma') return grayToOklab(channels[0])
  if (from !== 'oklch') return from === 'oklab' ? channels : linearToOklab(toLinear(from, channels))
  const [lightness, chroma, hue] = [channels[0], Math.max(0, channels[1]), (channels[2] * Math.PI) / 180]
  return [lightness, chroma * Math.cos(hue), chroma * Math.sin(hue)]
}

function toLinear(from: ProcessSpace, channels: Channels): Channels {
  if (from === 'oklab' || from === 'oklch') return oklabToLinear(toOklab(from, channels))
  return from === 'linear-rgb' ? channels : toRgb(from, channels).map(linearize)
}

function toRgb(from: ProcessSpace, channels: Channels): Channels {
  if (from === 'rgb') return channels
  if (from === 'luma') return [channels[0], channels[0], channels[0]]
  if (from === 'cmyk') return inksToRgb(channels, encode)
  if (from === 'hsl' || from === 'hsv') return hsvToRgb(toHsv(from, channels))
  return toLinear(from, channels).map(encode)
}

function toHsv(from: ProcessSpace, channels: Channels): Channels {
  return from === 'hsv' ? channels : from === 'hsl' ? hslToHsv(channels) : rgbToHsv(toRgb(from, channels))
}

/** The inks of a rich black, which gray is a tint of. */
const BLACK_INKS = [0.75, 0.68, 0.67, 0.9]

function toInks(from: ProcessSpace, channels: Channels): Channels {
  if (from === 'luma') return BLACK_INKS.map((ink) => ink * (1 - channels[0]))
  const rgb = toRgb(from, channels)
  const value = Math.max(...rgb)
  return [...rgb.map((channel) => (value === 0 ? 0 : 1 - channel / value)), 1 - value]
}

export function convertComponents(from: ProcessSpace, to: ProcessSpace, components: Channels): Channels {
  if (from === to) return components
  const channels = from === 'cmyk' ? components : components.slice(0, -1)
  const alpha = from === 'cmyk' ? 1 : components[components.length - 1]
  switch (to) {
    case 'rgb':
      return [...toRgb(from, channels), alpha]
    case 'linear-rgb':
      return [...toLinear(from, channels).map(clampUnit), alpha]
    case 'oklab':
      return [...toOklab(from, channels), alpha]
    case 'oklch': {
      const [lightness, a, b] = toOklab(from, channels)
      return [lightness, Math.hypot(a, b), positiveDegrees((Math.atan2(b, a) * 180) / Math.PI), alpha]
    }
    case 'hsv':
      return [...toHsv(from, channels), alpha]
    case 'hsl':
      return [...hsvToHsl(toHsv(from, channels)), alpha]
    case 'cmyk':
      return toInks(from, channels)
    default: {
      const [red, green, blue] = toLinear(from, channels)
      // Typst makes the gray opaque.
      return [encode(0.2126729 * red + 0.7151522 * green + 0.072175 * blue), 1]
    }
  }
}
