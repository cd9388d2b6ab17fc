// Tells apart the works whose citations would read alike.
import {groupBy} from '../../../introspect/introspector.js'
import type {Person} from '../data/work.js'
import {type Cite, Renderer, type Setting} from './render.js'
import {plainRuns} from './runs.js'
import {isSet} from './style.js'

const MAXIMUM_ADDED_NAMES = 30

function lettersFor(index: number): string {
  return (index < 26 ? '' : lettersFor(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26))
}

class Disambiguator {
  constructor(private readonly setting: Setting) {}

  /** A later citation is the shorter one, and so the likelier to clash. */
  private render(cite: Cite): {text: string; people: readonly Person[]} {
    const renderer = new Renderer(this.setting, {...cite, position: 'subsequent'})
    return {text: plainRuns(renderer.fields().flat()), people: renderer.shownPeople}
  }

  /** The sets of works that read alike. */
  clashes(cites: readonly Cite[]): Cite[][] {
    return [...groupBy(cites, (cite) => this.render(cite).text).values()].filter((set) => set.length > 1)
  }

  /** Show more of the given names of different people who share a family name. */
  addGivenNames(cites: readonly Cite[], onlyFirst: boolean, deepest: number): void {
    const shown = cites.flatMap((cite) =>
      this.render(cite)
        .people.slice(0, onlyFirst ? 1 : undefined)
        .map((person) => ({cite, person}))
    )
    const initialsOf = ({given = ''}: Person): string => given.replace(/(\p{L})\p{Ll}*|\P{L}/gu, '$1')
    for (const family of groupBy(shown, ({person}) => `${person.prefix} ${person.family}`).values()) {
      const sets = groupBy(family, ({person}) => initialsOf(person))
      for (const set of sets.values()) {
        const differs = new Set(set.map(({person}) => person.given)).size > 1
        const detail = differs && deepest > 1 ? 2 : sets.size > 1 ? 1 : 0
        for (const {cite, person} of detail > 0 ? set : []) cite.distinction.givenNames.set(person, detail)
      }
    }
  }

  /** Show as many more names as help. Gives the sets that still clash. */
  addNames(set: readonly Cite[], withGivenNames: boolean): Cite[][] {
    const before = set[0].distinction.addedNames
    const longest = set.reduce((most, {work}) => Math.max(most, ...[...work.people.values()].map((it) => it.length)), 0)
    for (let added = before + 1; added < Math.min(longest, MAXIMUM_ADDED_NAMES); added++) {
      for (const {distinction} of set) distinction.addedNames = added
      if (withGivenNames) this.addGivenNames(set, false, 2)
      const left = this.clashes(set)
      if (left[0]?.length !== set.length) return left.flatMap((rest) => this.addNames(rest, withGivenNames))
    }
    for (const {distinction} of set) distinction.addedNames = before
    return [[...set]]
  }
}

/** Fill in the distinctions of some works, which are in the order of the bibliography. */
export function disambiguate(cites: readonly Cite[], setting: Setting): void {
  const {node, variables} = setting.section
  if (variables.has('citation-number') && !isSet(node, 'disambiguate-add-year-suffix')) return
  const disambiguator = new Disambiguator(setting)
  const addsGivenNames = isSet(node, 'disambiguate-add-givenname')
  const rule = node.attributes.get('givenname-disambiguation-rule') ?? 'by-cite'
  let sets = disambiguator.clashes(cites)
  if (addsGivenNames) {
    for (const set of sets)
      disambiguator.addGivenNames(set, rule.startsWith('primary'), rule.endsWith('initials') ? 1 : 2)
    sets = sets.flatMap((set) => disambiguator.clashes(set))
  }
  if (isSet(node, 'disambiguate-add-names'))
    sets = sets.flatMap((set) => disambiguator.addNames(set, addsGivenNames && rule === 'by-cite'))
  for (const set of sets) {
    for (const [index, {distinction}] of set.entries()) {
      if (isSet(node, 'disambiguate-add-year-suffix')) distinction.yearSuffix = lettersFor(index)
      else distinction.condition = true
    }
  }
}
