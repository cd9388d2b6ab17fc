// Runs a style's elements for one work.
import type {Budget} from '../../../engine/limits.js'
import {type Person, plainOf, type RichText, type Work} from '../data/work.js'
import {dateSortKey, renderDate} from './dates.js'
import type {Locale} from './locale.js'
import {renderNames} from './names.js'
import {formatNumbers, formatPages, isNumeric, isPlural} from './numbers.js'
import {affixed, formatted, join, type Runs, textRuns} from './runs.js'
import {isSet, type Section, type Style, type StyleNode} from './style.js'
import {withCase} from './text-case.js'

/** What tells a work's citations from those of others. */
export interface Distinction {
  addedNames: number
  /** 1 for initials, 2 for the whole given name. */
  readonly givenNames: Map<Person, number>
  yearSuffix: string
  /** The value of the `disambiguate` condition. */
  condition: boolean
}

/** A work, as it is cited at one place or listed. */
export interface Cite {
  readonly work: Work
  readonly number: number
  readonly distinction: Distinction
  readonly position: 'first' | 'subsequent' | 'ibid' | 'ibid-with-locator'
  readonly isNearNote?: boolean
  readonly firstNote?: number | undefined
  readonly hasLocator?: boolean
  /** Given the text of the first names, it may give what to show in their place. */
  readonly replaceNames?: ((names: string) => Runs | undefined) | undefined
}

export interface Setting {
  readonly style: Style
  readonly section: Section
  readonly locale: Locale
  readonly budget: Budget
}

const MAXIMUM_DEPTH = 200
const conditions = new Set([
  'type',
  'variable',
  'is-numeric',
  'is-uncertain-date',
  'locator',
  'position',
  'disambiguate'
])
const numberVariables = /^(?:edition|issue|volume|version|section|number-of-\w+|[\w-]+-number)$/
const linkBases = new Map([
  ['URL', ''],
  ['DOI', 'https://doi.org/'],
  ['PMID', 'https://www.ncbi.nlm.nih.gov/pubmed/'],
  ['PMCID', 'https://www.ncbi.nlm.nih.gov/pmc/articles/']
])

/** A label such as `Knu86` or `AM20`. */
export function citationLabel({people, dates, texts, key}: Work): string {
  const names = (people.get('author') ?? people.get('editor'))?.map(({family}) => [
    ...family.replace(/[^\p{L}\p{N}]/gu, '')
  ])
  const start = (letters: readonly string[], count: number): string => letters.slice(0, count).join('')
  const year = dates.get('issued')?.year
  const digits = year === undefined ? '' : String(Math.abs(year) % 100).padStart(2, '0')
  if (!names) return start([...(plainOf(texts.get('title')) || key)], 3) + digits
  if (names.length > 3) return `${start(names[0], 3)}+${digits}`
  return names.map((name) => start(name, names.length === 1 ? 3 : 1)).join('') + digits
}

export class Renderer {
  /** What the first `names` element gave. */
  firstNames: Runs | undefined = undefined
  namesDepth = 0
  readonly shownPeople: Person[] = []
  /** How many variables have been asked for, and how many of them had a value. A group without one is dropped. */
  private asked = 0
  private found = 0
  private depth = 0
  private blocks = 0
  private hasYearSuffix = false
  private readonly suppressed = new Set<string>()
  private substitutes: string[] | undefined = undefined

  constructor(
    readonly setting: Setting,
    readonly cite: Cite,
    /** The key for which text is made to sort by. */
    readonly sortKey?: StyleNode
  ) {}

  /** The results of the layout's children. */
  fields(): Runs[] {
    return this.children(this.setting.section.layout)
  }

  sortText(key: StyleNode): Runs {
    const variable = key.attributes.get('variable') ?? ''
    const {people, dates} = this.cite.work
    const date = dates.get(variable)
    if (date) return textRuns(dateSortKey(date))
    if (!people.has(variable)) return this.text(key)
    return (people.get(variable) ?? []).map((it) => ({text: `${it.family} ${it.given ?? ''} ${it.prefix ?? ''}, `}))
  }

  inherited(attribute: string): string | undefined {
    return this.setting.section.node.attributes.get(attribute) ?? this.setting.style.root.attributes.get(attribute)
  }

  /** Note that a variable is about to be printed. One that has stood in for the names is not printed again. */
  use<T>(variable: string, value: T | undefined): T | undefined {
    this.asked++
    if (value === undefined || this.suppressed.has(variable)) return undefined
    this.found++
    this.substitutes?.push(variable)
    return value
  }

  substituting(node: StyleNode): Runs {
    const outer = this.substitutes
    this.substitutes = []
    const runs = join(this.children({...node, children: [node]}), undefined)
    if (runs.length > 0) {
      this.found++
      for (const variable of this.substitutes) this.suppressed.add(variable)
    }
    this.substitutes = outer
    return runs
  }

  /** A style that does not place the suffix itself gets it after its first year. */
  takeYearSuffix(): string {
    const {citation, bibliography} = this.setting.style
    if (this.hasYearSuffix || [citation, bibliography].some((it) => it?.variables.has('year-suffix'))) return ''
    this.hasYearSuffix = true
    return this.cite.distinction.yearSuffix
  }

  /** Apply an element's case, quotes, formatting, affixes and display. */
  decorate(given: Runs, attributes: ReadonlyMap<string, string>): Runs {
    if (given.length === 0) return given
    let runs = given
    this.setting.budget.spend(runs.length * 4)
    if (attributes.get('strip-periods') === 'true')
      runs = runs.map((run) => ({...run, text: run.text.replaceAll('.', '')}))
    const textCase = attributes.get('text-case')
    if (textCase && (textCase !== 'title' || this.isEnglish)) runs = withCase(runs, textCase)
    if (attributes.get('quotes') === 'true') runs = [{text: '"', kind: 'open'}, ...runs, {text: '"', kind: 'close'}]
    runs = formatted(affixed(runs, attributes), attributes)
    const display = attributes.get('display')
    const block = display && `${display} ${this.blocks++}`
    return block ? runs.map((run) => ({...run, display: block})) : runs
  }

  label(node: StyleNode, term: string, isMany: boolean): Runs {
    const {attributes} = node
    const plural = attributes.get('plural')
    const text = this.setting.locale.term(
      term,
      attributes.get('form'),
      plural === 'always' || (plural !== 'never' && isMany)
    )
    return this.decorate(textRuns(text), attributes)
  }

  private get isEnglish(): boolean {
    return /^en\b/.test(plainOf(this.cite.work.texts.get('language')) || this.setting.locale.tag)
  }

  private value(variable: string, form?: string): RichText | undefined {
    const {work, number, distinction, hasLocator, firstNote} = this.cite
    const literal = (text: string | undefined): RichText | undefined => (text ? [{text}] : undefined)
    switch (variable) {
      case 'citation-number':
        return literal(String(number))
      case 'citation-key':
        return literal(work.key)
      case 'citation-label':
        return literal(citationLabel(work))
      case 'year-suffix':
        return literal(distinction.yearSuffix)
      case 'first-reference-note-number':
        return literal(firstNote?.toString())
      case 'locator':
        return literal(hasLocator ? '\ufffc' : '')
      case 'page-first':
        return literal(
          plainOf(work.texts.get('page'))
            .split(/[-–,&]/)[0]
            .trim()
        )
      case 'event':
        return work.texts.get('event-title')
      default: {
        const name = variable.replace(/-short$/, '')
        return (
          (form === 'short' || name !== variable ? work.texts.get(`${name}-short`) : undefined) ?? work.texts.get(name)
        )
      }
    }
  }

  private holds(condition: string, operand: string): boolean {
    const {work, position, isNearNote, distinction} = this.cite
    if (condition === 'type') return work.types.includes(operand)
    if (condition === 'variable') {
      return (
        !this.suppressed.has(operand) &&
        (work.people.has(operand) || work.dates.has(operand) || this.value(operand) !== undefined)
      )
    }
    if (condition === 'is-numeric') return isNumeric(plainOf(this.value(operand)))
    if (condition === 'is-uncertain-date') return work.dates.get(operand)?.approximate ?? false
    if (condition === 'disambiguate') return distinction.condition
    // A supplement brings its own label, so it is no locator of any kind.
    if (condition === 'locator' || this.setting.section !== this.setting.style.citation) return false
    if (operand === 'near-note') return isNearNote ?? false
    return operand === 'subsequent' ? position !== 'first' : position.startsWith(operand)
  }

  private isChosen({tag, attributes}: StyleNode): boolean {
    const match = attributes.get('match') ?? 'all'
    for (const [condition, operands] of attributes) {
      if (!conditions.has(condition)) continue
      for (const operand of operands.split(' ')) {
        this.setting.budget.spend(1)
        if (operand && this.holds(condition, operand) !== (match === 'all')) return match === 'any'
      }
    }
    return tag === 'else' || match !== 'any'
  }

  /** A `choose` is transparent: the delimiter around it also stands between its children. */
  private children(parent: StyleNode, results: Runs[] = []): Runs[] {
    if (++this.depth > MAXIMUM_DEPTH)
      this.setting.budget.exceed('nesting', 'a macro of the citation style calls itself')
    for (const node of parent.children) {
      this.setting.budget.spend(4)
      const branch = node.tag === 'choose' ? node.children.find((it) => this.isChosen(it)) : undefined
      if (branch) this.children(branch, results)
      else results.push(this.element(node))
    }
    this.depth--
    return results
  }

  private element(node: StyleNode): Runs {
    const {tag, attributes} = node
    const variable = attributes.get('variable') ?? ''
    switch (tag) {
      case 'text':
      case 'number':
        return this.text(node)
      case 'group':
        return this.decorate(this.group(node, attributes.get('delimiter')), attributes)
      case 'names':
        return this.decorate(renderNames(node, this), attributes)
      case 'date': {
        const date = this.use(variable, this.cite.work.dates.get(variable))
        const runs = date ? renderDate(node, date, this) : []
        if (date && runs.length === 0) this.found--
        return this.decorate(runs, attributes)
      }
      case 'label': {
        const text = variable === 'locator' ? '' : plainOf(this.value(variable))
        return text ? this.label(node, variable, isPlural(variable, text)) : []
      }
      default:
        return []
    }
  }

  private group(node: StyleNode, delimiter: string | undefined): Runs {
    const {asked, found} = this
    const runs = join(this.children(node), delimiter)
    if (this.asked > asked && this.found === found) return []
    if (runs.length > 0) this.found++
    return runs
  }

  private text(node: StyleNode): Runs {
    const {attributes} = node
    const {style, locale, budget} = this.setting
    const macro = style.macros.get(attributes.get('macro') ?? '')
    const variable = attributes.get('variable')
    const term = attributes.get('term')
    if (macro) return this.decorate(this.group(macro, undefined), attributes)
    const fixed = term ? locale.term(term, attributes.get('form'), isSet(node, 'plural')) : attributes.get('value')
    const runs = variable ? this.variable(variable, node) : textRuns(fixed)
    for (const run of runs) budget.spend(run.text.length)
    const url = runs[0]?.url
    const prefix = attributes.get('prefix') ?? ''
    const base = /https?:\S+$/.exec(url ? prefix.slice(-200) : '')?.[0]
    if (!base || !url) return this.decorate(runs, attributes)
    // A prefix such as `https://doi.org/` is part of the link.
    const text = base + runs[0].text.replace(/^https?:\/\/(?:dx\.)?doi\.org\//, '')
    return this.decorate([{text, url: text}], new Map(attributes).set('prefix', prefix.slice(0, -base.length)))
  }

  private variable(variable: string, {tag, attributes}: StyleNode): Runs {
    const {locale} = this.setting
    const form = attributes.get('form')
    const given = this.value(variable, form)
    // A missing suffix must not drop the group that holds "n.d." with it.
    const value = variable === 'year-suffix' && !given ? undefined : this.use(variable, given)
    if (!value) return []
    const text = plainOf(value)
    const base = linkBases.get(variable)
    if (base !== undefined) return [{text, url: /^https?:/.test(text) ? text : base + text}]
    if (variable === 'locator') return [{text, kind: 'locator'}]
    if (variable === 'citation-label') return textRuns(text + this.takeYearSuffix())
    if (variable === 'page') return textRuns(formatPages(text, this.inherited('page-range-format'), locale))
    if ((tag === 'number' || numberVariables.test(variable)) && isNumeric(text))
      return textRuns(formatNumbers(text, form, variable, locale))
    return value.map((chunk) => (chunk.kind === 'url' ? {...chunk, url: chunk.text} : chunk))
  }
}
