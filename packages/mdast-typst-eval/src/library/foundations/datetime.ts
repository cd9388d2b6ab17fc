import {autoOr, either, instanceOf, int, int64, refine, spanned, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {named, optional, required} from '../../declare/parameters.js'
import {at, fail} from '../../engine/error.js'
import {
  type CalendarDate,
  type ClockTime,
  Datetime,
  dateOfDay,
  datetimeType,
  dayNumber,
  LAST_YEAR,
  ordinalOf,
  weekdayOf
} from '../../values/datetime.js'
import {Duration, secondsPerUnit} from '../../values/duration.js'
import {auto} from '../../values/value.js'
import {byte} from './bytes.js'
import {parseDatetimeFormat} from './datetime-format.js'
import {duration} from './duration.js'

const self = required(instanceOf('datetime', Datetime))
const year = refine(int, (value) => (value | 0) === value, 'this number is too large')
const month = refine(int, (value) => value >= 1 && value <= 12, 'a month lies between 1 and 12')

type Partly<T> = {readonly [K in keyof T]?: T[K] | undefined}

/** Fail if some of the parts are given, and not all. */
function incomplete(what: string, parts: Record<string, number | undefined>): undefined {
  const missing = Object.keys(parts).filter((name) => parts[name] === undefined)
  if (missing.length === 3) return undefined
  return fail(`the ${what} lacks its \`${missing.join('` and `')}\``, {ruleId: 'missing-argument'})
}

function readDate({year, month, day}: Partly<CalendarDate>): CalendarDate | undefined {
  if (year === undefined || month === undefined || day === undefined) return incomplete('date', {year, month, day})
  if (Math.abs(year) > LAST_YEAR) fail(`a year lies between -${LAST_YEAR} and ${LAST_YEAR}`)
  const date = dateOfDay(dayNumber({year, month, day}))
  return date.month === month && date.day === day ? date : fail(`month ${month} of ${year} has no day ${day}`)
}

function readTime({hour, minute, second}: Partly<ClockTime>): ClockTime | undefined {
  if (hour === undefined || minute === undefined || second === undefined)
    return incomplete('time', {hour, minute, second})
  if (hour > 23 || minute > 59 || second > 59) fail('a time lies between 00:00:00 and 23:59:59')
  return {hour, minute, second}
}

/** A date from `year`, `month` and `day`, a time from `hour`, `minute` and `second`, or both. */
const construct = defineFunction(
  'datetime',
  {
    year: named(year),
    month: named(month),
    day: named(byte),
    hour: named(byte),
    minute: named(byte),
    second: named(byte)
  },
  (given) => {
    const [time, date] = [readTime(given), readDate(given)]
    if (date || time) return new Datetime(date, time)
    return fail('give `year`, `month` and `day`, or `hour`, `minute` and `second`', {ruleId: 'missing-argument'})
  }
)

/** The current date: here, or at an `offset` from UTC in hours or as a duration. */
const today = defineFunction('today', {offset: named(autoOr(either(int64, duration)), auto)}, ({offset}, {engine}) => {
  const {now} = engine.settings
  const given = offset instanceof Duration ? offset.seconds : offset === auto ? undefined : Number(offset) * 3600
  const seconds = given ?? now.getTimezoneOffset() * -60
  if (Math.abs(seconds) >= secondsPerUnit.days) fail('an offset from UTC is shorter than a day')
  return new Datetime(dateOfDay(Math.floor((now.getTime() / 1000 + seconds) / secondsPerUnit.days)))
})

/** A date, a time of day, or both. */
export const datetimeDefinition = defineType(datetimeType, {
  construct,
  members: [
    today,

    /** As text, by a pattern such as `"[day] [month repr:long] [year]"`. */
    defineFunction('display', {self, pattern: optional(autoOr(spanned(str)), auto)}, ({self, pattern}, {engine}) => {
      if (pattern === auto) return self.toString().replace('T', ' ')
      engine.budget.allocateText(pattern.value.length * 8)
      return at(pattern.span, () => parseDatetimeFormat(pattern.value))(self)
    }),

    /** The year, or `none` for a time. */
    defineFunction('year', {self}, ({self}) => self.date?.year ?? null),

    /** The month from 1 to 12, or `none` for a time. */
    defineFunction('month', {self}, ({self}) => self.date?.month ?? null),

    /** The day of the week, with Monday as 1, or `none` for a time. */
    defineFunction('weekday', {self}, ({self}) => (self.date ? weekdayOf(self.date) : null)),

    /** The day of the month, or `none` for a time. */
    defineFunction('day', {self}, ({self}) => self.date?.day ?? null),

    /** The hour, or `none` for a date. */
    defineFunction('hour', {self}, ({self}) => self.time?.hour ?? null),

    /** The minute, or `none` for a date. */
    defineFunction('minute', {self}, ({self}) => self.time?.minute ?? null),

    /** The second, or `none` for a date. */
    defineFunction('second', {self}, ({self}) => self.time?.second ?? null),

    /** The day of the year, or `none` for a time. */
    defineFunction('ordinal', {self}, ({self}) => (self.date ? ordinalOf(self.date) : null))
  ]
})
