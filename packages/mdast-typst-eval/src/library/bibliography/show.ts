// What citations and bibliographies show.
import type {Engine} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import {suggest} from '../../engine/suggest.js'
import type {Introspector} from '../../introspect/introspector.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content} from '../../values/content.js'
import type {Location} from '../../values/location.js'
import {sequence, space} from '../../values/markup.js'
import {footnoteElement} from '../model/footnote.js'
import {linkTo, locationOf} from '../model/link.js'
import {
  type Bibliography,
  type BibliographyEntries,
  bibliographyElement,
  bibliographyEntryElement,
  findWork
} from './bibliography.js'
import {type CiteContent, citeElement} from './cite.js'
import {styleOf} from './sources.js'
import {runsToContent} from './to-content.js'
import {keysOf, worksOf} from './works.js'

/** Where a bibliography lists a work. */
function entryLocation(bibliography: Location, key: string): Location {
  return bibliography.child(`work ${key}`)
}

function failUnlisted({fields: {key}, span}: CiteContent, introspector: Introspector): never {
  const all = introspector
    .ofElement(bibliographyElement)
    .flatMap(({content}) => (content.is(bibliographyElement) ? [content] : []))
  const details = {span, ruleId: 'unknown-citation'}
  if (all.length === 0) fail(`${key.repr()} cannot be cited, since the document has no bibliography`, details)
  if (all.some((bibliography) => findWork(bibliography, key.name))) {
    fail(`no bibliography that has ${key.repr()} takes this citation`, {...details, hints: ['look at their `target`']})
  }
  const keys = all.flatMap(({fields}) => fields.sources.flatMap(({parsed}) => [...(parsed?.keys() ?? [])]))
  return fail(`no bibliography has the key ${key.repr()}`, {...details, hints: suggest(key.name, keys)})
}

export function showCitations(
  group: Content<{readonly children: readonly Content[]}>,
  styles: StyleChain,
  engine: Engine
): Content {
  const {span} = group
  const location = locationOf(group)
  const cites = group.fields.children.filter((child) => child.is(citeElement))
  const citations = engine.introspect(
    (introspector) => {
      const works = worksOf(introspector, engine)
      const placed = introspector.entry(location) ? location : works.groupsByKeys.get(keysOf(cites))
      const found = (placed && works.citations.get(placed)) ?? []
      const missing = cites.find((_, index) => !found.some(({start, end}) => start <= index && index < end))
      return missing && placed ? failUnlisted(missing, introspector) : found
    },
    'a citation',
    span
  )
  const parts = citations.flatMap(({bibliography, start, end, runs, isNote}) => {
    const own = cites.slice(start, end).map(({fields}) => fields)
    const body = runsToContent(runs, {
      call: {engine, context: {styles}, span},
      supplements: own.map(({supplement}) => supplement),
      targets: own.map(({key}) => entryLocation(bibliography, key.name))
    })
    return [...(start > 0 ? [space] : []), isNote ? footnoteElement.create({body}, span) : body]
  })
  return sequence(parts, span)
}

export function listEntries(bibliography: Bibliography, styles: StyleChain, engine: Engine): BibliographyEntries {
  const {span} = bibliography
  const location = locationOf(bibliography)
  const section = styleOf(bibliography.get('style', styles)).bibliography
  if (!section) fail('this style is for citations only: it does not say how to list works', {span})
  const listing = engine.introspect((it) => worksOf(it, engine).listings.get(location), 'the bibliography', span)
  const call = {engine, context: {styles}, span}
  const entries = listing?.references.map(({key, prefix, body}, index) => {
    const citedAt = listing.citedAt[index]
    const label = prefix.length > 0 ? runsToContent(prefix, {call}) : undefined
    const fields = {prefix: label && citedAt ? linkTo(citedAt, label, span) : label, body: runsToContent(body, {call})}
    return bibliographyEntryElement.create(fields, span).located(entryLocation(location, key))
  })
  return {entries: entries ?? [], hangs: section.node.attributes.get('hanging-indent') === 'true'}
}
