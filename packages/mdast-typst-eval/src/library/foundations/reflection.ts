// Types that have no methods, and the functions that describe any value.
import {anything, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import {path} from '../../declare/sources.js'
import {fail} from '../../engine/error.js'
import {Label, labelType} from '../../values/label.js'
import {moduleType} from '../../values/module.js'
import {pathType} from '../../values/path.js'
import {repr} from '../../values/repr.js'
import {boolType, typeOf, typeType} from '../../values/value.js'

/** `true` or `false`. */
export const boolDefinition = defineType(boolType, {})

/** The definitions of a file, a package or a plugin. */
export const moduleDefinition = defineType(moduleType, {})

/** A kind of value. */
export const typeDefinition = defineType(typeType, {
  /** The type of a value. */
  construct: defineFunction('type', {value: required(anything)}, ({value}) => typeOf(value))
})

/** A name for an element, by which it is found and styled. */
export const labelDefinition = defineType(labelType, {
  /** The label with a name, which may hold any character. */
  construct: defineFunction('label', {name: required(str)}, ({name}) =>
    name ? new Label(name) : fail('a label needs a name')
  )
})

/** A file's place in the project or in a package. It means the same file wherever it is passed. */
export const pathDefinition = defineType(pathType, {
  /** The path that a string means in the file where it is written. */
  construct: defineFunction('path', {path: required(path)}, ({path}) => path)
})

/** A value as text that resembles its code, for debugging. */
export const reprFunction = defineFunction('repr', {value: required(anything)}, ({value}, {engine}) => {
  const text = repr(value)
  engine.budget.checkText(text.length)
  engine.budget.spend(text.length)
  return text
})
