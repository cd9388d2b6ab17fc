import {contextLocation, defineFunction, requireContext} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import type {Call} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import {suggest} from '../../engine/suggest.js'
import type {Entry, Introspector} from '../../introspect/introspector.js'
import type {Content} from '../../values/content.js'
import type {Label} from '../../values/label.js'
import type {Location} from '../../values/location.js'
import {Selector} from '../../values/selector.js'
import {locatableSelector} from './selector.js'

export function query(selector: Selector, {engine, span}: Call): Content[] {
  const found = engine.introspect((introspector) => introspector.query(selector), 'a query', span)
  engine.budget.spend(found.length / 4)
  return found
}

/** Only the first few missing labels get a suggestion, since each has to go through all labels. */
const SUGGESTION_LIMIT = 8

function suggestions(): Map<string, string[]> {
  return new Map()
}

function suggestLabel(name: string, introspector: Introspector): string[] {
  const known = introspector.memo(suggestions)
  if (!known.has(name) && known.size < SUGGESTION_LIMIT) {
    known.set(
      name,
      suggest(
        name,
        introspector.entries.flatMap((entry) => entry.content.label?.name ?? [])
      )
    )
  }
  return known.get(name) ?? []
}

/** Read from the one element that a selector matches. */
function readUnique<T>(selector: Selector, read: (entry: Entry) => T, {engine, span}: Call): T {
  const label = selector.pattern.kind === 'label' ? selector.pattern.label : undefined
  const {found, hints} = engine.introspect(
    (introspector) => {
      const found = introspector.select(selector).slice(0, 2).map(read)
      return {found, hints: label && found.length === 0 ? suggestLabel(label.name, introspector) : undefined}
    },
    'a look-up',
    span
  )
  if (found.length === 1) return found[0]
  const subject = label ? `has the label \`${label.repr()}\`` : 'matches this selector'
  if (found.length > 1) fail(`more than one element ${subject}`, {span, ruleId: 'ambiguous-label'})
  return fail(`no element ${subject}`, {span, hints, ruleId: 'unknown-label'})
}

/** The one element with a label. */
export function queryLabel(label: Label, call: Call): Content {
  return readUnique(Selector.label(label), (entry) => entry.content, call)
}

/** The location of the one element that a selector matches. */
export function resolveUnique(selector: Selector, call: Call): Location {
  if (selector.pattern.kind === 'location') return selector.pattern.location
  requireContext(call)
  return readUnique(selector, (entry) => entry.location, call)
}

/** Finds the elements of the document that match a selector. */
export const queryFunction = defineFunction('query', {target: required(locatableSelector)}, ({target}, call) => {
  requireContext(call)
  return query(target, call)
})

/** Gives the location of the one element that matches a selector. */
export const locateFunction = defineFunction('locate', {selector: required(locatableSelector)}, ({selector}, call) =>
  resolveUnique(selector, call)
)

/** Gives the location of the current context. */
export const hereFunction = defineFunction('here', {}, (_, call) => contextLocation(call))
