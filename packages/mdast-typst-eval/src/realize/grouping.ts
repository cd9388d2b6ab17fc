// Keeps the stack of open groups. The kinds of group are in `groups.ts`.
import type {Realized} from '../engine/engine.js'
import {fail} from '../engine/error.js'
import type {Location} from '../values/location.js'
import {spaceElement} from '../values/markup.js'
import type {Style} from '../values/styles.js'
import {tagElement} from '../values/tag.js'
import type {GroupingRule, State} from './state.js'

export const PARAGRAPH_PRIORITY = 1
/** Finishing a group can open another, and show rules can make that go on for ever. */
const REGROUPING_LIMIT = 512

export function isTag(child: Realized): boolean {
  return child.content.element === tagElement
}

/** Whether a fragment holds just one run of inline content so far, which needs no paragraph. */
export function isFullyInline({kind, needsParagraphs, groupings, output}: State): boolean {
  if (kind !== 'fragment' || needsParagraphs || groupings.length !== 1) return false
  const [{rule, start}] = groupings
  if (rule.priority !== PARAGRAPH_PRIORITY) return false
  for (let index = start - 1; index >= 0; index--) if (!isTag(output[index])) return false
  return true
}

export function finishGroupsWhile(state: State, test: () => boolean): void {
  for (let round = 0; state.groupings.length > 0 && test(); round++) {
    if (round > REGROUPING_LIMIT) {
      const {span} = state.output[state.groupings[0].start]?.content ?? {}
      fail('show rules keep making content that they match again', {span, ruleId: 'limit'})
    }
    finishInnermost(state)
  }
}

/** End the groups that some styles interrupt. */
export function finishInterrupted(state: State, styles: readonly Style[]): void {
  const {groupings} = state
  for (const style of styles) {
    if (groupings.length === 0) return
    const element = style.kind === 'property' ? style.field.element : undefined
    if (!groupings.some(({rule}) => rule.isInterruptedBy(element))) continue
    finishGroupsWhile(state, () => {
      if (!groupings.some(({rule}) => rule.isInterruptedBy(element))) return false
      if (!isFullyInline(state)) {
        state.needsParagraphs ||= groupings.length === 1 && groupings[0].rule.priority === PARAGRAPH_PRIORITY
        return true
      }
      groupings[0].interrupted = true
      return false
    })
  }
}

export function finishInnermost(state: State): void {
  const grouping = state.groupings.pop()
  if (!grouping) return
  const {rule} = grouping
  const {output} = state
  let {start} = grouping
  let end = output.length
  while (end > start && !triggers(rule, output[end - 1], state)) end--
  if (rule.keepsTags) [start, end] = withPairedTags(state, rule, start, end)
  const tail = end < output.length ? output.splice(end) : []
  if (!rule.keepsTags) {
    const members = output.splice(start)
    tail.unshift(...members.filter(isTag))
    for (const member of members) if (!isTag(member)) output.push(member)
  }
  rule.finish(state, start)
  for (const {content, styles} of tail) state.visit(content, styles)
}

function triggers(rule: GroupingRule, child: Realized, state: State): boolean {
  return !isTag(child) && rule.triggers(child.content, child.styles, state)
}

/** Widen a group by the tags at its edges whose partners are in it, so that an element is wholly inside or outside. */
function withPairedTags({output, groupings}: State, rule: GroupingRule, start: number, end: number): [number, number] {
  if (rule.priority === PARAGRAPH_PRIORITY && end < output.length) {
    output.push(...output.splice(end).filter((child) => child.content.element !== spaceElement))
  }
  const floor = groupings.at(-1)?.start ?? 0
  let [first, last] = [start, end]
  while (first > floor && isTag(output[first - 1])) first--
  while (last < output.length && isTag(output[last])) last++
  if (first === start && last === end) return [start, end]

  // Where each tag's element starts. An end tag has at most one partner before it.
  const starts = new Map<Location, number>()
  let [from, to] = [start, end]
  for (let index = first; index < last; index++) {
    const {content} = output[index]
    if (!content.is(tagElement)) continue
    const partner = starts.get(content.fields.location)
    if (partner === undefined) starts.set(content.fields.location, index)
    else if (partner < end && index >= start) [from, to] = [Math.min(from, partner), Math.max(to, index + 1)]
  }
  return [from, to]
}
