import {fail} from '../engine/error.js'
import type {Direction} from './direction.js'
import {type Arithmetic, ObjectValue, Type, type Value} from './value.js'

export const alignmentType = new Type('alignment')

export type HorizontalAlignment = 'start' | 'left' | 'center' | 'right' | 'end'
export type VerticalAlignment = 'top' | 'horizon' | 'bottom'

/** An alignment on one axis or both. */
export class Alignment extends ObjectValue {
  constructor(
    readonly x: HorizontalAlignment | undefined,
    readonly y: VerticalAlignment | undefined = undefined
  ) {
    super()
  }

  get type(): Type {
    return alignmentType
  }

  repr(): string {
    return this.x && this.y ? `${this.x} + ${this.y}` : (this.x ?? this.y ?? '')
  }

  override equals(other: Value): boolean {
    return other instanceof Alignment && this.x === other.x && this.y === other.y
  }

  override operate(operator: Arithmetic, other: Value): Value | undefined {
    if (operator !== '+' || !(other instanceof Alignment)) return undefined
    if (this.x && other.x) fail('both alignments say where to go horizontally')
    if (this.y && other.y) fail('both alignments say where to go vertically')
    return foldAlignment(this, other)
  }

  override field(name: string): Value | undefined {
    if (name === 'x') return this.x ? new Alignment(this.x) : null
    if (name === 'y') return this.y ? new Alignment(undefined, this.y) : null
    return undefined
  }

  override fieldNames(): Iterable<string> {
    return ['x', 'y']
  }
}

export function foldAlignment(inner: Alignment, outer: Alignment): Alignment {
  return inner.x && inner.y ? inner : new Alignment(inner.x ?? outer.x, inner.y ?? outer.y)
}

/** The share of the free space that lies to the left, or above: 0, 0.5 or 1. */
export function alignmentShare(alignment: HorizontalAlignment | VerticalAlignment, textDirection: Direction): number {
  if (alignment === 'center' || alignment === 'horizon') return 0.5
  if (alignment === 'start' || alignment === 'end') return textDirection.isPositive === (alignment === 'start') ? 0 : 1
  return alignment === 'left' || alignment === 'top' ? 0 : 1
}
