import {fail} from '../engine/error.js'
import {clampUnit, convertComponents, hueIndex, type ProcessSpace, positiveDegrees} from './color-space.js'
import {plainDigits, reprWithUnit} from './number.js'
import {repr} from './repr.js'
import {strokeSum} from './stroke.js'
import {type Arithmetic, ObjectValue, Type, type Value} from './value.js'

export const colorType = new Type('color')
export const spotType = new Type('spot', 'spot colorant')

/** A named ink, and how it looks where there is no such ink. It is the space of its tints. */
export class SpotColorant extends ObjectValue {
  constructor(
    readonly name: string | null,
    readonly fallback: Color
  ) {
    super()
  }

  get type(): Type {
    return spotType
  }

  repr(): string {
    return `color.spot(${repr(this.name)}, ${this.fallback.repr()})`
  }

  override equals(other: Value): boolean {
    return other instanceof SpotColorant && this.name === other.name && this.fallback.equals(other.fallback)
  }
}

export type ColorSpace = ProcessSpace | SpotColorant

export function isSameSpace(left: ColorSpace, right: ColorSpace): boolean {
  return left === right || (left instanceof SpotColorant && left.equals(right))
}

/** Halves go to the even byte, as they do in Typst. */
function toByte(value: number): number {
  const scaled = Math.fround(clampUnit(value) * 255)
  return scaled % 1 === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled)
}

/** A component that has gone a share of the way to 1; or to 0, if the share is negative. */
export function raise(value: number, share: number): number {
  return clampUnit(value + Math.fround((share >= 0 ? Math.fround(1 - value) : value) * Math.fround(share)))
}

export class Color extends ObjectValue {
  /** In single precision, like Typst's, so that the same colours are equal. A spot colour has only its tint. */
  readonly components: readonly number[]
  private hex: string | undefined = undefined

  constructor(
    readonly space: ColorSpace,
    components: readonly number[]
  ) {
    super()
    this.components = components.map(Math.fround)
  }

  get type(): Type {
    return colorType
  }

  get hasAlpha(): boolean {
    return typeof this.space === 'string' && this.space !== 'cmyk'
  }

  get alpha(): number {
    if (this.space instanceof SpotColorant) return this.space.fallback.alpha
    return this.hasAlpha ? this.components[this.components.length - 1] : 1
  }

  /** The same colour in another space. It fails for a colorant that is not its own. */
  to(target: ColorSpace): Color {
    const {space, components} = this
    if (isSameSpace(space, target)) return this
    if (target instanceof SpotColorant) return fail(`this color is no tint of ${target.repr()}`)
    if (space instanceof SpotColorant) return space.fallback.lighten(1 - components[0]).to(target)
    return new Color(target, convertComponents(space, target, components))
  }

  /** A negative share darkens. */
  lighten(share: number): Color {
    const {space, components} = this
    const isInk = !this.hasAlpha
    const only = space === 'hsl' || space === 'hsv' ? 2 : space === 'rgb' || space === 'linear-rgb' ? -1 : 0
    const change = (value: number, index: number): number => {
      if (isInk) return raise(value, -share)
      return index === only || (only < 0 && index < 3) ? raise(value, share) : value
    }
    return new Color(space, components.map(change))
  }

  /** sRGB red, green, blue and alpha, each from 0 to 255. */
  toRgba(): number[] {
    return this.to('rgb').components.map(toByte)
  }

  /** `#rrggbb`, or `#rrggbbaa` if it is not opaque. CSS and SVG take it as it is. */
  toHex(): string {
    if (this.hex !== undefined) return this.hex
    const digits = this.toRgba().map((byte) => byte.toString(16).padStart(2, '0'))
    this.hex = `#${digits.slice(0, digits[3] === 'ff' ? 3 : 4).join('')}`
    return this.hex
  }

  repr(): string {
    const {space} = this
    if (space instanceof SpotColorant) return `${space.repr()}.tint(${reprWithUnit(this.components[0] * 100, '%')})`
    if (space === 'rgb') return `rgb("${this.toHex()}")`
    const shown = this.hasAlpha && this.alpha === 1 ? this.components.slice(0, -1) : this.components
    const parts = shown.map((value, index) => {
      const kind = componentKind(space, index)
      if (kind === 'chroma') return plainDigits(Number(value.toFixed(3)))
      return kind === 'hue' ? reprWithUnit(positiveDegrees(value), 'deg') : reprWithUnit(value * 100, '%')
    })
    return `${/^(hs|linear)/.test(space) ? 'color.' : ''}${space}(${parts.join(', ')})`
  }

  override equals(other: Value): boolean {
    if (!(other instanceof Color) || !isSameSpace(this.space, other.space)) return false
    if (this.space === 'rgb') return this.toHex() === other.toHex()
    if (this.space === 'luma') return toByte(this.components[0]) === toByte(other.components[0])
    const hue = hueIndex(this.space)
    return this.components.every((value, index) => {
      const difference = value - other.components[index]
      return (index === hue ? difference % 360 : difference) === 0
    })
  }

  override operate(operator: Arithmetic, other: Value): Value | undefined {
    return strokeSum(this, operator, other)
  }
}

export function componentKind(space: ColorSpace, index: number): 'hue' | 'chroma' | 'ratio' {
  if (index === hueIndex(space)) return 'hue'
  return (space === 'oklab' || space === 'oklch') && (index === 1 || index === 2) ? 'chroma' : 'ratio'
}

/** The weighted mean of some colours. A hue takes the short way round, which only two colours have. */
export function mixColors(colors: readonly Color[], weights: readonly number[], space: ColorSpace): Color {
  const hue = hueIndex(space)
  if (hue >= 0 && colors.length > 2) fail('only two colors at a time can be mixed in a space that has a hue')
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  if (!(total > 0)) fail('the weights of the colors must add up to more than zero')
  const rows = colors.map((color) => [...color.to(space).components])
  if (hue >= 0 && rows.length === 2) {
    for (const row of rows) row[hue] = positiveDegrees(row[hue])
    const distance = rows[1][hue] - rows[0][hue]
    if (Math.abs(distance) > 180) rows[distance > 0 ? 0 : 1][hue] += 360
  }
  const mean = (column: number): number =>
    rows.reduce((sum, row, at) => Math.fround(sum + Math.fround(row[column] * weights[at])), 0) / total
  return new Color(
    space,
    rows[0].map((_, column) => mean(column))
  )
}

/** Where colours mix unless a space is given: in the colorant that all are tints of, or else in Oklab. */
export function mixingSpace(colors: readonly Color[]): ColorSpace {
  const first = colors[0]?.space
  return first instanceof SpotColorant && colors.every(({space}) => first.equals(space)) ? first : 'oklab'
}

export const black = new Color('luma', [0, 1])
export const white = new Color('luma', [1, 1])

/** An sRGB colour from 3, 4, 6 or 8 hexadecimal digits, with or without `#`. */
export function hexColor(hex: string): Color {
  const digits = hex.replace(/^#/, '')
  if (!/^[\da-f]*$/i.test(digits)) fail('a color string is made of the digits 0 to 9 and the letters a to f')
  if (![3, 4, 6, 8].includes(digits.length)) fail('a color string has 3, 4, 6 or 8 digits')
  const full = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f')
  return new Color(
    'rgb',
    [0, 2, 4, 6].map((start) => Number.parseInt(full.slice(start, start + 2), 16) / 255)
  )
}
