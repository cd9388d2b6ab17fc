import {anything, bool, str} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named, required, variadic} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {equals} from '../../values/equality.js'
import {repr} from '../../values/repr.js'

const message = named(str)
const comparison = {left: required(anything), right: required(anything), message}

function broken(problem: string | undefined): never {
  return fail(problem === undefined ? 'an assertion does not hold' : `an assertion does not hold: ${problem}`, {
    ruleId: 'assertion'
  })
}

/** Stop with an error unless two values are equal. */
const eq = defineFunction('eq', comparison, ({left, right, message}) =>
  equals(left, right) ? null : broken(message ?? `${repr(left)} differs from ${repr(right)}`)
)

/** Stop with an error if two values are equal. */
const ne = defineFunction('ne', comparison, ({left, right, message}) =>
  equals(left, right) ? broken(message ?? `${repr(left)} equals ${repr(right)}`) : null
)

/** Stop with an error unless a condition holds. */
export const assert = defineFunction(
  'assert',
  {condition: required(bool), message},
  ({condition, message}) => (condition ? null : broken(message)),
  {members: [eq, ne]}
)

/** Stop with an error that shows the values. */
export const panic = defineFunction('panic', {values: variadic(anything)}, ({values}, {engine}) => {
  const shown = values.map((value) => {
    const text = typeof value === 'string' ? value : repr(value)
    engine.budget.checkText(text.length * values.length)
    return text
  })
  return fail(`the document called \`panic\`${shown.length > 0 ? `: ${shown.join(', ')}` : ''}`, {ruleId: 'panic'})
})
