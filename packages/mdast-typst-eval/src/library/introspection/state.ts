import {anything, instanceOf, str} from '../../declare/casts.js'
import {contextLocation, defineElement, defineFunction, defineType, requireContext} from '../../declare/define.js'
import {hiddenField, optional, required} from '../../declare/parameters.js'
import {type Call, noContext} from '../../engine/engine.js'
import {type Entry, groupBy, type Introspector} from '../../introspect/introspector.js'
import {equals} from '../../values/equality.js'
import {Func} from '../../values/func.js'
import type {Location} from '../../values/location.js'
import {emptyContent} from '../../values/markup.js'
import {repr} from '../../values/repr.js'
import {ObjectValue, Type, type Value} from '../../values/value.js'
import {resolveUnique} from './query.js'
import {locatableSelector} from './selector.js'
import {Timeline} from './timeline.js'

const stateType = new Type('state')

/** Changes a state where it stands in the document. */
export const stateUpdateElement = defineElement(
  'state-update',
  {key: required(str), update: hiddenField<Value>()},
  {
    internal: true,
    locatable: 'always',
    show: () => emptyContent
  }
)

function updatesByKey(introspector: Introspector): Map<string, Entry[]> {
  return groupBy(introspector.ofElement(stateUpdateElement), ({content}) =>
    content.is(stateUpdateElement) ? content.fields.key : undefined
  )
}

function timelinesByKey(): Map<string, Timeline<Value>[]> {
  return new Map()
}

class State extends ObjectValue {
  constructor(
    readonly key: string,
    readonly initial: Value
  ) {
    super()
  }

  get type(): Type {
    return stateType
  }

  repr(): string {
    return `state(${repr(this.key)}, ${repr(this.initial)})`
  }

  override equals(other: Value): boolean {
    return other instanceof State && other.key === this.key && equals(other.initial, this.initial)
  }

  /** The value at a location, or at the end of the document. */
  at(location: Location | undefined, {engine, span}: Call): Value {
    const read = (introspector: Introspector): Value => {
      const timeline = this.timeline(introspector)
      return timeline.after(timeline.countAt(location), (value, index) => {
        const {content} = timeline.updates[index]
        const update = content.is(stateUpdateElement) ? content.fields.update : value
        return update instanceof Func ? update.apply({engine, context: noContext, span: content.span}, value) : update
      })
    }
    return engine.introspect(read, `the state "${this.key}"`, span)
  }

  /** States with one key share their updates, but each starts from its own initial value. */
  private timeline(introspector: Introspector): Timeline<Value> {
    const all = introspector.memo(timelinesByKey)
    const known = all.get(this.key) ?? []
    const same = (it: Value): boolean =>
      it === this.initial || (equals(it, this.initial) && repr(it) === repr(this.initial))
    let timeline = known.find((it) => same(it.initial))
    if (!timeline) {
      timeline = new Timeline(introspector, introspector.memo(updatesByKey).get(this.key) ?? [], this.initial)
      all.set(this.key, [timeline, ...known.slice(0, 7)])
    }
    return timeline
  }
}

const self = required(instanceOf('state', State))

/** Makes a handle on the state with this key. */
const construct = defineFunction(
  'state',
  {key: required(str), init: optional(anything, null)},
  ({key, init}) => new State(key, init)
)

/** The value at the current location. */
const get = defineFunction('get', {self}, ({self}, call) => self.at(contextLocation(call), call))

/** The value at the one element that a selector matches. */
const at = defineFunction('at', {self, selector: required(locatableSelector)}, ({self, selector}, call) =>
  self.at(resolveUnique(selector, call), call)
)

/** The value at the end of the document. */
const final = defineFunction('final', {self}, ({self}, call) => {
  requireContext(call)
  return self.at(undefined, call)
})

/** Content that sets the value, or changes it with a function, where it is placed. */
const update = defineFunction('update', {self, update: required(anything)}, ({self, update}, {span}) =>
  stateUpdateElement.create({key: self.key, update}, span)
)

export const stateDefinition = defineType(stateType, {construct, members: [get, at, final, update]})
