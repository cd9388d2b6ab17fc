// Decides which rule shows an element, prepares the element, and applies the rule.
import type {Context, Engine} from '../engine/engine.js'
import {fail, placed, traced} from '../engine/error.js'
import {display} from '../library/display.js'
import type {RecipeLink, StyleChain} from '../styles/chain.js'
import {Content} from '../values/content.js'
import type {Element} from '../values/element.js'
import {Func} from '../values/func.js'
import type {Location} from '../values/location.js'
import {emptyContent, styled, styledElement} from '../values/markup.js'
import type {Selector} from '../values/selector.js'
import {type Recipe, type Style, Styles} from '../values/styles.js'
import type {RealizeHost, State} from './state.js'

const SHOW_DEPTH_LIMIT = 64
const noStyles: readonly Style[] = []

/** The outcome of one step of showing an element. */
export interface Shown {
  /** The rule's result, or the prepared element if no rule applies. */
  readonly result: Content
  /** Show-set styles, which go around the result. */
  readonly styles: readonly Style[]
  /** The element, if this step gave it a location. */
  readonly located: Content | undefined
}

/** One step of showing an element, or nothing if it stays as it is. */
export function show(state: State, content: Content, styles: StyleChain): Shown | undefined {
  const {engine} = state
  const {element, prepared} = content
  const {behaviour} = element
  const builtIn = engine.target.showRules.get(element) ?? behaviour.show
  const isWanted = behaviour.locatable === 'always' || (behaviour.locatable && engine.queried.has(element))
  let location = content.location
  if (!prepared && !location && (isWanted || content.label)) location = state.sites.next(content).location

  let showSet = noStyles
  let step: RecipeLink | undefined
  let subject = content
  for (let link = styles.recipes; link && !(step && prepared); link = link.next) {
    const {selector, transform} = link.recipe
    engine.budget.spend(0.25)
    if (subject === content && !prepared && behaviour.synthesize && asksFields(selector, element)) {
      subject = provisional(state, content, location, styles)
    }
    if (!selector.matches(subject, styles)) continue
    if (transform instanceof Styles)
      showSet = prepared ? showSet : showSet.length === 0 ? transform.list : [...transform.list, ...showSet]
    else if (!step && !content.guards.includes(link.index)) step = link
  }

  const needsPreparing =
    !prepared && (step || location || showSet.length > 0 || behaviour.showSet || behaviour.synthesize)
  if (!needsPreparing && !step && !builtIn) return undefined

  let ready = content
  let inner = styles
  if (needsPreparing) {
    if (!location && step && behaviour.locatable) location = state.sites.next(content).location
    const own = behaviour.showSet?.(content, styles) ?? noStyles
    showSet = showSet.length === 0 ? own : own.length === 0 ? showSet : [...own, ...showSet]
    inner = showSet.length === 0 ? styles : styles.chainReused(showSet)
    ready = prepare(engine, content, location, inner)
  }
  let result = ready
  if (step) result = applyLink(engine, step, ready, inner)
  else if (builtIn) result = applyBuiltIn(engine, builtIn, ready, inner)
  return {result, styles: showSet, located: needsPreparing && location ? forQueries(ready) : undefined}
}

/** An element that a query gives is prepared anew where it is shown, so that show-set rules reach it there. */
function forQueries(ready: Content): Content {
  const copy = ready.with()
  copy.prepared = false
  return copy
}

function applyLink(engine: Engine, {recipe, index}: RecipeLink, content: Content, styles: StyleChain): Content {
  const guarded = content.with()
  guarded.guards = [...content.guards, index]
  return engine.delay(() => applyRecipe(recipe, guarded, engine, {location: content.location, styles}), emptyContent)
}

function applyBuiltIn(
  engine: RealizeHost,
  rule: (content: Content, styles: StyleChain, engine: Engine) => Content,
  content: Content,
  styles: StyleChain
): Content {
  try {
    const result = rule(content, styles, engine)
    // Neither of these is ever the place of an error.
    return result.element === styledElement || result === emptyContent ? result : result.spanned(content.span)
  } catch (error) {
    engine.postpone(placed(error, content.span))
    return emptyContent
  }
}

export function applyRecipe({transform, span}: Recipe, content: Content, engine: Engine, context: Context): Content {
  if (transform instanceof Styles) return styled(content, transform.list)
  if (!(transform instanceof Func)) return transform.spanned(span)
  try {
    return display(transform.apply({engine, context, span}, content), span)
  } catch (error) {
    throw traced(placed(error, span), `a show rule for this \`${content.element.name}\``, content.span)
  }
}

function asksFields(selector: Selector, element: Element): boolean {
  const {pattern} = selector
  if (pattern.kind === 'element') return pattern.element === element && pattern.where !== undefined
  return 'selectors' in pattern && pattern.selectors.some((part) => asksFields(part, element))
}

/** The element with its synthesized fields, before show-set rules are known: `figure.where(kind: table)` needs them. */
function provisional(state: State, content: Content, location: Location | undefined, styles: StyleChain): Content {
  const subject = location ? content.located(location) : content.with()
  return subject.with(state.engine.attempt(() => content.element.behaviour.synthesize?.(subject, styles, state.engine)))
}

/** Copy the settings in force into the element's fields, and let it work out the rest. */
function prepare(engine: RealizeHost, content: Content, location: Location | undefined, styles: StyleChain): Content {
  const {element} = content
  // Copying an object that has every key already is several times faster than adding keys one by one.
  const fields: Record<string, unknown> = Object.assign({...element.blankFields}, content.fields)
  for (const field of element.storedSettings) fields[field.key] = content.resolve(field, styles)
  const ready: Content = new Content(element, fields, content.span)
  ready.label = content.label
  ready.guards = content.guards
  ready.location = location
  ready.prepared = true
  const {synthesize} = element.behaviour
  if (!synthesize) return ready
  try {
    // Nobody else has these fields yet.
    Object.assign(fields, synthesize(ready, styles, engine))
  } catch (error) {
    engine.postpone(placed(error, content.span))
  }
  return ready
}

export function checkShowDepth(depth: number, content: Content): void {
  if (depth <= SHOW_DEPTH_LIMIT) return
  fail(`show rules are nested more than ${SHOW_DEPTH_LIMIT} deep`, {
    span: content.span,
    ruleId: 'limit',
    hints: ['a rule may be making a new element that it matches again; return `it`, or part of it, instead']
  })
}
