import {fail} from '../engine/error.js'
import {Duration, secondsPerUnit} from './duration.js'
import {parenthesize} from './repr.js'
import {type Arithmetic, ObjectValue, Type, type Value} from './value.js'

export const datetimeType = new Type('datetime')

export interface CalendarDate {
  readonly year: number
  readonly month: number
  readonly day: number
}

export interface ClockTime {
  readonly hour: number
  readonly minute: number
  readonly second: number
}

export const LAST_YEAR = 9999
const DAY = secondsPerUnit.days

/** Days since 1970-01-01. A month or day out of range rolls over. */
export function dayNumber({year, month, day}: CalendarDate): number {
  // `Date.UTC` would read the years 0 to 99 as 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day) / (DAY * 1000)
}

export function dateOfDay(day: number): CalendarDate {
  const date = new Date(day * DAY * 1000)
  return {year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate()}
}

/** Monday is 1. */
export function weekdayOf(date: CalendarDate): number {
  return ((((dayNumber(date) + 3) % 7) + 7) % 7) + 1
}

/** The first of January is 1. */
export function ordinalOf(date: CalendarDate): number {
  return dayNumber(date) - dayNumber({year: date.year, month: 1, day: 0})
}

/** A date, a time of day, or both. It has no time zone. */
export class Datetime extends ObjectValue {
  constructor(
    readonly date: CalendarDate | undefined,
    readonly time?: ClockTime | undefined
  ) {
    super()
  }

  get type(): Type {
    return datetimeType
  }

  private get kind(): string {
    return this.date ? (this.time ? 'a date with a time' : 'a date') : 'a time'
  }

  private get seconds(): number {
    const {date, time} = this
    return (date ? dayNumber(date) * DAY : 0) + (time ? time.hour * 3600 + time.minute * 60 + time.second : 0)
  }

  repr(): string {
    const {date, time} = this
    const dated = date ? [`year: ${date.year}`, `month: ${date.month}`, `day: ${date.day}`] : []
    const timed = time ? [`hour: ${time.hour}`, `minute: ${time.minute}`, `second: ${time.second}`] : []
    return `datetime${parenthesize([...dated, ...timed])}`
  }

  /** As ISO 8601 has it: `2024-05-01`, `09:30:00` or `2024-05-01T09:30:00`. */
  override toString(): string {
    const {date, time} = this
    const two = (number: number): string => String(number).padStart(2, '0')
    const year = date && (date.year < 0 ? '-' : '') + String(Math.abs(date.year)).padStart(4, '0')
    const dated = date ? [`${year}-${two(date.month)}-${two(date.day)}`] : []
    return [...dated, ...(time ? [[time.hour, time.minute, time.second].map(two).join(':')] : [])].join('T')
  }

  override equals(other: Value): boolean {
    return this.compare(other) === 0
  }

  override compare(other: Value): number | undefined {
    return other instanceof Datetime && other.kind === this.kind ? this.seconds - other.seconds : undefined
  }

  override operate(operator: Arithmetic, other: Value, reversed: boolean): Value | undefined {
    if (other instanceof Datetime && operator === '-') {
      const difference = this.compare(other) ?? fail(`${other.kind} cannot be subtracted from ${this.kind}`)
      return Duration.fromSeconds(difference)
    }
    if (!(other instanceof Duration)) return undefined
    if (operator === '+') return this.shifted(other.wholeSeconds)
    return operator === '-' && !reversed ? this.shifted(-other.wholeSeconds) : undefined
  }

  /** A time wraps around midnight. A date gains a time unless it moves by whole days. */
  private shifted(seconds: bigint): Datetime {
    const total = this.seconds + Number(this.date ? seconds : seconds % BigInt(DAY))
    const day = Math.floor(total / DAY)
    const rest = total - day * DAY
    const date = this.date && dateOfDay(day)
    if (date && !(Math.abs(date.year) <= LAST_YEAR)) fail('the date is out of range', {ruleId: 'overflow'})
    const time = {hour: Math.floor(rest / 3600), minute: Math.floor(rest / 60) % 60, second: rest % 60}
    return new Datetime(date, this.time || rest !== 0 ? time : undefined)
  }
}
