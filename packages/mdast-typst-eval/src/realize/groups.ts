// The kinds of group: text that rules may match, paragraphs, citations and the three lists.
import type {Realized, RealizeKind} from '../engine/engine.js'
import type {Span} from '../engine/span.js'
import {citeElement, citeGroupElement} from '../library/bibliography/cite.js'
import {alignElement} from '../library/layout/align.js'
import {enumElement, enumItemElement} from '../library/model/enum.js'
import {listElement, listItemElement} from '../library/model/list.js'
import {parbreakElement, parElement} from '../library/model/par.js'
import {termsElement, termsItemElement} from '../library/model/terms.js'
import {linebreakElement} from '../library/text/linebreak.js'
import {smartquoteElement} from '../library/text/smartquote.js'
import type {StyleChain} from '../styles/chain.js'
import {trunk} from '../styles/trunk.js'
import type {Content} from '../values/content.js'
import type {Element} from '../values/element.js'
import {bareTextElement, sequence, spaceElement, styled} from '../values/markup.js'
import type {Style} from '../values/styles.js'
import {finishGroupsWhile, isTag, PARAGRAPH_PRIORITY} from './grouping.js'
import {collapseSpaces} from './spaces.js'
import type {GroupingRule, State} from './state.js'
import {applyTextRules} from './text-rules.js'

function isTextual(element: Element): boolean {
  return element === bareTextElement || element === linebreakElement || element === smartquoteElement
}

const isSpace = (element: Element): boolean => element === spaceElement

/** Text is gathered only where a text show rule is in force; other text goes straight into its paragraph. */
const textRule: GroupingRule = {
  priority: 3,
  keepsTags: true,
  triggers: (content, styles) => styles.textRecipes.length > 0 && isTextual(content.element),
  isInner: isSpace,
  isInterruptedBy: () => true,
  finish(state, start) {
    const {output, groupings} = state
    if (applyTextRules(state, collapseSpaces(output.slice(start), state.engine.target), () => output.splice(start)))
      return
    const members = output.splice(start)
    finishGroupsWhile(state, () => groupings.some(({rule, interrupted}) => rule !== paragraphRule || interrupted))
    if (groupings.length === 0 && state.kind !== 'paragraph') {
      groupings.push({rule: paragraphRule, start: output.length, interrupted: false})
    }
    for (const member of members) output.push(member)
  }
}

export const paragraphRule: GroupingRule = {
  priority: PARAGRAPH_PRIORITY,
  keepsTags: true,
  triggers: (content, styles, {engine}) =>
    isTextual(content.element) || (content.element !== spaceElement && engine.target.isInline(content, styles)),
  isInner: isSpace,
  isInterruptedBy: (element) => element === parElement || element === alignElement,
  finish(state, start) {
    const children = collapseSpaces(state.output.splice(start), state.engine.target)
    const styles = trunk(children)
    if (!styles) return
    const span = firstSpan(children)
    const body = repack(children, styles, span)
    state.lastParagraph = {body, styles, children}
    // What a paragraph turns into is no reason to have paragraphs.
    const {needsParagraphs} = state
    state.visit(parElement.create({body}, span), styles)
    state.needsParagraphs = needsParagraphs
  }
}

const citationRule: GroupingRule = {
  priority: 2,
  keepsTags: false,
  triggers: (content) => content.element === citeElement,
  isInner: isSpace,
  isInterruptedBy: (element) => element === citeGroupElement || element === parElement || element === alignElement,
  finish(state, start) {
    const members = state.output.splice(start)
    const styles = trunk(members)
    const children = members.flatMap(({content}) => (content.is(citeElement) ? [content] : []))
    if (styles) state.visit(citeGroupElement.create({children}, firstSpan(members)), styles)
  }
}

function listRule<Item extends object>(
  list: Element<{readonly tight?: boolean | undefined; readonly children: readonly Content<Item>[]}>,
  item: Element<Item>,
  restyle: (fields: Item, styles: readonly Style[]) => Partial<Item>
): GroupingRule {
  return {
    priority: 2,
    keepsTags: false,
    triggers: (content) => content.element === item,
    isInner: (element) => element === spaceElement || element === parbreakElement,
    isInterruptedBy: (element) => element === list || element === alignElement,
    finish(state, start) {
      const members = state.output.splice(start)
      const items = members.filter(({content}) => content.element === item)
      const shared = trunk(items)
      if (!shared) return
      const children: Content<Item>[] = []
      for (const {content, styles} of items) {
        if (!content.is(item)) continue
        children.push(styles === shared ? content : content.with(restyle(content.fields, styles.since(shared))))
      }
      const tight = !members.some(({content}) => content.element === parbreakElement)
      state.visit(list.create({tight, children}, firstSpan(items)), shared)
    }
  }
}

const innerRules = [
  citationRule,
  listRule(listElement, listItemElement, ({body}, styles) => ({body: styled(body, styles)})),
  listRule(enumElement, enumItemElement, ({body}, styles) => ({body: styled(body, styles)})),
  listRule(termsElement, termsItemElement, ({term, description}, styles) => ({
    term: styled(term, styles),
    description: styled(description, styles)
  }))
]

const ruleOfItem = new Map<Element, GroupingRule>(
  [citeElement, listItemElement, enumItemElement, termsItemElement].map((item, index) => [item, innerRules[index]])
)

/** The group that an element starts, if any. */
export function ruleFor(content: Content, styles: StyleChain, state: State): GroupingRule | undefined {
  const {element} = content
  const {kind} = state
  if (element === spaceElement) return undefined
  if (isTextual(element)) {
    if (kind === 'math') return undefined
    return styles.textRecipes.length > 0 ? textRule : formsParagraphs(kind) ? paragraphRule : undefined
  }
  const rule = ruleOfItem.get(element)
  if (rule || !formsParagraphs(kind)) return rule
  return state.engine.target.isInline(content, styles) ? paragraphRule : undefined
}

export function formsParagraphs(kind: RealizeKind): boolean {
  return kind === 'document' || kind === 'fragment'
}

function firstSpan(children: readonly Realized[]): Span | undefined {
  return children.find((child) => child.content.span && !isTag(child))?.content.span
}

/** Realized elements as content again, nested as their styles beyond the shared ones are. */
function repack(children: readonly Realized[], shared: StyleChain, span: Span | undefined): Content {
  const open: {styles: StyleChain; parts: Content[]}[] = [{styles: shared, parts: []}]
  let top = open[0]
  const closeUntil = (depth: number): void => {
    while (top.styles.depth > depth) {
      const closed = top
      open.pop()
      top = open[open.length - 1]
      top.parts.push(styled(sequence(closed.parts), closed.styles.styles))
    }
  }
  for (const child of children) {
    if (child.styles !== top.styles && !isTag(child)) {
      closeUntil(top.styles.shared(child.styles).depth)
      const at = open.length
      for (let link: StyleChain | undefined = child.styles; link && link !== top.styles; link = link.parent) {
        open.splice(at, 0, {styles: link, parts: []})
      }
      top = open[open.length - 1]
    }
    top.parts.push(child.content)
  }
  closeUntil(shared.depth)
  return sequence(top.parts, span)
}
