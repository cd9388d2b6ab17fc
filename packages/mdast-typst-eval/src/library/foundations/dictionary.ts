import {anything, dictionary, instanceOf, str, valueCast} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import type {Call} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import {suggest} from '../../engine/suggest.js'
import {Module} from '../../values/module.js'
import {repr} from '../../values/repr.js'
import {storedKey} from '../../values/spelling.js'
import {type Dictionary, dictionaryType, type Value} from '../../values/value.js'
import {callback, passes} from './callbacks.js'
import {defaultParameter} from './indices.js'

const self = required(dictionary)
const changing = required(
  valueCast<Map<string, Value>>('dictionary', (value) => (value instanceof Map ? value : undefined))
)

/** Before a missing key is an error, it is tried with its accents written the other way. */
function respelled(pairs: Dictionary, key: string): string {
  const stored = storedKey(pairs, key)
  if (stored !== undefined) return stored
  const hints = [...suggest(key, pairs.keys()), 'give a `default` for this case']
  return fail(`there is no key ${repr(key)}`, {ruleId: 'missing-key', hints})
}

export function valueAt(pairs: Dictionary, key: string, fallback: Value | undefined): Value {
  const value = pairs.get(key)
  if (value !== undefined) return value
  if (fallback !== undefined) return fallback
  return pairs.get(respelled(pairs, key)) ?? null
}

function listed<T>(items: Iterable<T>, steps: number, {engine}: Call): T[] {
  engine.budget.spend(steps)
  return [...items]
}

/** The definitions of a module, as a dictionary. */
const construct = defineFunction('dictionary', {value: required(instanceOf('module', Module))}, ({value}, call) => {
  const names = [...value.scope.keys()]
  call.engine.budget.spend(names.length * 4)
  return new Map(names.map((name) => [name, value.scope.get(name) ?? null]))
})

/** Values under string keys, in the order of insertion. */
export const dictionaryDefinition = defineType(dictionaryType, {
  construct,
  members: [
    /** The number of pairs. */
    defineFunction('len', {self}, ({self}) => self.size),

    /** The value under a key. */
    defineFunction('at', {self, key: required(str), ...defaultParameter}, (given) =>
      valueAt(given.self, given.key, given.default)
    ),

    /** Add a pair, or give a key another value. */
    defineFunction(
      'insert',
      {self: changing, key: required(str), value: required(anything)},
      ({self, key, value}, {engine}) => {
        engine.budget.checkItems(self.size + 1)
        self.set(key, value)
        return null
      },
      {mutates: true}
    ),

    /** Take a pair out, and give its value. */
    defineFunction(
      'remove',
      {self: changing, key: required(str), ...defaultParameter},
      ({self, key, default: fallback}) => {
        const value = valueAt(self, key, fallback)
        self.delete(fallback === undefined ? respelled(self, key) : key)
        return value
      },
      {mutates: true}
    ),

    /** The keys, as an array. */
    defineFunction('keys', {self}, ({self}, call) => listed(self.keys(), self.size / 4, call)),

    /** The values, as an array. */
    defineFunction('values', {self}, ({self}, call) => listed(self.values(), self.size / 4, call)),

    /** Each key with its value, as an array of pairs. */
    defineFunction('pairs', {self}, ({self}, call) => listed(self, self.size * 6, call)),

    /** The pairs whose value the function accepts. */
    defineFunction(
      'filter',
      {self, test: required(callback)},
      ({self, test}, call) => new Map([...self].filter(([, value]) => passes(test, value, call)))
    ),

    /** The same keys, with what the function makes of each value. */
    defineFunction(
      'map',
      {self, mapper: required(callback)},
      ({self, mapper}, call) => new Map([...self].map(([key, value]) => [key, mapper.apply(call, value)]))
    )
  ]
})
