import {func} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {remaining, required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {suggest} from '../../engine/suggest.js'
import {Element} from '../../values/element.js'
import {BoundFunc, functionType} from '../../values/func.js'
import {type Condition, Selector} from '../../values/selector.js'

const self = required(func)

/** The function with some arguments given in advance. */
const withArguments = defineFunction('with', {self, arguments: remaining()}, (values) => {
  const {self} = values
  const {items} = values.arguments.rest()
  return self instanceof BoundFunc ? new BoundFunc(self.inner, [...self.given, ...items]) : new BoundFunc(self, items)
})

/** A selector for the elements of this function whose fields have the given values. */
const where = defineFunction('where', {self, fields: remaining()}, ({self, fields}) => {
  const ruleId = 'invalid-selector'
  if (!(self instanceof Element)) return fail('only the function of an element has `where`', {ruleId})
  const conditions = [...fields.rest(fields.count()).named()].map(([name, value]): Condition => {
    const field = name === 'label' ? name : self.fieldNamed(name)
    if (field) return [field, value]
    const hints = suggest(
      name,
      self.visibleFields.map((it) => it.name)
    )
    return fail(`\`${self.name}\` has no field \`${name}\``, {ruleId, hints})
  })
  return Selector.element(self, conditions)
})

export const functionDefinition = defineType(functionType, {members: [withArguments, where]})
