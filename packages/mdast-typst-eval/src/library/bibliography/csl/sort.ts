import {type Cite, Renderer, type Setting} from './render.js'
import {plainRuns} from './runs.js'

let collator: Intl.Collator | undefined

/** Items in the order that a section of the style asks for. Those that lack a key's value come last. */
export function sortCites<T extends Cite>(cites: readonly T[], setting: Setting): T[] {
  const {sortKeys} = setting.section
  if (sortKeys.length === 0 || cites.length < 2) return [...cites]
  const rows = cites.map((cite) => ({
    cite,
    keys: sortKeys.map((key) =>
      plainRuns(new Renderer(setting, cite, key).sortText(key))
        .replace(/[^\p{L}\p{N} ]/gu, '')
        .trim()
    )
  }))
  const compare = (left: string, right: string): number => {
    // Making a collator takes long, and a numeric style needs none.
    if (/^\d+$/.test(left + right)) return Number(left) - Number(right)
    collator ??= new Intl.Collator('en', {numeric: true, sensitivity: 'accent'})
    return collator.compare(left, right)
  }
  rows.sort((left, right) => {
    for (const [index, {attributes}] of sortKeys.entries()) {
      const [a, b] = [left.keys[index], right.keys[index]]
      const order =
        a && b ? compare(a, b) * (attributes.get('sort') === 'descending' ? -1 : 1) : Number(!a) - Number(!b)
      if (order !== 0) return order
    }
    const [a, b] = [left.cite.distinction.yearSuffix, right.cite.distinction.yearSuffix]
    return a && b ? a.length - b.length || a.localeCompare(b) : 0
  })
  return rows.map((row) => row.cite)
}
