// The functions of `calc` that work on real numbers and give floats or angles.
import {float, int, refine, spanned} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named, required, variadic} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {Angle} from '../../values/angle.js'
import type {Cast} from '../../values/cast.js'
import {Float} from '../../values/number.js'
import {exponent, isNormal, realResult} from './calc-power.js'

const value = required(float)
const radians: Cast<number> = {
  ...float,
  expected: ['float', 'angle'],
  from: (given) => (given instanceof Angle ? given.radians : float.from(given))
}
const angle = required(radians)

/** A float that is not outside a function's domain. NaN passes, and gives NaN. */
function unless(isOutside: (value: number) => boolean, problem: string): Cast<number> {
  return refine(float, (given) => !isOutside(given), problem)
}

const sine = required(unless((given) => Math.abs(given) > 1, 'this number must lie between -1 and 1'))
const aboveZero = unless((given) => given <= 0, 'this number must be above zero')

function logarithm(of: number, base: number): Float {
  const native = base === Math.E ? Math.log : base === 2 ? Math.log2 : base === 10 ? Math.log10 : undefined
  const result = native ? native(of) : Math.log(of) / Math.log(base)
  return Number.isFinite(result) ? new Float(result) : fail('this logarithm is no finite number')
}

const ERF_BITS = 192n
const ERF_ONE = 2 ** Number(ERF_BITS)

/** The Taylor series. Its terms cancel each other, so it is summed in fixed point, with bits to spare. */
function errorFunction(x: number): number {
  if (!(Math.abs(x) < 6)) return Math.sign(x)
  if (Math.abs(x) < 2 ** -60) return (x * 2) / Math.sqrt(Math.PI)
  const start = BigInt(x * ERF_ONE)
  const square = (start * start) >> ERF_BITS
  let sum = 0n
  for (let [term, index] = [start, 0n]; term !== 0n; index++) {
    sum += term / (2n * index + 1n)
    term = -((term * square) / ((index + 1n) << ERF_BITS))
  }
  const twoOverRootPi = 11283791670955125738961589031215451716881n
  return Number((sum * twoOverRootPi) / 10n ** 40n) / ERF_ONE
}

export const realFunctions = [
  /** The number e raised to a power. */
  defineFunction('exp', {exponent}, ({exponent}) =>
    realResult(Math.exp(exponent instanceof Float ? exponent.value : Number(exponent)))
  ),

  /** The square root. */
  defineFunction(
    'sqrt',
    {value: required(unless((given) => given < 0, 'a negative number has no square root'))},
    ({value}) => new Float(Math.sqrt(value))
  ),

  /** The real root of some degree. */
  defineFunction('root', {radicand: value, index: required(spanned(int))}, ({radicand, index: {value, span}}) => {
    if (value === 0) fail('there is no root of degree zero', {span})
    if (radicand < 0 && value % 2 === 0) fail('a negative number has no root of even degree', {span})
    return new Float(radicand < 0 ? -((-radicand) ** (1 / value)) : radicand ** (1 / value))
  }),

  /** The sine of an angle, or of a number of radians. */
  defineFunction('sin', {angle}, ({angle}) => new Float(Math.sin(angle))),

  /** The cosine of an angle, or of a number of radians. */
  defineFunction('cos', {angle}, ({angle}) => new Float(Math.cos(angle))),

  /** The tangent of an angle, or of a number of radians. */
  defineFunction('tan', {angle}, ({angle}) => new Float(Math.tan(angle))),

  /** The angle with this sine. */
  defineFunction('asin', {value: sine}, ({value}) => new Angle(Math.asin(value))),

  /** The angle with this cosine. */
  defineFunction('acos', {value: sine}, ({value}) => new Angle(Math.acos(value))),

  /** The angle with this tangent. */
  defineFunction('atan', {value}, ({value}) => new Angle(Math.atan(value))),

  /** The angle from the x axis to a point. `x` comes first. */
  defineFunction('atan2', {x: value, y: value}, ({x, y}) => new Angle(Math.atan2(y, x))),

  /** The hyperbolic sine. */
  defineFunction('sinh', {value}, ({value}) => new Float(Math.sinh(value))),

  /** The hyperbolic cosine. */
  defineFunction('cosh', {value}, ({value}) => new Float(Math.cosh(value))),

  /** The hyperbolic tangent. */
  defineFunction('tanh', {value}, ({value}) => new Float(Math.tanh(value))),

  /** The number with this hyperbolic sine. */
  defineFunction('asinh', {value}, ({value}) => new Float(Math.asinh(value))),

  /** The number with this hyperbolic cosine. */
  defineFunction(
    'acosh',
    {value: required(unless((given) => given < 1, 'this number must be 1 or more'))},
    ({value}) => new Float(Math.acosh(value))
  ),

  /** The number with this hyperbolic tangent. */
  defineFunction(
    'atanh',
    {value: required(unless((given) => Math.abs(given) >= 1, 'this number must be above -1 and below 1'))},
    ({value}) => new Float(Math.atanh(value))
  ),

  /** The logarithm, to base ten unless another is given. */
  defineFunction(
    'log',
    {value: required(aboveZero), base: named(refine(float, isNormal, 'a base must be finite and not zero'), 10)},
    ({value, base}) => logarithm(value, base)
  ),

  /** The logarithm to base e. */
  defineFunction('ln', {value: required(aboveZero)}, ({value}) => logarithm(value, Math.E)),

  /** The Gauss error function. */
  defineFunction('erf', {value}, ({value}, {engine}) => {
    engine.budget.spend(500)
    return new Float(errorFunction(value))
  }),

  /** The p-norm of some numbers; by default the Euclidean one. */
  defineFunction('norm', {p: named(aboveZero, 2), values: variadic(float)}, ({p, values}) => {
    const sizes = values.map(Math.abs)
    if (p === Number.POSITIVE_INFINITY) return new Float(sizes.reduce((most, size) => Math.max(most, size), 0))
    return new Float(sizes.reduce((sum, size) => sum + size ** p, 0) ** (1 / p))
  })
]
