import {either, instanceOf, int64, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {remaining, required} from '../../declare/parameters.js'
import type {Call} from '../../engine/engine.js'
import {Arguments, argumentsType} from '../../values/args.js'
import {callback, passes} from './callbacks.js'
import {valueAt} from './dictionary.js'
import {defaultOrFail, defaultParameter} from './indices.js'

const self = required(instanceOf('arguments', Arguments))

/** Pay for a walk through the arguments. */
function walked(value: Arguments, {engine}: Call): Arguments {
  engine.budget.spend(value.items.length / 4)
  return value
}

/** The arguments of a call, as a sink holds them. */
export const argumentsDefinition = defineType(argumentsType, {
  /** Its own arguments, as a value that can be spread. */
  construct: defineFunction('arguments', {arguments: remaining()}, (given) => given.arguments.rest()),
  members: [
    /** The number of arguments, positional and named. */
    defineFunction('len', {self}, ({self}) => self.items.length),

    /** The positional argument at an index, or the named one with a name. */
    defineFunction(
      'at',
      {self, key: required(either(int64, str)), ...defaultParameter},
      ({self, key, default: fallback}, call) => {
        if (typeof key === 'string') return valueAt(walked(self, call).named(), key, fallback)
        const values = walked(self, call).positional()
        const value = values.at(Number(key))
        return value === undefined ? defaultOrFail(fallback, Number(key), values.length) : value
      }
    ),

    /** The positional arguments, as an array. */
    defineFunction('pos', {self}, ({self}, call) => walked(self, call).positional()),

    /** The named arguments, as a dictionary. */
    defineFunction('named', {self}, ({self}, call) => walked(self, call).named()),

    /** The arguments whose value the function accepts. */
    defineFunction(
      'filter',
      {self, test: required(callback)},
      ({self, test}, call) => new Arguments(self.items.filter(({value}) => passes(test, value, call)))
    ),

    /** The same names and places, with what the function makes of each value. */
    defineFunction(
      'map',
      {self, mapper: required(callback)},
      ({self, mapper}, call) =>
        new Arguments(self.items.map((item) => ({...item, value: mapper.apply(call, item.value)})))
    )
  ]
})
