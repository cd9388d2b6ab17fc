import {black, Color} from './color.js'
import {equals} from './equality.js'
import {Gradient} from './gradient.js'
import {Length, pt} from './length.js'
import {Float} from './number.js'
import {repr} from './repr.js'
import {Tiling} from './tiling.js'
import {type Arithmetic, auto, ObjectValue, Type, type Value} from './value.js'

export const strokeType = new Type('stroke')

export type Paint = Color | Gradient | Tiling
export type LineCap = 'butt' | 'round' | 'square'
export type LineJoin = 'miter' | 'round' | 'bevel'

/** Dashes and gaps in turn. A `'dot'` is as long as the line is thick. */
export interface Dash {
  readonly array: readonly (Length | 'dot')[]
  readonly phase: Length
}

/** What is absent is inherited. */
export interface StrokeParts {
  readonly paint?: Paint | undefined
  readonly thickness?: Length | undefined
  readonly cap?: LineCap | undefined
  readonly join?: LineJoin | undefined
  readonly dash?: Dash | null | undefined
  readonly miterLimit?: number | undefined
}

/** A stroke with every part known, in points. */
export interface ResolvedStroke {
  readonly paint: Paint
  readonly thickness: number
  readonly cap: LineCap
  readonly join: LineJoin
  readonly dash: {readonly array: readonly number[]; readonly phase: number} | null
  readonly miterLimit: number
}

const fieldNames = ['paint', 'thickness', 'cap', 'join', 'dash', 'miter-limit']

export class Stroke extends ObjectValue implements StrokeParts {
  readonly paint: Paint | undefined
  readonly thickness: Length | undefined
  readonly cap: LineCap | undefined
  readonly join: LineJoin | undefined
  readonly dash: Dash | null | undefined
  readonly miterLimit: number | undefined

  constructor(parts: StrokeParts = {}) {
    super()
    this.paint = parts.paint
    this.thickness = parts.thickness
    this.cap = parts.cap
    this.join = parts.join
    this.dash = parts.dash
    this.miterLimit = parts.miterLimit
  }

  get type(): Type {
    return strokeType
  }

  /** Fill in what is still absent: black and 1pt, unless other defaults are given. */
  resolve(fontSize: number, paint: Paint = black, defaultThickness = 1): ResolvedStroke {
    const thickness = (this.thickness ?? pt(defaultThickness)).resolve(fontSize)
    const dash = this.dash && {
      array: this.dash.array.map((part) => (part === 'dot' ? thickness : part.resolve(fontSize))),
      phase: this.dash.phase.resolve(fontSize)
    }
    const {cap = 'butt', join = 'miter', miterLimit = 4} = this
    return {paint: this.paint ?? paint, thickness, cap, join, dash: dash ?? null, miterLimit}
  }

  repr(): string {
    const given = fieldNames.filter((name) => this.field(name) !== auto)
    if (given.every((name) => name === 'paint' || name === 'thickness')) {
      return [this.thickness, this.paint].flatMap((part) => part?.repr() ?? []).join(' + ') || '1pt + black'
    }
    const {dash} = this
    const show = (name: string): string =>
      name === 'dash' && dash
        ? `(array: (${dash.array.map(repr).join(', ')}), phase: ${dash.phase.repr()})`
        : repr(this.field(name) ?? null)
    return `(${given.map((name) => `${name}: ${show(name)}`).join(', ')})`
  }

  override equals(other: Value): boolean {
    const parts = (stroke: Stroke): Value => fieldNames.map((name) => stroke.field(name) ?? null)
    return this === other || (other instanceof Stroke && equals(parts(this), parts(other)))
  }

  override field(name: string): Value | undefined {
    if (name === 'paint' || name === 'thickness' || name === 'cap' || name === 'join') return this[name] ?? auto
    if (name === 'miter-limit') return this.miterLimit === undefined ? auto : new Float(this.miterLimit)
    if (name !== 'dash') return undefined
    return this.dash === undefined ? auto : this.dash && dashToValue(this.dash)
  }

  override fieldNames(): Iterable<string> {
    return fieldNames
  }
}

export function dashToValue({array, phase}: Dash): Value {
  return new Map<string, Value>([
    ['array', array],
    ['phase', phase]
  ])
}

export function isPaint(value: Value): value is Paint {
  return value instanceof Color || value instanceof Gradient || value instanceof Tiling
}

/** `paint + thickness`, in either order. */
export function strokeSum(paint: Paint, operator: Arithmetic, thickness: Value): Stroke | undefined {
  return operator === '+' && thickness instanceof Length ? new Stroke({paint, thickness}) : undefined
}

/** The inner stroke's parts, and the outer one's where it has none. */
export function foldStroke(inner: Stroke, outer: Stroke): Stroke {
  return new Stroke({
    paint: inner.paint ?? outer.paint,
    thickness: inner.thickness ?? outer.thickness,
    cap: inner.cap ?? outer.cap,
    join: inner.join ?? outer.join,
    dash: inner.dash === undefined ? outer.dash : inner.dash,
    miterLimit: inner.miterLimit ?? outer.miterLimit
  })
}

/** `foldStroke` for a setting that may also be `none` or `auto`, which replace. */
export function foldOptionalStroke<T>(inner: Stroke | T, outer: Stroke | T): Stroke | T {
  return inner instanceof Stroke && outer instanceof Stroke ? foldStroke(inner, outer) : inner
}
