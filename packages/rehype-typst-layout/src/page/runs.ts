import {
  type Location,
  pagebreakElement,
  type Realized,
  type StyleChain,
  type Tag,
  tagElement
} from 'mdast-typst-eval/internal'

/** Content between page breaks. Its pages share their settings. `initial` are the styles at the break before it. */
export interface Run {
  readonly kind: 'run'
  readonly children: readonly Realized[]
  readonly initial: StyleChain
}

export type Section =
  | Run
  /** Tags between two breaks make no page. They go to the start of the next one. */
  | {readonly kind: 'tags'; readonly tags: readonly Tag[]}
  | {readonly kind: 'parity'; readonly to: 'even' | 'odd'; readonly initial: StyleChain}

const isBreak = ({content}: Realized): boolean => content.element === pagebreakElement
const tagOf = ({content}: Realized): Tag[] => (content.is(tagElement) ? [content.fields] : [])

/** Split a document at its page breaks. */
export function splitIntoRuns(given: readonly Realized[], styles: StyleChain): Section[] {
  const children = [...given]
  const sections: Section[] = []
  let initial = styles
  // Whether a page has been asked for that has no content yet.
  let owesPage = true
  for (let index = 0; index < children.length; ) {
    const {content, styles: here} = children[index]
    if (content.is(pagebreakElement)) {
      const isStrong = !content.get('weak', here)
      const to = content.get('to', here)
      if (isStrong && owesPage) sections.push({kind: 'run', children: [], initial})
      if (to) sections.push({kind: 'parity', to, initial: here})
      if (!content.get('boundary', here)) initial = here
      owesPage ||= isStrong
      index++
      continue
    }
    let end = index
    while (end < children.length && !isBreak(children[end])) end++
    end = carryOpenTags(children, index, end)
    const group = children.slice(index, end)
    index = end
    if (group.length === 0) continue
    const hasOnlyTags = group.every((child) => child.content.element === tagElement)
    if (hasOnlyTags && !(owesPage && onlyBoundariesFollow(children, end))) {
      sections.push({kind: 'tags', tags: group.flatMap(tagOf)})
    } else {
      sections.push({kind: 'run', children: group, initial})
      owesPage = false
    }
  }
  if (owesPage) sections.push({kind: 'run', children: [], initial})
  return sections
}

function onlyBoundariesFollow(children: readonly Realized[], from: number): boolean {
  for (let index = from; index < children.length; index++) {
    const {content, styles} = children[index]
    if (!content.is(pagebreakElement) || !content.get('boundary', styles)) return false
  }
  return true
}

/**
 * An element that starts with a page break, as a chapter's heading may, lies after that break. Move the tags that
 * open right before the breaks at `at` behind them, and give the new end of the content before.
 */
function carryOpenTags(children: Realized[], from: number, at: number): number {
  let [start, end] = [at, at]
  while (start > from && children[start - 1].content.element === tagElement) start--
  while (end < children.length && isBreak(children[end])) end++
  if (start === at || end === at) return at
  const tags = children.slice(start, at)
  const closed = new Set<Location>(tags.flatMap(tagOf).flatMap((tag) => (tag.start ? [] : tag.location)))
  const stays = (child: Realized): boolean => tagOf(child).some((tag) => closed.has(tag.location))
  const staying = tags.filter(stays)
  const reordered = [...staying, ...children.slice(at, end), ...tags.filter((child) => !stays(child))]
  for (const [offset, child] of reordered.entries()) children[start + offset] = child
  return start + staying.length
}
