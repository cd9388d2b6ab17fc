import {bool, valueCast} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {named, required, variadic} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {Cast} from '../../values/cast.js'
import {Element} from '../../values/element.js'
import {Func} from '../../values/func.js'
import {Label} from '../../values/label.js'
import {Location} from '../../values/location.js'
import {toText} from '../../values/markup.js'
import {isTextPattern} from '../../values/operators.js'
import {Selector, selectorType} from '../../values/selector.js'
import type {Value} from '../../values/value.js'

const details = {ruleId: 'invalid-selector'}

function toSelector(value: Value): Selector | undefined {
  if (value instanceof Selector) return value
  if (value instanceof Element) return Selector.element(value)
  if (value instanceof Func) return fail('only the function of an element can select', details)
  if (value instanceof Label) return Selector.label(value)
  if (value instanceof Location) return Selector.location(value)
  const text = isTextPattern(value) ? value : toText(value)
  if (text === undefined) return undefined
  if (typeof text === 'string' ? text === '' : text.firstMatch('')) fail('this would select empty text', details)
  return new Selector({kind: 'text', text})
}

export const selector = valueCast(['function', 'label', 'string', 'regex', 'location', 'selector'], toSelector)

function checked(expected: string[], check: (selector: Selector) => void): Cast<Selector> {
  return valueCast(expected, (value) => {
    const result = toSelector(value)
    if (result) check(result)
    return result
  })
}

function checkLocatable(selector: Selector): void {
  const {pattern} = selector
  if (pattern.kind === 'text') fail('text has no location, so it cannot be looked up', details)
  if (pattern.kind === 'element' && (!pattern.element.behaviour.locatable || pattern.element.behaviour.unqueriable)) {
    fail(`\`${pattern.element.name}\` cannot be looked up`, {...details, hints: ['give it a label, and select that']})
  }
  selector.parts().forEach(checkLocatable)
}

function checkShowable(selector: Selector, nested: boolean): void {
  const {pattern} = selector
  if (pattern.kind === 'text' && nested) fail('a show rule cannot combine text with other selectors', details)
  if (pattern.kind === 'location' || 'bound' in pattern) fail('a show rule cannot select by place', details)
  for (const part of selector.parts()) checkShowable(part, true)
}

/** A selector that a query can answer. */
export const locatableSelector = checked(['label', 'function', 'location', 'selector'], checkLocatable)

/** A selector that a show rule can have. */
export const showableSelector = checked(['symbol', 'string', 'label', 'function', 'regex', 'selector'], (it) =>
  checkShowable(it, false)
)

const self = required(selector)

function combination(kind: 'or' | 'and'): Func {
  /** Selects what any, or all, of the selectors select. */
  return defineFunction(
    kind,
    {self, others: variadic(selector)},
    ({self, others}) => new Selector({kind, selectors: [...others, self]})
  )
}

/** Keeps the matches up to the first match of `end`. */
const before = defineFunction(
  'before',
  {self, end: required(locatableSelector), inclusive: named(bool, true)},
  ({self, end, inclusive}) => new Selector({kind: 'before', selector: self, bound: end, inclusive})
)

/** Keeps the matches from the first match of `start` on. */
const after = defineFunction(
  'after',
  {self, start: required(locatableSelector), inclusive: named(bool, true)},
  ({self, start, inclusive}) => new Selector({kind: 'after', selector: self, bound: start, inclusive})
)

/** Keeps the matches that lie inside a match of `ancestor`. */
const within = defineFunction(
  'within',
  {self, ancestor: required(locatableSelector)},
  ({self, ancestor}) => new Selector({kind: 'within', selector: self, bound: ancestor, inclusive: true})
)

/** Makes a selector of an element's function, a label, a location or text. */
const construct = defineFunction('selector', {target: required(selector)}, ({target}) => target)

export const selectorDefinition = defineType(selectorType, {
  construct,
  members: [combination('or'), combination('and'), before, after, within]
})
