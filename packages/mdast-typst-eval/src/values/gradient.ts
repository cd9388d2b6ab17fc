import type {Angle} from './angle.js'
import {type Color, type ColorSpace, isSameSpace, mixColors} from './color.js'
import {clampUnit, positiveDegrees} from './color-space.js'
import {reprWithUnit} from './number.js'
import {strokeSum} from './stroke.js'
import {type Arithmetic, ObjectValue, Type, type Value} from './value.js'

export const gradientType = new Type('gradient')

/** Whose box a gradient or tiling is laid over. Without one it is the shape's own, or for text its container's. */
export type PaintRelative = 'self' | 'parent'

export interface GradientStop {
  readonly color: Color
  /** From 0 to 1. */
  readonly offset: number
}

type Shares = readonly [x: number, y: number]

/** Positions and radii are shares of the painted box. Angles run clockwise from left-to-right. */
export type GradientShape =
  | {readonly kind: 'linear'; readonly angle: Angle}
  | {readonly kind: 'conic'; readonly angle: Angle; readonly center: Shares}
  | {
      readonly kind: 'radial'
      readonly center: Shares
      readonly radius: number
      readonly focalCenter: Shares
      readonly focalRadius: number
    }

const percent = (share: number): string => reprWithUnit(share * 100, '%')
const percents = (shares: Shares): string => `(${shares.map(percent).join(', ')})`

/** As Typst's `repr` names them, which is not how its `dir` reads them. */
const quarterNames = new Map([
  [90, 'rtl'],
  [180, 'ttb'],
  [270, 'btt']
])

function reprShape(shape: GradientShape): (string | false)[] {
  if (shape.kind === 'linear') {
    const degrees = positiveDegrees(shape.angle.degrees)
    const name = quarterNames.get(degrees)
    return [degrees !== 0 && (name ? `dir: ${name}` : `angle: ${shape.angle.repr()}`)]
  }
  const center = shape.center.some((share) => share !== 0.5) && `center: ${percents(shape.center)}`
  if (shape.kind === 'conic') return [shape.angle.radians !== 0 && `angle: ${shape.angle.repr()}`, center]
  return [
    center,
    shape.radius !== 0.5 && `radius: ${percent(shape.radius)}`,
    shape.focalCenter.some((it, axis) => it !== shape.center[axis]) && `focal-center: ${percents(shape.focalCenter)}`,
    shape.focalRadius !== 0 && `focal-radius: ${percent(shape.focalRadius)}`
  ]
}

export class Gradient extends ObjectValue {
  constructor(
    readonly shape: GradientShape,
    /** In order, from offset 0 to 1, with colours in `space`. */
    readonly stops: readonly GradientStop[],
    readonly space: ColorSpace,
    readonly relative: PaintRelative | undefined
  ) {
    super()
  }

  get type(): Type {
    return gradientType
  }

  withStops(stops: readonly GradientStop[]): Gradient {
    return new Gradient(this.shape, stops, this.space, this.relative)
  }

  /** The colour at an offset from 0 to 1. */
  sample(position: number): Color {
    const {stops} = this
    const offset = clampUnit(position)
    let [before, after] = [0, stops.length - 1]
    while (after - before > 1) {
      const middle = (before + after) >>> 1
      if (stops[middle].offset < offset || stops[middle].offset === 0) before = middle
      else after = middle
    }
    const share = (offset - stops[before].offset) / (stops[after].offset - stops[before].offset) || 0
    return mixColors([stops[before].color, stops[after].color], [1 - share, share], this.space)
  }

  repr(): string {
    const {shape, space, relative} = this
    const place = (offset: number): string =>
      shape.kind === 'conic' ? reprWithUnit(offset * 360, 'deg') : percent(offset)
    const parts = [
      ...reprShape(shape),
      space !== 'oklab' && `space: ${typeof space === 'string' ? space : space.repr()}`,
      relative && `relative: "${relative}"`,
      ...this.stops.map(({color, offset}) => `(${color.repr()}, ${place(offset)})`)
    ]
    return `gradient.${shape.kind}(${parts.filter(Boolean).join(', ')})`
  }

  override equals(other: Value): boolean {
    if (!(other instanceof Gradient) || this.stops.length !== other.stops.length) return false
    if (this.relative !== other.relative || !isSameSpace(this.space, other.space)) return false
    return (
      JSON.stringify(this.shape) === JSON.stringify(other.shape) &&
      this.stops.every(
        ({color, offset}, at) => offset === other.stops[at].offset && color.equals(other.stops[at].color)
      )
    )
  }

  override operate(operator: Arithmetic, other: Value): Value | undefined {
    return strokeSum(this, operator, other)
  }
}
