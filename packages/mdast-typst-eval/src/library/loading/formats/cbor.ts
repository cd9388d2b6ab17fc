import type {Token} from 'cborg'
import {type DataSource, loadBytes} from '../../../declare/sources.js'
import type {Engine} from '../../../engine/engine.js'
import {fail} from '../../../engine/error.js'
import {Lazy} from '../../../engine/lazy.js'
import {Float} from '../../../values/number.js'
import type {Value} from '../../../values/value.js'
import {checkDepth, intOrFloat, toData} from '../data.js'

const library = new Lazy('the CBOR reader', () => import('cborg'))

const BREAK = 0xff

/** From tokens, which alone tell a whole float from an integer. */
export function readCbor(from: DataSource, engine: Engine): Value {
  const {budget} = engine
  const bytes = loadBytes(from, engine)
  const tokens = new (library.get().Tokenizer)(bytes, {allowBigInt: true, allowIndefinite: true})
  budget.spend(bytes.length / 8)

  function reject(problem: string): never {
    return fail(`this CBOR cannot be read at byte ${tokens.pos()}: ${problem}`, {
      span: from.span,
      ruleId: 'invalid-data'
    })
  }

  function next(): Token {
    try {
      return tokens.next()
    } catch (error) {
      return reject(String(error).replace(/^.*error: /, ''))
    }
  }

  /** An endless length lasts up to a break. */
  function repeat<T>(length: number, read: () => T): T[] {
    const items: T[] = []
    const isEndless = length === Number.POSITIVE_INFINITY
    while (isEndless ? bytes[tokens.pos()] !== BREAK : items.length < length) budget.checkItems(items.push(read()))
    if (isEndless) next()
    return items
  }

  function readKey(): string {
    const {value} = next()
    return typeof value === 'string' ? value : reject('a key is not text')
  }

  function readValue(depth: number): Value {
    checkDepth(depth, budget)
    budget.spend(4)
    const {type, value} = next()
    if (type.name === 'array') return repeat(value, () => readValue(depth + 1))
    if (type.name === 'map') return new Map(repeat(value, () => [readKey(), readValue(depth + 1)]))
    if (type.name === 'float') return new Float(value)
    if (type.name === 'tag') reject('it has a tag, and Typst has no values for tags')
    if (type.name === 'break') reject('it ends a list that is not open')
    return typeof value === 'bigint' ? intOrFloat(value) : (value ?? null)
  }

  return readValue(0)
}

export function writeCbor(value: Value, engine: Engine): Uint8Array {
  const {encode: write, Token, Type} = library.get()
  const written = write(toData(value, engine.budget, true), {
    mapSorter: () => 0,
    typeEncoders: {Object: (float: Float) => new Token(Type.float, float.value)}
  })
  // In Node it is a `Buffer`, whose methods differ.
  return new Uint8Array(written)
}
