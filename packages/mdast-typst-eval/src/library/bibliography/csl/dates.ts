import type {WorkDate} from '../data/work.js'
import type {Locale} from './locale.js'
import type {Renderer} from './render.js'
import {join, type Runs, textRuns} from './runs.js'
import type {StyleNode} from './style.js'

function twoDigits(value: number): string {
  return String(value).padStart(2, '0')
}

export function yearText(year: number, locale: Locale): string {
  if (year <= 0) return `${1 - year}${locale.term('bc')}`
  return year < 1000 ? year + locale.term('ad') : String(year)
}

function partText(
  {year, month, day}: WorkDate,
  name: string | undefined,
  form: string | undefined,
  locale: Locale
): string {
  if (name === 'year')
    return year === undefined ? '' : form === 'short' ? twoDigits(Math.abs(year) % 100) : yearText(year, locale)
  const value = name === 'month' ? month : day
  if (!value) return ''
  if (form === 'numeric-leading-zeros') return twoDigits(value)
  const monthTerm = `month-${twoDigits(month ?? 1)}`
  if (name === 'month') return form === 'numeric' ? String(value) : locale.term(monthTerm, form)
  const isOrdinal = form === 'ordinal' && (value === 1 || !locale.option('limit-day-ordinals-to-day-1'))
  return isOrdinal ? locale.ordinal(value, monthTerm) : String(value)
}

/** The parts of a date element: its own, or those of the locale's format with its changes. */
function partsOf(node: StyleNode, format: StyleNode | undefined): readonly ReadonlyMap<string, string>[] {
  if (!format) return node.children.map((part) => part.attributes)
  const wanted = (node.attributes.get('date-parts') ?? 'year-month-day').split('-')
  return format.children.flatMap(({attributes}) => {
    const name = attributes.get('name') ?? ''
    const changes = node.children.find((part) => part.attributes.get('name') === name)?.attributes ?? []
    const kept = [...changes].filter(([key]) => key !== 'prefix' && key !== 'suffix')
    return wanted.includes(name) ? [new Map([...attributes, ...kept])] : []
  })
}

/** Text that sorts as the named parts of a date do. */
export function dateSortKey(date: WorkDate, names: readonly (string | undefined)[] = ['year', 'month', 'day']): string {
  const part = (name: 'month' | 'day'): string => twoDigits(names.includes(name) ? (date[name] ?? 0) : 0)
  return `${names.includes('year') ? (date.year ?? 50_000) + 20_000 : ''}${part('month')}${part('day')}`
}

export function renderDate(node: StyleNode, date: WorkDate, renderer: Renderer): Runs {
  const {locale} = renderer.setting
  const form = node.attributes.get('form')
  const format = form ? locale.dateFormat(form) : undefined
  const parts = partsOf(node, format)
  if (renderer.sortKey)
    return textRuns(
      dateSortKey(
        date,
        parts.map((part) => part.get('name'))
      )
    )
  const rendered = parts.map((attributes) => {
    const name = attributes.get('name')
    const text = name === 'year' && date.literal ? date.literal : partText(date, name, attributes.get('form'), locale)
    return renderer.decorate(textRuns(text && name === 'year' ? text + renderer.takeYearSuffix() : text), attributes)
  })
  return join(rendered, (format ?? node).attributes.get('delimiter'))
}
