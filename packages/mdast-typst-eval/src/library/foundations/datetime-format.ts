// The patterns of `datetime.display`: text with components such as `[month repr:short]`.
import {fail} from '../../engine/error.js'
import {suggest} from '../../engine/suggest.js'
import {
  type CalendarDate,
  type ClockTime,
  type Datetime,
  dateOfDay,
  dayNumber,
  ordinalOf,
  weekdayOf
} from '../../values/datetime.js'

type Format = (datetime: Datetime) => string
type Modifiers = ReadonlyMap<string, string>

interface Component {
  /** The values that each modifier takes, between spaces. */
  readonly modifiers: Readonly<Record<string, string>>
  write(datetime: Datetime, modifiers: Modifiers): string
}

const ruleId = 'invalid-pattern'
const MAX_DEPTH = 32
const padding = 'zero space none'
const either = 'true false'
const months = 'January February March April May June July August September October November December'.split(' ')
const weekdays = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')

function dateOf({date}: Datetime): CalendarDate {
  return date ?? fail('the pattern shows a part of a date, and this is only a time', {ruleId})
}

function timeOf({time}: Datetime): ClockTime {
  return time ?? fail('the pattern shows a part of a time, and this is only a date', {ruleId})
}

function padded(number: number, width: number, modifiers: Modifiers): string {
  const fill = modifiers.get('padding')
  return fill === 'none' ? String(number) : String(number).padStart(width, fill === 'space' ? ' ' : '0')
}

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(date: CalendarDate): CalendarDate {
  return dateOfDay(dayNumber(date) + 4 - weekdayOf(date))
}

function daysSince(firstDay: string, date: CalendarDate): number {
  return firstDay === 'sunday' ? weekdayOf(date) % 7 : weekdayOf(date) - 1
}

function writeYear(datetime: Datetime, modifiers: Modifiers): string {
  const date = dateOf(datetime)
  const {year} = modifiers.get('base') === 'iso_week' ? thursdayOf(date) : date
  const form = modifiers.get('repr')
  if (form === 'last_two') return padded(Math.abs(year) % 100, 2, modifiers)
  const sign = year < 0 ? '-' : modifiers.get('sign') === 'mandatory' ? '+' : ''
  return (
    sign +
    (form === 'century' ? padded(Math.floor(Math.abs(year) / 100), 2, modifiers) : padded(Math.abs(year), 4, modifiers))
  )
}

function writeMonth(datetime: Datetime, modifiers: Modifiers): string {
  const [{month}, form = 'numerical'] = [dateOf(datetime), modifiers.get('repr')]
  return form === 'numerical'
    ? padded(month, 2, modifiers)
    : months[month - 1].slice(0, form === 'short' ? 3 : undefined)
}

function writeWeek(datetime: Datetime, modifiers: Modifiers): string {
  const [date, form = 'iso'] = [dateOf(datetime), modifiers.get('repr')]
  const days = form === 'iso' ? ordinalOf(thursdayOf(date)) : ordinalOf(date) - daysSince(form, date)
  return padded(Math.floor((days + 6) / 7), 2, modifiers)
}

function writeWeekday(datetime: Datetime, modifiers: Modifiers): string {
  const [date, form = 'long'] = [dateOf(datetime), modifiers.get('repr')]
  if (form === 'long' || form === 'short')
    return weekdays[weekdayOf(date) - 1].slice(0, form === 'short' ? 3 : undefined)
  return String(daysSince(form, date) + (modifiers.get('one_indexed') === 'false' ? 0 : 1))
}

function writeHour(datetime: Datetime, modifiers: Modifiers): string {
  const {hour} = timeOf(datetime)
  return padded(modifiers.get('repr') === '12' ? hour % 12 || 12 : hour, 2, modifiers)
}

function writePeriod(datetime: Datetime, modifiers: Modifiers): string {
  const period = timeOf(datetime).hour < 12 ? 'AM' : 'PM'
  return modifiers.get('case') === 'lower' ? period.toLowerCase() : period
}

function writeSubsecond(datetime: Datetime, modifiers: Modifiers): string {
  timeOf(datetime)
  return '0'.repeat(Number.parseInt(modifiers.get('digits') ?? '1', 10))
}

function counted(width: number, read: (datetime: Datetime) => number): Component {
  return {modifiers: {padding}, write: (datetime, modifiers) => padded(read(datetime), width, modifiers)}
}

function needsZone(): never {
  return fail('the pattern needs a time zone, and a datetime has none', {ruleId})
}

const components = new Map<string, Component>(
  Object.entries<Component>({
    year: {
      modifiers: {
        padding,
        repr: 'full century last_two',
        range: 'standard extended',
        base: 'calendar iso_week',
        sign: 'automatic mandatory'
      },
      write: writeYear
    },
    month: {modifiers: {padding, repr: 'numerical long short', case_sensitive: either}, write: writeMonth},
    day: counted(2, (datetime) => dateOf(datetime).day),
    ordinal: counted(3, (datetime) => ordinalOf(dateOf(datetime))),
    week_number: {modifiers: {padding, repr: 'iso sunday monday'}, write: writeWeek},
    weekday: {
      modifiers: {repr: 'long short sunday monday', one_indexed: either, case_sensitive: either},
      write: writeWeekday
    },
    hour: {modifiers: {padding, repr: '24 12'}, write: writeHour},
    period: {modifiers: {case: 'lower upper', case_sensitive: either}, write: writePeriod},
    minute: counted(2, (datetime) => timeOf(datetime).minute),
    second: counted(2, (datetime) => timeOf(datetime).second),
    subsecond: {modifiers: {digits: '1 2 3 4 5 6 7 8 9 1+'}, write: writeSubsecond},
    offset_hour: {modifiers: {padding, sign: 'automatic mandatory'}, write: needsZone},
    offset_minute: counted(2, needsZone),
    offset_second: counted(2, needsZone),
    unix_timestamp: {
      modifiers: {precision: 'second millisecond microsecond nanosecond', sign: 'automatic mandatory'},
      write: needsZone
    },
    end: {modifiers: {}, write: () => ''}
  })
)

function readComponent(name: string, words: readonly string[]): Format {
  const component =
    components.get(name) ??
    fail(`\`[${name}]\` is no part of a datetime`, {ruleId, hints: suggest(name, components.keys())})
  const modifiers = new Map<string, string>()
  for (const word of words) {
    const [, key = '', value = ''] = /^([^:]*):(.*)$/.exec(word) ?? []
    const known = Object.entries(component.modifiers)
    if (!known.some(([it, values]) => it === key && values.split(' ').includes(value))) {
      const choices = known.map(([it, values]) => `${it}:${values.replaceAll(' ', '|')}`).join(', ')
      fail(`\`[${name}]\` has no modifier \`${word}\``, {ruleId, hints: choices ? [`it takes ${choices}`] : []})
    }
    modifiers.set(key, value)
  }
  return (datetime) => component.write(datetime, modifiers)
}

export function parseDatetimeFormat(pattern: string): Format {
  let offset = 0

  function take(token: RegExp): string | undefined {
    token.lastIndex = offset
    const match = token.exec(pattern)?.[0]
    offset += match?.length ?? 0
    return match
  }

  function close(): void {
    if (!take(/\s*\]/y)) fail('a `[` in the pattern is not closed', {ruleId, hints: ['write `\\\\[` for a bracket']})
  }

  function readLiteral(depth: number): string {
    const escaped = take(/\\[[\]\\]/y)?.[1]
    const text = escaped ?? take(depth > 0 ? /[^[\]\\]+/y : /[^[\\]+/y)
    return text ?? fail('a backslash in the pattern must stand before `[`, `]` or another backslash', {ruleId})
  }

  /** `[optional […]]` and `[first […] […]]` hold patterns, of which the first is shown. */
  function readBracket(depth: number): Format {
    const [name, ...words] = (take(/[^[\]]*/y) ?? '').trim().toLowerCase().split(/\s+/)
    const nests = name === 'optional' || name === 'first'
    const nested: Format[] = []
    while (nests && depth < MAX_DEPTH && take(/\s*\[/y)) {
      nested.push(readSequence(depth + 1))
      close()
    }
    close()
    return nested[0] ?? readComponent(name, words)
  }

  function readSequence(depth: number): Format {
    const parts: (string | Format)[] = []
    while (offset < pattern.length && (depth === 0 || pattern[offset] !== ']')) {
      parts.push(take(/\[/y) ? readBracket(depth) : readLiteral(depth))
    }
    return (datetime) => parts.map((part) => (typeof part === 'string' ? part : part(datetime))).join('')
  }

  return readSequence(0)
}
