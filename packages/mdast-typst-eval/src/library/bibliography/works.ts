// Gives each citation of a document to a bibliography, and has them all formatted.
import type {Engine} from '../../engine/engine.js'
import {countBefore, type Entry, type Introspector} from '../../introspect/introspector.js'
import type {Location} from '../../values/location.js'
import {composed} from '../../values/spelling.js'
import {auto} from '../../values/value.js'
import {localeOf} from './archive/index.js'
import {type Bibliography, bibliographyElement, findWork} from './bibliography.js'
import {type CiteContent, citeElement, citeGroupElement} from './cite.js'
import {type Formatted, formatAll, type Reference, type Request} from './csl/process.js'
import type {Runs} from './csl/runs.js'
import type {Style} from './csl/style.js'
import {styleOf} from './sources.js'

/** Neighbouring cites of a group that belong to one bibliography. */
export interface Citation {
  readonly bibliography: Location
  /** The indices of its cites in the group, from the first to after the last. */
  readonly start: number
  readonly end: number
  readonly runs: Runs
  readonly isNote: boolean
}

export interface Listing {
  readonly references: readonly Reference[]
  /** For each reference, the first citation of its work. */
  readonly citedAt: readonly (Location | undefined)[]
}

export interface Works {
  readonly citations: ReadonlyMap<Location, readonly Citation[]>
  /** The groups by their keys, for a group that is measured but stands nowhere. */
  readonly groupsByKeys: ReadonlyMap<string, Location>
  readonly listings: ReadonlyMap<Location, Listing>
}

/** Cites that wait to be formatted. */
interface Stretch {
  readonly group: Location
  readonly start: number
  readonly cites: CiteContent[]
}

interface Assigned extends Entry {
  readonly content: Bibliography
  readonly stretches: Stretch[]
}

export function keysOf(cites: readonly CiteContent[]): string {
  return cites.map(({fields}) => `${fields.key.name} ${fields.form}`).join('\n')
}

/** The bibliography that targets a cite; else the nearest later one that has its key; else the nearest earlier one. */
function assign(introspector: Introspector, groupsByKeys: Map<string, Location>): Assigned[] {
  const all = introspector
    .ofElement(bibliographyElement)
    .flatMap((entry): Assigned[] =>
      entry.content.is(bibliographyElement) ? [{...entry, content: entry.content, stretches: []}] : []
    )
  const targeted = new Map<Location | undefined, Assigned>()
  for (const bibliography of all.toReversed()) {
    const {target = auto} = bibliography.content.fields
    for (const {location} of target === auto ? [] : introspector.select(target)) targeted.set(location, bibliography)
  }
  const open = all.filter(({content}) => (content.fields.target ?? auto) === auto)
  for (const {content: group, location, index} of introspector.ofElement(citeGroupElement)) {
    const cites = group.is(citeGroupElement) ? group.fields.children.filter((child) => child.is(citeElement)) : []
    const later = countBefore(open, index)
    let previous: Assigned | undefined
    if (!groupsByKeys.has(keysOf(cites))) groupsByKeys.set(keysOf(cites), location)
    for (const [start, cite] of cites.entries()) {
      const has = (it: Assigned | undefined): boolean =>
        it !== undefined && findWork(it.content, cite.fields.key.name) !== undefined
      const chosen =
        targeted.get(cite.location) ?? open.find((it, place) => place >= later && has(it)) ?? open.findLast(has)
      const owner = has(chosen) ? chosen : undefined
      if (owner !== previous) owner?.stretches.push({group: location, start, cites: []})
      owner?.stretches.at(-1)?.cites.push(cite)
      previous = owner
    }
  }
  return all
}

function toRequest({content: bibliography, stretches}: Assigned, firstNumber: number): Request {
  const {sources, full, language = 'en'} = bibliography.fields
  const style = styleOf(bibliography.fields.style)
  const citations = stretches.map(({cites}) => {
    const {style: given = auto, language: citeLanguage = language} = cites[0].fields
    const citeStyle = given === auto ? style : styleOf(given)
    const requests = cites.flatMap(({fields: {key, form = 'normal', supplement}}) => {
      const work = findWork(bibliography, key.name)?.()
      return work ? [{work, form, locator: supplement?.repr()}] : []
    })
    return {cites: requests, style: citeStyle, locale: localeOf(citeStyle, citeLanguage)}
  })
  const uncited = full ? sources.flatMap(({parsed}) => [...(parsed?.values() ?? [])].map((work) => work())) : []
  return {citations, uncited, style, locale: localeOf(style, language), firstNumber}
}

function isNumbered({citation, bibliography}: Style): boolean {
  return citation.variables.has('citation-number') || (bibliography?.variables.has('citation-number') ?? false)
}

/** Formats requests. Each pass of introspection makes the same ones, so it remembers them. */
function formatter({budget}: Engine): (request: Request) => Formatted {
  const ids = new Map<unknown, number>()
  const results = new Map<string, Formatted>()
  const identify = (name: string, value: unknown): unknown => {
    if (name === 'uncited' && Array.isArray(value)) return value.map((work) => identify('work', work))
    if (name !== 'work' && name !== 'style' && name !== 'locale') return value
    return ids.get(value) ?? ids.set(value, ids.size).size - 1
  }
  return (request) => {
    const key = JSON.stringify(request, identify)
    budget.spend(key.length)
    const result = results.get(key) ?? formatAll(request, budget)
    results.set(key, result)
    return result
  }
}

function generate(introspector: Introspector, engine: Engine): Works {
  const citations = new Map<Location, Citation[]>()
  const groupsByKeys = new Map<string, Location>()
  const listings = new Map<Location, Listing>()
  const counts = new Map<unknown, number>()
  engine.budget.spend(
    introspector.ofElement(bibliographyElement).length * introspector.ofElement(citeGroupElement).length
  )
  for (const assigned of assign(introspector, groupsByKeys)) {
    const {location: bibliography, stretches} = assigned
    const {group = auto} = assigned.content.fields
    const before = counts.get(group) ?? 0
    const request = toRequest(assigned, before + 1)
    const {references, citations: results} = engine.memo(formatter)(request)
    if (group !== null && isNumbered(request.style)) counts.set(group, before + references.length)
    const firstCitations = new Map<string, Location>()
    for (const [index, {group: location, start, cites}] of stretches.entries()) {
      const shown = cites.filter(({fields}) => fields.form !== null)
      const isNoteStyle = request.citations[index].style.root.attributes.get('class') === 'note'
      const isNote = isNoteStyle && shown.length > 0 && shown.every(({fields: {form = 'normal'}}) => form === 'normal')
      const citation = {bibliography, start, end: start + cites.length, runs: results[index], isNote}
      citations.set(
        location,
        [...(citations.get(location) ?? []), citation].sort((a, b) => a.start - b.start)
      )
      for (const {fields} of shown)
        if (!firstCitations.has(fields.key.name)) firstCitations.set(fields.key.name, location)
    }
    listings.set(bibliography, {references, citedAt: references.map(({key}) => firstCitations.get(composed(key)))})
  }
  return {citations, groupsByKeys, listings}
}

function generator(engine: Engine): (introspector: Introspector) => Works {
  return (introspector) => generate(introspector, engine)
}

/** The formatted citations and bibliographies of one pass. */
export function worksOf(introspector: Introspector, engine: Engine): Works {
  return introspector.memo(engine.memo(generator))
}
