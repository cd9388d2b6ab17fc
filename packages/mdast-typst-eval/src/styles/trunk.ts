import type {Realized} from '../engine/engine.js'
import type {Style} from '../values/styles.js'
import {tagElement} from '../values/tag.js'
import {StyleChain} from './chain.js'

/** The styles that all of some realized elements share. Tags do not count, unless there is nothing else. */
export function trunk(children: readonly Realized[]): StyleChain | undefined {
  let shared: StyleChain | undefined
  let previous: StyleChain | undefined
  for (const {content, styles} of children) {
    if (content.element === tagElement || styles === previous) continue
    // Neighbours are close in the chain, where the first and the last may be far apart.
    const common = previous ? previous.shared(styles) : styles
    if (!shared || common.depth < shared.depth) shared = common
    previous = styles
  }
  return shared ?? children[0]?.styles
}

/**
 * The styles of the pages that hold a run of content, and so of their headers, footers and footnotes. They are those
 * that all of the content shares, as far as they were set outside containers and show rules, and either held at the
 * page break (`initial`) or come from a set rule.
 */
export function pageStyles(children: readonly Realized[], initial: StyleChain): StyleChain {
  const content = children.filter((child) => child.content.element !== tagElement)
  const base = trunk(content) ?? initial
  const atBreak = base.shared(initial).depth
  const lists: (readonly Style[])[] = []
  for (let link: StyleChain | undefined = base; link; link = link.parent) {
    if (!link.outside) continue
    lists.push(link.depth <= atBreak ? link.styles : link.styles.filter((it) => it.kind !== 'property' || it.liftable))
  }
  return StyleChain.root(lists.reverse().flat())
}
