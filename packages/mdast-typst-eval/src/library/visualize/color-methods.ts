import {autoOr, bool} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {angle, ratio} from '../../declare/geometry.js'
import {color} from '../../declare/paint.js'
import {named, required, variadic} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {deg} from '../../values/angle.js'
import type {Cast} from '../../values/cast.js'
import {Color, type ColorSpace, componentKind, mixColors, mixingSpace, raise, SpotColorant} from '../../values/color.js'
import {hueIndex, positiveDegrees} from '../../values/color-space.js'
import {Ratio} from '../../values/length.js'
import {Float, toNumber} from '../../values/number.js'
import {auto} from '../../values/value.js'
import {colorSpace, colorWith, processSpace} from './color-constructors.js'

const self = required(color)
const factor = required(ratio)

/** Change a colour's components in another space, and come back to its own. */
function changeIn(space: ColorSpace, color: Color, change: (value: number, index: number) => number): Color {
  return new Color(space, color.to(space).components.map(change)).to(color.space)
}

function saturate(color: Color, share: number): Color {
  if (color.space === 'luma' || color.space instanceof SpotColorant) {
    fail('a gray or spot color has no saturation', {hints: ['convert it first, as in `rgb(..)`']})
  }
  const space = color.space === 'hsl' ? 'hsl' : 'hsv'
  return changeIn(space, color, (value, index) => (index === 1 ? raise(value, share) : value))
}

function opacify(color: Color, share: number): Color {
  if (!color.hasAlpha) fail('a CMYK or spot color has no alpha', {hints: ['convert it first, as in `rgb(..)`']})
  return new Color(color.space, [...color.components.slice(0, -1), raise(color.alpha, share)])
}

function negate(color: Color, space: ColorSpace): Color {
  return changeIn(space, color, (value, index) => {
    const kind = componentKind(space, index)
    if (kind === 'hue') return value + 180
    if (kind === 'chroma') return space === 'oklab' ? -value : value
    const isKept = index === (space === 'luma' ? 1 : 3) || hueIndex(space) === 0
    return isKept ? value : 1 - value
  })
}

const weight: Cast<number> = {
  expected: ['float', 'ratio'],
  from: (value) => (value instanceof Ratio ? value.value : toNumber(value)),
  to: (value) => new Float(value)
}

export const colorMethods = [
  /** The colour's components in its own space. */
  defineFunction('components', {self, alpha: named(bool, true)}, ({self, alpha}) =>
    (self.hasAlpha && !alpha ? self.components.slice(0, -1) : self.components).map((value, index) => {
      const kind = componentKind(self.space, index)
      if (kind === 'hue') return deg(positiveDegrees(value))
      return kind === 'ratio' ? new Ratio(value) : new Float(value)
    })
  ),
  /** The constructor of the colour's space, or its colorant. */
  defineFunction('space', {self}, ({self}) => colorSpace.to(self.space)),
  /** The colour in sRGB, as `#rrggbb` or `#rrggbbaa`. */
  defineFunction('to-hex', {self}, ({self}) => self.toHex()),
  /** The colour, this share of the way to white. */
  defineFunction('lighten', {self, factor}, ({self, factor}) => self.lighten(factor.value)),
  /** The colour, this share of the way to black. */
  defineFunction('darken', {self, factor}, ({self, factor}) => self.lighten(-factor.value)),
  /** The colour, this share of the way to full saturation. */
  defineFunction('saturate', {self, factor}, ({self, factor}) => saturate(self, factor.value)),
  /** The colour, this share of the way to gray. */
  defineFunction('desaturate', {self, factor}, ({self, factor}) => saturate(self, -factor.value)),
  /** The opposite colour in a space. */
  defineFunction('negate', {self, space: named(autoOr(colorSpace), auto)}, ({self, space}) =>
    negate(self, space === auto ? mixingSpace([self]) : space)
  ),
  /** The colour with its hue turned, in a space that has one. */
  defineFunction('rotate', {self, angle: required(angle), space: named(processSpace, 'oklch')}, (given) => {
    const hue = hueIndex(given.space)
    if (hue < 0) fail(`\`${given.space}\` has no hue`, {hints: ['use `oklch`, `color.hsl` or `color.hsv`']})
    return changeIn(given.space, given.self, (value, index) => (index === hue ? value + given.angle.degrees : value))
  }),
  /** The mean of some colours, each of which may come in a pair with its weight. */
  defineFunction('mix', {colors: variadic(colorWith(weight)), space: named(autoOr(colorSpace), auto)}, (given) => {
    const colors = given.colors.map(([color]) => color)
    const weights = given.colors.map(([, weight = 1]) => weight)
    return mixColors(colors, weights, given.space === auto ? mixingSpace(colors) : given.space)
  }),
  /** The colour, this share of the way to invisible. */
  defineFunction('transparentize', {self, scale: factor}, ({self, scale}) => opacify(self, -scale.value)),
  /** The colour, this share of the way to opaque. */
  defineFunction('opacify', {self, scale: factor}, ({self, scale}) => opacify(self, scale.value))
]
