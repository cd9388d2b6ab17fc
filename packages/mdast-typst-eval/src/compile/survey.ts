// Once a document has asked about itself, the first pass over a flowing page serves only to find the located elements,
// and a second pass is sure to follow. So the first may skip blocks that hold none. This is only a guess, since a show
// rule may put one there; but the last pass is always whole and is checked against itself, so the result is the same.
import type {Realization} from '../engine/engine.js'
import {Content} from '../values/content.js'
import type {Element} from '../values/element.js'
import {tagElement} from '../values/tag.js'

/** Content that shares parts can be far larger to walk than to hold. Beyond this many parts it is not skipped. */
const WALK_LIMIT = 200_000

function mayHoldLocated(root: Content, queried: ReadonlySet<Element>): boolean {
  const pending: unknown[] = [root]
  for (let walked = 0; pending.length > 0; walked++) {
    const value = pending.pop()
    if (walked > WALK_LIMIT) return true
    if (Array.isArray(value)) for (const item of value) pending.push(item)
    if (!(value instanceof Content)) continue
    const {element, fields, label, location} = value
    if (label || location || element === tagElement || element.behaviour.locatable === 'always' || queried.has(element))
      return true
    for (const key in fields) if (typeof fields[key] === 'object') pending.push(fields[key])
  }
  return false
}

/** The blocks that may hold a located element. */
export function surveyed(realization: Realization, queried: ReadonlySet<Element>): Realization {
  if (realization.inline) return realization
  const children = realization.children.filter(({content}) => mayHoldLocated(content, queried))
  return children.length === realization.children.length ? realization : {children, inline: false}
}
