// Formats one bibliography with the citations that belong to it.
import type {Budget} from '../../../engine/limits.js'
import type {Work} from '../data/work.js'
import {type CitationItem, type CiteForm, renderCitation, renderEntry} from './citation.js'
import {disambiguate} from './disambiguate.js'
import type {Locale} from './locale.js'
import type {Cite, Distinction, Setting} from './render.js'
import {finish, type Runs, textRuns} from './runs.js'
import {sortCites} from './sort.js'
import type {Style} from './style.js'

export interface CiteRequest {
  readonly work: Work
  /** `null` lists the work without citing it. */
  readonly form: CiteForm | null
  /** Equal for equal supplements. */
  readonly locator: string | undefined
}

export interface CitationRequest {
  readonly cites: readonly CiteRequest[]
  readonly style: Style
  readonly locale: Locale
}

export interface Request {
  readonly citations: readonly CitationRequest[]
  /** Works to list although nothing cites them. */
  readonly uncited: readonly Work[]
  readonly style: Style
  readonly locale: Locale
  readonly firstNumber: number
}

export interface Reference {
  readonly key: string
  /** What stands in the first column, such as the number. */
  readonly prefix: Runs
  readonly body: Runs
}

export interface Formatted {
  readonly citations: readonly Runs[]
  readonly references: readonly Reference[]
}

function noDistinction(): Distinction {
  return {addedNames: 0, givenNames: new Map(), yearSuffix: '', condition: false}
}

/** The works in the order of the list, with their numbers. */
function listed({citations, uncited, style, locale, firstNumber}: Request, budget: Budget): Cite[] {
  const works = new Set([...citations.flatMap(({cites}) => cites.map(({work}) => work)), ...uncited])
  const cites = [...works].map(
    (work, index): Cite => ({work, number: firstNumber + index, distinction: noDistinction(), position: 'first'})
  )
  if (!style.bibliography) return cites
  const sorted = sortCites(cites, {style, section: style.bibliography, locale, budget})
  const isByNumber = style.bibliography.sortKeys[0]?.attributes.get('variable') === 'citation-number'
  return isByNumber ? sorted : sorted.map((cite, index) => ({...cite, number: firstNumber + index}))
}

function positionAfter(cite: CiteRequest, previous: CiteRequest | undefined): Cite['position'] {
  if (previous?.work !== cite.work || (previous.locator !== undefined && cite.locator === undefined))
    return 'subsequent'
  return previous.locator === cite.locator ? 'ibid' : 'ibid-with-locator'
}

function formatCitations(
  citations: readonly CitationRequest[],
  cites: ReadonlyMap<Work, Cite>,
  budget: Budget
): Runs[] {
  const notes = new Map<Work, {readonly first: number; readonly last: number}>()
  let note = 0
  let previous: CiteRequest | undefined
  return citations.map(({cites: requests, style, locale}) => {
    const shown = requests.filter(({form}) => form !== null).length
    const nearness = Number(style.citation.node.attributes.get('near-note-distance') ?? 5)
    if (shown === 0) return []
    note++
    const items = requests.flatMap((request, index): CitationItem[] => {
      const {work, form, locator} = request
      const [cite, seen] = [cites.get(work), notes.get(work)]
      if (!cite || !form) return []
      const position = seen ? positionAfter(request, previous) : 'first'
      notes.set(work, {first: seen?.first ?? note, last: note})
      previous = request
      const isNearNote = seen !== undefined && note - seen.last <= nearness
      return [{...cite, index, form, position, isNearNote, firstNote: seen?.first, hasLocator: locator !== undefined}]
    })
    if (shown > 1) previous = undefined
    return renderCitation(items, {style, section: style.citation, locale, budget})
  })
}

function formatReferences(cites: readonly Cite[], setting: Setting): Reference[] {
  const dash = setting.section.node.attributes.get('subsequent-author-substitute')
  let previous: string | undefined
  return cites.map((cite) => {
    const before = previous
    previous = undefined
    const replaceNames = (names: string): Runs | undefined => {
      previous = names
      return dash !== undefined && names === before ? textRuns(dash) : undefined
    }
    const distinction = {...cite.distinction, addedNames: 0, givenNames: new Map()}
    const [first, rest] = renderEntry({...cite, distinction, replaceNames}, setting)
    const isInMargin = ({display}: Runs[number]): boolean => display?.startsWith('left-margin') ?? false
    const [prefix, body] = [[...first, ...rest.filter(isInMargin)], rest.filter((run) => !isInMargin(run))]
    return {key: cite.work.key, prefix: finish(prefix, setting.locale), body: finish(body, setting.locale)}
  })
}

export function formatAll(request: Request, budget: Budget): Formatted {
  const {citations, style, locale} = request
  const cites = listed(request, budget)
  for (const used of new Set([style, ...citations.map((citation) => citation.style)])) {
    const works = new Set(citations.flatMap((it) => (it.style === used ? it.cites.map(({work}) => work) : [])))
    const cited = cites.filter(({work}) => used === style || works.has(work))
    disambiguate(cited, {style: used, section: used.citation, locale, budget})
  }
  return {
    citations: formatCitations(citations, new Map(cites.map((cite) => [cite.work, cite])), budget),
    references: style.bibliography ? formatReferences(cites, {style, section: style.bibliography, locale, budget}) : []
  }
}
