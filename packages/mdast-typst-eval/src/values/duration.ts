import {fail} from '../engine/error.js'
import {Float, toNumber} from './number.js'
import {parenthesize} from './repr.js'
import {type Arithmetic, ObjectValue, Type, type Value} from './value.js'

export const durationType = new Type('duration')

export const NANOSECONDS_PER_SECOND = 1_000_000_000n
export const secondsPerUnit = {weeks: 604_800, days: 86_400, hours: 3600, minutes: 60, seconds: 1} as const

function tooLong(): never {
  return fail('the duration is too long', {ruleId: 'overflow'})
}

/** A positive or negative span of time, whose whole seconds fit in 64 bits. */
export class Duration extends ObjectValue {
  constructor(readonly nanoseconds: bigint) {
    super()
    if (BigInt.asIntN(64, this.wholeSeconds) !== this.wholeSeconds) tooLong()
  }

  static fromSeconds(seconds: number): Duration {
    if (!Number.isFinite(seconds)) tooLong()
    const whole = Math.trunc(seconds)
    return new Duration(BigInt(whole) * NANOSECONDS_PER_SECOND + BigInt(Math.trunc((seconds - whole) * 1e9)))
  }

  get type(): Type {
    return durationType
  }

  get wholeSeconds(): bigint {
    return this.nanoseconds / NANOSECONDS_PER_SECOND
  }

  get seconds(): number {
    return Number(this.wholeSeconds) + Number(this.nanoseconds % NANOSECONDS_PER_SECOND) / 1e9
  }

  repr(): string {
    const pieces: string[] = []
    let rest = this.wholeSeconds
    for (const [unit, seconds] of Object.entries(secondsPerUnit)) {
      const count = rest / BigInt(seconds)
      rest %= BigInt(seconds)
      if (count !== 0n) pieces.push(`${unit}: ${count}`)
    }
    return `duration${parenthesize(pieces)}`
  }

  override equals(other: Value): boolean {
    return this.compare(other) === 0
  }

  override compare(other: Value): number | undefined {
    return other instanceof Duration ? Number(this.nanoseconds - other.nanoseconds) : undefined
  }

  override operate(operator: Arithmetic, other: Value, reversed: boolean): Value | undefined {
    if (other instanceof Duration) {
      if (operator === '+') return new Duration(this.nanoseconds + other.nanoseconds)
      if (operator === '-') return new Duration(this.nanoseconds - other.nanoseconds)
      if (operator !== '/') return undefined
      if (other.nanoseconds === 0n) fail('this divides by zero', {ruleId: 'division-by-zero'})
      return new Float(this.seconds / other.seconds)
    }
    const factor = toNumber(other)
    if (factor === undefined) return undefined
    if (operator === '*') return Duration.fromSeconds(this.seconds * factor)
    return operator === '/' && !reversed ? Duration.fromSeconds(this.seconds / factor) : undefined
  }

  override negate(): Value {
    return new Duration(-this.nanoseconds)
  }
}
