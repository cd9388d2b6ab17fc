// Realization turns content into a flat list of elements that an output knows: it applies show rules, groups text
// into paragraphs and items into lists, and collapses spaces. Both outputs share it.
import type {Realization, Realized, RealizeKind} from '../engine/engine.js'
import {fail, placed} from '../engine/error.js'
import {contextElement} from '../library/introspection/context.js'
import {pagebreakElement, pageElement} from '../library/layout/page.js'
import {vElement} from '../library/layout/spacing.js'
import {equationElement} from '../library/math/equation.js'
import {documentElement} from '../library/model/document.js'
import {parbreakElement, parElement} from '../library/model/par.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import {type RealizedBody, Site} from '../values/location.js'
import {
  bareTextElement,
  emptyContent,
  sequenceElement,
  spaceElement,
  styledElement,
  symbolElement,
  text
} from '../values/markup.js'
import type {Style} from '../values/styles.js'
import {tagElement} from '../values/tag.js'
import {finishGroupsWhile, finishInterrupted, isFullyInline} from './grouping.js'
import {formsParagraphs, ruleFor} from './groups.js'
import {checkShowDepth, type Shown, show} from './show.js'
import {collapseSpaces} from './spaces.js'
import {type Grouping, type GroupingRule, type RealizeHost, SiteCounter, type State} from './state.js'
import {applyTextRules, hasMatch} from './text-rules.js'

const STEPS_PER_ELEMENT = 4
const STEPS_PER_PLACED_TEXT = 12
const STEPS_PER_PLACED_ELEMENT = 40
const STEPS_PER_RULE = 40

export function realize(
  engine: RealizeHost,
  content: Content,
  styles: StyleChain,
  site: Site,
  kind: RealizeKind
): Realization {
  const known = site.realized
  if (kind === 'paragraph' && known?.body === content && known.styles === styles) {
    return {children: known.children, inline: true}
  }
  // Most items and cells are one run of text, which nothing changes unless it has a label or a rule matches.
  if (
    content.is(bareTextElement) &&
    kind !== 'document' &&
    isPlain(content, styles) &&
    !hasMatch(content.fields.text, styles)
  ) {
    engine.budget.spend(STEPS_PER_PLACED_TEXT + (content.fields.text.length * styles.textRecipes.length) / 16)
    return {children: [{content, styles, site}], inline: true}
  }
  const state = new Realizer(engine, kind, site)
  const {showDepth} = engine
  try {
    state.visit(content, styles)
    finishGroupsWhile(state, () => !isFullyInline(state))
  } catch (error) {
    throw placed(error, state.output.at(-1)?.content.span ?? content.span)
  } finally {
    engine.showDepth = showDepth
  }
  if (
    kind === 'fragment' &&
    state.lastParagraph &&
    !state.needsParagraphs &&
    state.output.some((it) => engine.target.isNeutral?.(it.content))
  ) {
    // Only neutral elements stood between the runs of text, which is known only now.
    return realize(engine, content, styles, site, 'paragraph')
  }
  const inline = !formsParagraphs(kind) || state.groupings.length > 0
  return {children: inline ? collapseSpaces(state.output, engine.target) : state.output, inline}
}

/** Whether text, a space, a sequence or styled content is sure to stay as it is. */
function isPlain({label, location}: Content, styles: StyleChain): boolean {
  return !label && !location && !styles.hasBasicRecipes
}

/** Styles whose end is still to be handled, with the chain around them. */
interface OpenStyles {
  readonly list: readonly Style[]
  readonly outer: StyleChain
  readonly setsPage: boolean
}

class Realizer implements State {
  readonly output: Realized[] = []
  readonly groupings: Grouping[] = []
  sites: SiteCounter
  outside: boolean
  afterParagraph = false
  needsParagraphs = false
  lastParagraph: RealizedBody | undefined = undefined

  constructor(
    readonly engine: RealizeHost,
    readonly kind: RealizeKind,
    site: Site
  ) {
    this.sites = new SiteCounter(site)
    this.outside = kind === 'document'
  }

  /** Each set rule nests the rest of its block one level deeper, so the last child is a turn of the loop, not a call. */
  visit(first: Content, firstStyles: StyleChain): void {
    let content = first
    let styles = firstStyles
    let open: OpenStyles[] | undefined
    for (;;) {
      this.engine.budget.spend(STEPS_PER_ELEMENT)
      const {element} = content
      const plain = isPlain(content, styles)
      if (plain && this.kind !== 'math' && (element === bareTextElement || element === spaceElement)) {
        this.place(content, styles)
      } else if (content.is(sequenceElement) && (plain || !this.rewrite(content, styles))) {
        const {children} = content.fields
        for (let index = 0; index < children.length - 1; index++) this.visit(children[index], styles)
        if (children.length > 0) {
          content = children[children.length - 1]
          continue
        }
      } else if (content.is(styledElement) && (plain || !this.rewrite(content, styles))) {
        const [inner, opened] = this.openStyles(content.fields.styles, styles)
        open ??= []
        open.push(opened)
        content = content.fields.child
        styles = inner
        continue
      } else if (element === tagElement) {
        this.output.push({content, styles, site: this.sites.site})
      } else if (element !== sequenceElement && element !== styledElement && !this.rewrite(content, styles)) {
        this.place(content, styles)
      }
      break
    }
    for (let opened = open?.pop(); opened; opened = open?.pop()) this.closeStyles(opened)
  }

  /** Visit what an element turns into, if it turns into anything. */
  private rewrite(content: Content, styles: StyleChain): boolean {
    if (this.kind === 'math') {
      if (content.is(equationElement)) return this.visited(content.fields.body, styles)
      const isText = content.element === symbolElement || content.element === bareTextElement
      const hasRules = isText && styles.textRecipes.length > 0
      if (hasRules && applyTextRules(this, [{content, styles, site: this.sites.site}])) return true
    } else if (content.element.behaviour.math) {
      return this.visited(equationElement.create({body: content}, content.span), styles)
    } else if (content.is(symbolElement)) {
      const converted = text(content.fields.text, content.span)
      converted.label = content.label
      return this.visited(converted, styles)
    }
    const shown = show(this, content, styles)
    if (shown) this.visitShown(content, shown, styles)
    return shown !== undefined
  }

  private visited(content: Content, styles: StyleChain): true {
    this.visit(content, styles)
    return true
  }

  private visitShown(content: Content, {result, styles: showSet, located}: Shown, styles: StyleChain): void {
    const {engine, outside, sites} = this
    const location = located?.location
    engine.budget.spend(location ? 4 * STEPS_PER_RULE : STEPS_PER_RULE)
    if (location) {
      this.visit(tagElement.create({location, start: located}), styles)
      if (result !== emptyContent) this.sites = new SiteCounter(Site.below(location, 'shown'))
    }
    this.outside &&= content.element === contextElement
    checkShowDepth(++engine.showDepth, content)
    if (showSet.length === 0) this.visit(result, styles)
    else {
      const [inner, opened] = this.openStyles(showSet, styles)
      this.visit(result, inner)
      this.closeStyles(opened)
    }
    engine.showDepth--
    this.outside = outside
    this.sites = sites
    if (location) this.visit(tagElement.create({location, start: undefined}), styles)
  }

  private openStyles(list: readonly Style[], outer: StyleChain): [StyleChain, OpenStyles] {
    let pageEnd = 0
    for (let index = 0; index < list.length; index++) {
      const style = list[index]
      if (style.kind !== 'property') continue
      const {element} = style.field
      if (element !== pageElement && element !== documentElement) continue
      if (this.kind !== 'document') {
        const hints = ['move it out of the block, box or other container that holds it']
        fail(`\`set ${element.name}\` works only outside containers`, {span: style.span, ruleId: 'misplaced', hints})
      }
      if (element === pageElement) pageEnd = index + 1
    }
    if (this.kind === 'document') this.engine.noteRootStyles(list)
    let inner = outer
    if (pageEnd > 0) {
      this.outside = true
      // The break gets no styles that come after the page's, as it decides those of an empty page.
      inner = outer.chain(list.slice(0, pageEnd), true)
      this.visit(pagebreakElement.create({weak: true}), inner)
    }
    finishInterrupted(this, list)
    return [inner.chain(pageEnd > 0 ? list.slice(pageEnd) : list, this.outside), {list, outer, setsPage: pageEnd > 0}]
  }

  private closeStyles({list, outer, setsPage}: OpenStyles): void {
    finishInterrupted(this, list)
    if (setsPage) this.visit(pagebreakElement.create({weak: true, boundary: true}), outer)
  }

  /** Put a final element into a group, or into the output. */
  private place(content: Content, styles: StyleChain): void {
    const {groupings} = this
    const {element} = content
    const rule = ruleFor(content, styles, this)
    if (groupings.length > 0 && !this.continuesGroup(element, rule)) {
      this.needsParagraphs ||= groupings[0].interrupted && element !== spaceElement
      finishGroupsWhile(this, () => !this.continuesGroup(element, rule))
    }
    // Reading at index -1 would turn every read here into a slow look-up.
    const active = groupings.length > 0 ? groupings[groupings.length - 1] : undefined
    if (rule && active?.rule !== rule) groupings.push({rule, start: this.output.length, interrupted: false})
    else if (!active && formsParagraphs(this.kind) && !this.survivesBetweenBlocks(content, styles)) return
    const hasBody = element !== bareTextElement && element !== spaceElement
    this.engine.budget.spend(hasBody ? STEPS_PER_PLACED_ELEMENT : STEPS_PER_PLACED_TEXT)
    const site = hasBody ? this.sites.next(content) : this.sites.site
    if (element === parElement) site.realized = this.lastParagraph
    this.output.push({content, styles, site})
  }

  /** Whether an element joins the innermost group, or starts one inside it. */
  private continuesGroup(element: Content['element'], rule: GroupingRule | undefined): boolean {
    const active = this.groupings[this.groupings.length - 1]
    if (rule && rule.priority > active.rule.priority) return true
    return !active.interrupted && (rule === active.rule || active.rule.isInner(element))
  }

  private survivesBetweenBlocks(content: Content, styles: StyleChain): boolean {
    if (content.element === spaceElement) return false
    if (content.element === parbreakElement) {
      this.afterParagraph = false
      this.needsParagraphs = true
      return false
    }
    if (!this.afterParagraph && content.is(vElement) && content.get('attach', styles)) return false
    this.afterParagraph = content.element === parElement
    this.needsParagraphs ||= !this.engine.target.isNeutral?.(content)
    return true
  }
}
