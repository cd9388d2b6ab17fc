import type {Introspector} from '../../introspect/introspector.js'
import type {Location} from '../../values/location.js'
import {plainText} from '../../values/markup.js'
import {footnoteElement, footnoteEntryElement} from './footnote.js'
import {headingElement, isConcealed} from './heading.js'

const usableLabel = /^[\p{L}\p{N}_:.-]+$/u

/**
 * The ids of a document's elements, without the user's prefix. An element has its label, a heading without one the
 * slug that GitHub would give it, and anything else a numbered name.
 */
export class ElementIds {
  /** The elements whose label is theirs alone, and their id. */
  readonly labelled: Location[] = []
  private readonly ids = new Map<Location, string>()
  private readonly taken = new Set<string>()
  private readonly counts = new Map<string, number>()

  constructor(private readonly introspector: Introspector) {
    for (const {content, location} of introspector.entries) {
      const name = content.label?.name
      if (name === undefined || !usableLabel.test(name) || introspector.labelled(name).length > 1) continue
      this.labelled.push(location)
      this.claim(location, name)
    }
    for (const {content, location} of introspector.ofElement(headingElement)) {
      if (this.ids.has(location)) continue
      const name = (!isConcealed(content) && slug(plainText(content))) || 'section'
      this.claim(location, this.taken.has(name) ? this.numbered(name) : name)
    }
  }

  of(location: Location): string {
    return this.ids.get(location) ?? this.claim(location, this.numbered(this.stem(location)))
  }

  private stem(location: Location): string {
    const content = this.introspector.entry(location)?.content
    if (content?.label && usableLabel.test(content.label.name)) return content.label.name
    if (content?.element === footnoteEntryElement) return 'note'
    return content?.element === footnoteElement ? 'note-mark' : 'loc'
  }

  private numbered(stem: string): string {
    let count = this.counts.get(stem) ?? 0
    do count++
    while (this.taken.has(`${stem}-${count}`))
    this.counts.set(stem, count)
    return `${stem}-${count}`
  }

  private claim(location: Location, id: string): string {
    this.taken.add(id)
    this.ids.set(location, id)
    return id
  }
}

function makeIds(introspector: Introspector): ElementIds {
  return new ElementIds(introspector)
}

export function elementIds(introspector: Introspector): ElementIds {
  return introspector.memo(makeIds)
}

/** As GitHub makes the id of a heading. */
function slug(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-')
}
