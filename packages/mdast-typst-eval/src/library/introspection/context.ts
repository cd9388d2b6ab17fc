import {defineElement, defineFunction, requireContext} from '../../declare/define.js'
import {hiddenField} from '../../declare/parameters.js'
import type {Func} from '../../values/func.js'
import {display} from '../display.js'

/** Code that runs where it lands in the document, and knows the styles and location there. */
export const contextElement = defineElement(
  'context',
  {func: hiddenField<Func>()},
  {
    internal: true,
    locatable: 'always',
    show: ({fields, location, span}, styles, engine) =>
      display(fields.func.apply({engine, context: {location, styles}, span}), span)
  }
)

/** Gives the output that is being made: `"html"` or `"paged"`. */
export const targetFunction = defineFunction('target', {}, (_, call) => {
  requireContext(call)
  return call.engine.target.name
})
