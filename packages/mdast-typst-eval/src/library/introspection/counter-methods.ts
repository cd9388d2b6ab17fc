import {autoOr, bool, either, func, positive} from '../../declare/casts.js'
import {contextLocation, defineFunction, defineType, requireContext} from '../../declare/define.js'
import {named, optional, required} from '../../declare/parameters.js'
import type {Call} from '../../engine/engine.js'
import type {Location} from '../../values/location.js'
import {Selector} from '../../values/selector.js'
import {auto, type Value} from '../../values/value.js'
import {pageElement} from '../layout/page.js'
import {type Numbering, numbering, pattern} from '../numbering/numbering.js'
import {Counter, counterCast, counterKey, counterNumbers, counterType} from './counter.js'
import {pageInfoAt} from './location.js'
import {resolveUnique} from './query.js'
import {locatableSelector} from './selector.js'

const self = required(counterCast)

/** The numbering of what a counter counts: that of the element or page at the location, else that of the styles. */
function countedNumbering({key}: Counter, location: Location, call: Call): Numbering {
  const selected = key instanceof Selector && key.pattern.kind === 'element' ? key.pattern.element : undefined
  const field = (key === null ? pageElement : selected)?.fieldNamed('numbering')
  let found: Value | undefined
  if (key === null && location !== call.context.location) found = pageInfoAt(location, call)?.numbering
  if (key instanceof Selector) {
    found = call.engine.introspect(
      (introspector) => {
        const content = introspector.entry(location)?.content
        return content && key.matches(content) ? content.field('numbering') : undefined
      },
      'a numbering',
      call.span
    )
  }
  if (field && call.context.styles) found ??= field.cast.to(call.context.styles.get(field))
  return numbering.from(found ?? null) ?? pattern('1.1')
}

/** Makes a handle on the counter of a name, of pages, or of the elements that a selector matches. */
const construct = defineFunction('counter', {key: required(counterKey)}, ({key}) => new Counter(key))

/** The numbers at the current location. */
const get = defineFunction('get', {self}, ({self}, call) => self.at(contextLocation(call), call))

/** The value in a numbering, here or at another place. */
const display = defineFunction(
  'display',
  {
    self,
    numbering: optional(autoOr(numbering), auto),
    at: named(autoOr(locatableSelector), auto),
    both: named(bool, false)
  },
  ({self, numbering, at, both}, call) => {
    const location = at === auto ? contextLocation(call) : resolveUnique(at, call)
    return self.format(location, numbering === auto ? countedNumbering(self, location, call) : numbering, both, call)
  }
)

/** The numbers at the one element that a selector matches. */
const at = defineFunction('at', {self, selector: required(locatableSelector)}, ({self, selector}, call) =>
  self.at(resolveUnique(selector, call), call)
)

/** The numbers at the end of the document. */
const final = defineFunction('final', {self}, ({self}, call) => {
  requireContext(call)
  return self.final(call)
})

/** Content that adds one at a level, where it is placed. */
const step = defineFunction('step', {self, level: named(positive, 1)}, ({self, level}, {span}) =>
  self.step(level, span)
)

/** Content that sets the numbers, or changes them with a function, where it is placed. */
const update = defineFunction(
  'update',
  {self, update: required(either(counterNumbers, func))},
  ({self, update}, {span}) => self.update(update, span)
)

export const counterDefinition = defineType(counterType, {construct, members: [get, display, at, final, step, update]})
