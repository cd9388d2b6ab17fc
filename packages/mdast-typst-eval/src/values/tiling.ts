import type {Size} from '../engine/engine.js'
import type {Content} from './content.js'
import type {PaintRelative} from './gradient.js'
import {reprWithUnit} from './number.js'
import {strokeSum} from './stroke.js'
import {type Arithmetic, ObjectValue, Type, type Value} from './value.js'

export const tilingType = new Type('tiling')

type Points = readonly [x: number, y: number]

/** Content repeated in a grid. An output draws `body` with the default styles, cut to `size`. Lengths are in points. */
export class Tiling extends ObjectValue {
  constructor(
    readonly body: Content,
    readonly size: Size,
    readonly spacing: Points,
    readonly offset: Points,
    readonly relative: PaintRelative | undefined
  ) {
    super()
  }

  get type(): Type {
    return tilingType
  }

  repr(): string {
    const pair = (points: Points): string => `(${points.map((it) => reprWithUnit(it, 'pt')).join(', ')})`
    const named = (name: string, points: Points): string => (points.some(Boolean) ? `${name}: ${pair(points)}, ` : '')
    const {width, height} = this.size
    return `tiling(${pair([width, height])}, ${named('spacing', this.spacing)}${named('offset', this.offset)}..)`
  }

  override operate(operator: Arithmetic, other: Value): Value | undefined {
    return strokeSum(this, operator, other)
  }
}
