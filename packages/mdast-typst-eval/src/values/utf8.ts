// Typst counts a string in UTF-8 bytes, and JavaScript in UTF-16 units.
import type {Budget} from '../engine/limits.js'
import {splitsPair} from './graphemes.js'

const beyondAscii = /[\x80-\uffff]/
const SHORT = 64
const REMEMBERED = 4

/** Each half of a surrogate pair counts for two of its four bytes. */
function bytesOfUnit(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 || (code & 0xf800) === 0xd800 ? 2 : 3
}

export function utf8Length(text: string): number {
  if (!beyondAscii.test(text)) return text.length
  let length = 0
  for (let unit = 0; unit < text.length; unit++) length += bytesOfUnit(text.charCodeAt(unit))
  return length
}

/** Converts offsets in one string. It goes on from the last one, so that a walk through the string is linear. */
export class Utf8Offsets {
  readonly length: number
  private unit = 0
  private byte = 0

  constructor(
    readonly text: string,
    private readonly budget: Budget
  ) {
    budget.spend(text.length / 64)
    this.length = utf8Length(text)
  }

  toByte(unit: number): number {
    const {text} = this
    if (this.length === text.length) return unit
    this.budget.spend(Math.abs(unit - this.unit) / 8)
    while (this.unit < unit) this.byte += bytesOfUnit(text.charCodeAt(this.unit++))
    while (this.unit > unit) this.byte -= bytesOfUnit(text.charCodeAt(--this.unit))
    return this.byte
  }

  /** Nothing if the byte lies inside a character. */
  toUnit(byte: number): number | undefined {
    const {text} = this
    if (this.length === text.length) return byte
    if (byte === 0 || byte === this.length) return byte && text.length
    this.budget.spend(Math.abs(byte - this.byte) / 8)
    while (this.byte < byte) this.byte += bytesOfUnit(text.charCodeAt(this.unit++))
    while (this.byte > byte) this.byte -= bytesOfUnit(text.charCodeAt(--this.unit))
    return this.byte === byte && !splitsPair(text, this.unit) ? this.unit : undefined
  }
}

/** The long strings that each run indexed last: a loop over a string asks about it again and again. */
const recent = new WeakMap<Budget, Utf8Offsets[]>()

export function utf8Offsets(text: string, budget: Budget): Utf8Offsets {
  if (text.length < SHORT) return new Utf8Offsets(text, budget)
  const known = recent.get(budget) ?? []
  const index = known.findIndex((offsets) => offsets.text === text)
  if (index === 0) return known[0]
  const offsets = index < 0 ? new Utf8Offsets(text, budget) : known[index]
  recent.set(budget, [offsets, ...known.filter((other) => other !== offsets)].slice(0, REMEMBERED))
  return offsets
}
