import {spanned, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import {at} from '../../engine/error.js'
import {Regex, regexType} from '../../values/regex.js'

/** Documents write `regex(…)` inside loops, so each is compiled once. */
const compiled = (): Map<string, Regex> => new Map()

/** A regular expression in Rust's syntax. */
const construct = defineFunction('regex', {regex: required(spanned(str))}, ({regex: {value, span}}, {engine}) => {
  const known = engine.memo(compiled)
  let regex = known.get(value)
  if (!regex) {
    engine.budget.spend(value.length * 20)
    regex = at(span, () => new Regex(value))
    engine.budget.spend(regex.compileCost)
    known.set(value, regex)
  }
  return regex
})

/** A pattern for text, which is matched in linear time. */
export const regexDefinition = defineType(regexType, {construct})
