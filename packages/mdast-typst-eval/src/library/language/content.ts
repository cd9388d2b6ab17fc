import {anything, instanceOf, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {suggest} from '../../engine/suggest.js'
import {Content, contentType} from '../../values/content.js'

const self = required(instanceOf<Content>('content', Content))

export function missingContentField(content: Content, name: string): never {
  const {element} = content
  if (!element.fieldNamed(name)) {
    fail(`\`${element.name}\` has no field \`${name}\``, {
      ruleId: 'unknown-field',
      hints: suggest(name, content.fieldNames())
    })
  }
  return fail(`the field \`${name}\` of this \`${element.name}\` is not set`, {
    ruleId: 'unknown-field',
    hints: ['fields that come from set rules are known only in show rules and queries']
  })
}

/** The function of the content's element. */
const func = defineFunction('func', {self}, ({self}) => self.element)

/** Whether a field is set. */
const has = defineFunction('has', {self, field: required(str)}, ({self, field}) => self.field(field) !== undefined)

/** A field's value, or the default if it is not set. */
const at = defineFunction('at', {self, field: required(str), default: named(anything)}, (values) => {
  const own = values.self.field(values.field)
  if (own !== undefined) return own
  return values.default === undefined ? missingContentField(values.self, values.field) : values.default
})

/** All fields that are set, as a dictionary. */
const fields = defineFunction('fields', {self}, ({self}) => self.toDictionary())

/** Where the content stands, if it comes from a query or a show rule. */
const location = defineFunction('location', {self}, ({self}) => self.location ?? null)

export const contentDefinition = defineType(contentType, {members: [func, has, at, fields, location]})
