// Puts the cites of one citation together.
import {groupBy} from '../../../introspect/introspector.js'
import {yearText} from './dates.js'
import {type Cite, Renderer, type Setting} from './render.js'
import {affixed, finish, formatted, join, plainRuns, type Runs, textRuns} from './runs.js'
import {sortCites} from './sort.js'
import {unpack} from './style.js'

export type CiteForm = 'normal' | 'prose' | 'full' | 'author' | 'year'

export interface CitationItem extends Cite {
  /** Its place among the cites as they were written. */
  readonly index: number
  readonly form: CiteForm
}

/** What names a work in a sentence when the style prints no names. */
const plainAuthor = unpack([
  'layout',
  {},
  [
    'names',
    {variable: 'author'},
    ['name', {form: 'short', and: 'text', 'et-al-min': '3'}],
    ['substitute', {}, ['names', {variable: 'editor'}], ['text', {variable: 'title'}]]
  ]
])

const parentheses = new Map([
  ['prefix', '('],
  ['suffix', ')']
])

function render(cite: Cite, setting: Setting): Runs {
  return new Renderer(setting, cite).fields().flat()
}

function firstNames(cite: Cite, setting: Setting): Runs | undefined {
  const renderer = new Renderer(setting, cite)
  renderer.fields()
  return renderer.firstNames
}

function withoutNames(cite: Cite, setting: Setting): Runs {
  return render({...cite, replaceNames: () => []}, setting)
}

function author(cite: Cite, setting: Setting): Runs {
  const {bibliography, citation} = setting.style
  const inSection = (section = citation): Runs | undefined => firstNames(cite, {...setting, section})
  return inSection() ?? inSection(bibliography) ?? inSection({...citation, layout: plainAuthor}) ?? []
}

function inLayout(runs: Runs, {section: {layout}}: Setting): Runs {
  return formatted(affixed(runs, layout.attributes), layout.attributes)
}

/** An entry of the bibliography: its first field apart, if the style sets that in a column. Unless whole, it has no final stop. */
export function renderEntry(cite: Cite, setting: Setting, isWhole = true): [first: Runs, rest: Runs] {
  const {node, layout} = setting.section
  const fields = new Renderer(setting, cite).fields().filter((runs) => runs.length > 0)
  const first = node.attributes.has('second-field-align') ? (fields.shift() ?? []) : []
  return [formatted(first, layout.attributes), isWhole ? inLayout(fields.flat(), setting) : fields.flat()]
}

function specialForm(item: CitationItem, setting: Setting): Runs {
  const {style, locale} = setting
  if (item.form === 'author') return author(item, setting)
  if (item.form === 'full') {
    if (!style.bibliography) return render({...item, position: 'first'}, setting)
    return join(renderEntry(item, {...setting, section: style.bibliography}, false), ' ').map((run) => ({
      ...run,
      display: undefined
    }))
  }
  if (item.form === 'year') {
    const {year, literal} = item.work.dates.get('issued') ?? {}
    return textRuns(year === undefined ? (literal ?? locale.term('no date')) : yearText(year, locale))
  }
  const rest = withoutNames(item, setting)
  const isNote = style.root.attributes.get('class') === 'note'
  const after = isNote ? affixed(rest, parentheses) : inLayout(rest, setting)
  return join([author(item, setting), after], /^\s/.test(plainRuns(after)) ? '' : ' ')
}

function owned(runs: Runs, {index}: CitationItem): Runs {
  return runs.map((run) => ({...run, cite: index}))
}

/** Split items where one does not continue the one before it. */
function stretches<T>(items: readonly T[], continues: (item: T, previous: T) => boolean): T[][] {
  const result: T[][] = []
  for (const [index, item] of items.entries()) {
    if (index > 0 && continues(item, items[index - 1])) result[result.length - 1].push(item)
    else result.push([item])
  }
  return result
}

/** Three or more in a row become a range. */
function asRanges(rows: readonly Runs[][], delimiter: string | undefined): Runs {
  const parts = rows.flatMap((row) => (row.length > 2 ? [join([row[0], row[row.length - 1]], '–')] : row))
  return join(parts, delimiter)
}

/** The cites of the same authors, with the names said once. */
function collapseByYear(items: readonly CitationItem[], collapse: string, setting: Setting): Runs {
  const {node, layout} = setting.section
  const groupDelimiter = node.attributes.get('cite-group-delimiter') ?? layout.attributes.get('delimiter')
  const suffixDelimiter = node.attributes.get('year-suffix-delimiter') ?? layout.attributes.get('delimiter')
  const suffixOf = ({distinction, hasLocator}: CitationItem): string =>
    hasLocator || collapse === 'year' ? '' : distinction.yearSuffix
  const yearOf = ({work}: CitationItem): number | undefined => work.dates.get('issued')?.year
  const years = stretches(
    items,
    (item, previous) => Boolean(suffixOf(item) && suffixOf(previous)) && yearOf(item) === yearOf(previous)
  )
  const parts = years.map((year) => {
    const follows = (item: CitationItem, previous: CitationItem): boolean =>
      collapse === 'year-suffix-ranged' &&
      Number.parseInt(suffixOf(item), 36) === Number.parseInt(suffixOf(previous), 36) + 1
    const runsOf = (item: CitationItem): Runs =>
      item === items[0]
        ? render(item, setting)
        : item === year[0]
          ? withoutNames(item, setting)
          : textRuns(suffixOf(item))
    return asRanges(
      stretches(year, follows).map((row) => row.map((item) => owned(runsOf(item), item))),
      suffixDelimiter
    )
  })
  return join(parts, groupDelimiter)
}

function normalCites(items: readonly CitationItem[], setting: Setting): Runs {
  const {node, layout} = setting.section
  const delimiter = layout.attributes.get('delimiter')
  const collapse = node.attributes.get('collapse')
  const groupDelimiter = node.attributes.get('cite-group-delimiter')
  const whole = (item: CitationItem): Runs =>
    owned(item.form === 'normal' ? render(item, setting) : specialForm(item, setting), item)
  if (items.length === 1 || items.some(({form}) => form !== 'normal') || (!collapse && groupDelimiter === undefined))
    return join(items.map(whole), delimiter)
  if (collapse === 'citation-number') {
    const rows = stretches(
      items,
      (item, previous) => item.number === previous.number + 1 && !item.hasLocator && !previous.hasLocator
    )
    return asRanges(
      rows.map((row) => row.map(whole)),
      delimiter
    )
  }
  const groups = [...groupBy(items, (item) => plainRuns(firstNames(item, setting) ?? []) || item).values()]
  return groups.flatMap((group, index) => {
    const runs = collapse ? collapseByYear(group, collapse, setting) : join(group.map(whole), groupDelimiter)
    const after =
      collapse && groups[index - 1]?.length > 1 ? node.attributes.get('after-collapse-delimiter') : undefined
    return index === 0 ? runs : [...textRuns(after ?? delimiter), ...runs]
  })
}

export function renderCitation(items: readonly CitationItem[], setting: Setting): Runs {
  // Unlike that of an entry, the final stop of a citation stays outside quotation marks.
  const runs = finish(normalCites(sortCites(items, setting), setting), setting.locale).map((run) =>
    run.kind === 'open' || run.kind === 'close' ? {...run, kind: undefined} : run
  )
  const whole = items.some(({form}) => form === 'normal') ? inLayout(runs, setting) : runs
  // The brackets around a single cite are part of its link.
  return finish(items.length === 1 ? owned(whole, items[0]) : whole, setting.locale)
}
