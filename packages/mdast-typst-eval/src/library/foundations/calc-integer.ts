// The functions of `calc` that count and divide integers.
import {int64} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {magnitude} from '../../values/decimal.js'
import {MIN_INT, toInt} from '../../values/number.js'
import type {Int} from '../../values/value.js'
import {natural64} from './numeric.js'

const integer = required(int64)
const count = required(natural64)

/** The product of the `length` integers up to `last`. It overflows, and so ends, within 21 turns. */
function fallingProduct(last: bigint, length: bigint): Int {
  let product: Int = 1
  for (let index = 0n; index < length; index++) product = toInt(BigInt(product) * (last - index))
  return product
}

/** It overflows, and so ends, within 34 turns. */
function binomial(total: bigint, chosen: bigint): Int {
  const turns = chosen * 2n > total ? total - chosen : chosen
  let result: Int = 1
  for (let index = 0n; index < turns; index++) result = toInt((BigInt(result) * (total - index)) / (index + 1n))
  return result
}

function greatestDivisor(left: bigint, right: bigint): bigint {
  if (left === MIN_INT && right === -1n) fail('the quotient does not fit in a 64-bit integer', {ruleId: 'overflow'})
  return right === 0n ? magnitude(left) : greatestDivisor(right, left % right)
}

export const integerFunctions = [
  /** The factorial. */
  defineFunction('fact', {number: count}, ({number}) => fallingProduct(BigInt(number), BigInt(number))),

  /** In how many ways `numbers` of `base` items can be chosen in order. */
  defineFunction('perm', {base: count, numbers: count}, ({base, numbers}) =>
    numbers > base ? 0 : fallingProduct(BigInt(base), BigInt(numbers))
  ),

  /** In how many ways `k` of `n` items can be chosen, in any order. */
  defineFunction('binom', {n: count, k: count}, ({n, k}) => (k > n ? 0 : binomial(BigInt(n), BigInt(k)))),

  /** The greatest common divisor. */
  defineFunction('gcd', {a: integer, b: integer}, ({a, b}) => toInt(greatestDivisor(BigInt(a), BigInt(b)))),

  /** The least common multiple. */
  defineFunction('lcm', {a: integer, b: integer}, ({a, b}) =>
    a === 0 || b === 0 ? 0 : toInt(magnitude(BigInt(a) * BigInt(b)) / greatestDivisor(BigInt(a), BigInt(b)))
  ),

  /** Whether an integer is even. */
  defineFunction('even', {value: integer}, ({value}) =>
    typeof value === 'number' ? value % 2 === 0 : value % 2n === 0n
  ),

  /** Whether an integer is odd. */
  defineFunction('odd', {value: integer}, ({value}) =>
    typeof value === 'number' ? value % 2 !== 0 : value % 2n !== 0n
  )
]
