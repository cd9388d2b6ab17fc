import {func, str} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {required, variadic} from '../../declare/parameters.js'
import type {Call} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import {Args} from '../../values/args.js'
import type {Cast} from '../../values/cast.js'
import type {Func} from '../../values/func.js'
import type {Int, Value} from '../../values/value.js'
import {natural64} from '../foundations/numeric.js'
import {type NumeralSystem, numeralSystems} from './systems.js'

export interface NumberingPiece {
  readonly prefix: string
  readonly system: NumeralSystem
}

/** A number that a system cannot write stays in digits. */
function write(system: NumeralSystem, number: Int, call: Call | undefined): string {
  const text = system.write(number)
  call?.engine.budget.spend(2 + (text?.length ?? 0) / 8)
  if (text !== undefined) return text
  const message = `the numbering \`${system.symbol}\` cannot write ${number}, so it is shown in digits`
  call?.engine.warn(message, {span: call.span, ruleId: 'numbering-range'})
  return String(number)
}

/** Counting symbols, each after a prefix, and a suffix. */
export class NumberingPattern {
  constructor(
    readonly pieces: readonly NumberingPiece[],
    readonly suffix: string,
    /** Whether the first prefix and the suffix are left out, as in a reference. */
    readonly isTrimmed = false
  ) {}

  /** Numbers beyond the last counting symbol repeat it, with its prefix or else the suffix between them. */
  apply(numbers: readonly Int[], call?: Call): string {
    const {pieces, suffix, isTrimmed} = this
    let result = ''
    for (let index = 0; index < numbers.length; index++) {
      const {prefix, system} = pieces[Math.min(index, pieces.length - 1)]
      if (index >= pieces.length) result += prefix || suffix
      else if (index > 0 || !isTrimmed) result += prefix
      result += write(system, numbers[index], call)
      call?.engine.budget.checkText(result.length)
    }
    return isTrimmed ? result : result + suffix
  }

  /** One number in the system of level `k`, counted from zero, between the first prefix and the suffix. */
  applyKth(k: number, number: Int, call?: Call): string {
    const {pieces} = this
    return pieces[0].prefix + write(pieces[Math.min(k, pieces.length - 1)].system, number, call) + this.suffix
  }

  toString(): string {
    return this.pieces.map(({prefix, system}) => prefix + system.symbol).join('') + this.suffix
  }
}

export type Numbering = NumberingPattern | Func

export function pattern(text: string): NumberingPattern {
  const pieces: NumberingPiece[] = []
  let prefix = ''
  for (const character of text) {
    const system = numeralSystems.get(character)
    if (system) pieces.push({prefix, system})
    prefix = system ? '' : prefix + character
  }
  if (pieces.length === 0) fail('a numbering pattern needs a counting symbol, such as `1`, `a`, `i` or `*`')
  return new NumberingPattern(pieces, prefix)
}

export const numbering: Cast<Numbering> = {
  expected: ['string', 'function'],
  from(value, span) {
    const text = str.from(value)
    return text === undefined ? func.from(value, span) : pattern(text)
  },
  to: (value) => (value instanceof NumberingPattern ? value.toString() : value)
}

export function applyNumbering(numbering: Numbering, numbers: readonly Int[], call: Call): Value {
  return numbering instanceof NumberingPattern
    ? numbering.apply(numbers, call)
    : numbering.call(Args.positional(numbers, numbering.span ?? call.span), call.engine, call.context)
}

/** The numbering without a pattern's first prefix and its suffix. */
export function trimmed(numbering: Numbering): Numbering {
  return numbering instanceof NumberingPattern
    ? new NumberingPattern(numbering.pieces, numbering.suffix, true)
    : numbering
}

/** Numbers as a pattern such as `"1.a)"` writes them, or as a function does. */
export const numberingFunction = defineFunction(
  'numbering',
  {numbering: required(numbering), numbers: variadic(natural64)},
  ({numbering, numbers}, call) => applyNumbering(numbering, numbers, call)
)
