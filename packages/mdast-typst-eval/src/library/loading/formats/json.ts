// `JSON.parse` rounds large integers, forgets whether a number was a float, and puts numeric keys first.
// So it reads only strings here.
import type {Engine} from '../../../engine/engine.js'
import type {Budget} from '../../../engine/limits.js'
import {Float} from '../../../values/number.js'
import {RootedPath} from '../../../values/path.js'
import type {Value} from '../../../values/value.js'
import {checkDepth, type Data, floatDigits, parseWhole, toData} from '../data.js'
import type {DataFile} from '../data-file.js'

const number = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?/y
const plainCharacters = /[ !#-[\]-\uffff]*/y
const escapeSequence = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y
const keywords = [
  ['true', true],
  ['false', false],
  ['null', null]
] as const

class JsonReader {
  private offset = 0
  private readonly text: string

  constructor(
    private readonly file: DataFile,
    private readonly budget: Budget
  ) {
    this.text = file.text
  }

  document(): Value {
    const value = this.value(0)
    return this.peek() === '' ? value : this.expected('the end of the data')
  }

  private expected(what: string): never {
    return this.file.fail(`this is not valid JSON: ${what} must come here`, this.offset)
  }

  private peek(): string {
    const {text} = this
    while (text[this.offset] === ' ' || text[this.offset] === '\n' || text[this.offset] === '\t') this.offset++
    return text.charAt(this.offset)
  }

  private eat(character: string): boolean {
    if (this.peek() !== character) return false
    this.offset++
    return true
  }

  private skip(token: RegExp): boolean {
    token.lastIndex = this.offset
    const matches = token.test(this.text)
    if (matches) this.offset = token.lastIndex
    return matches
  }

  private value(depth: number): Value {
    checkDepth(depth, this.budget)
    if (this.eat('[')) return this.array(depth + 1)
    if (this.eat('{')) return this.object(depth + 1)
    if (this.peek() === '"') return this.string()
    number.lastIndex = this.offset
    const match = number.exec(this.text)
    if (match) return this.number(match)
    const [word, value] = keywords.find(([it]) => this.text.startsWith(it, this.offset)) ?? this.expected('a value')
    this.offset += word.length
    return value
  }

  private number([digits, fraction, exponent]: RegExpExecArray): Value {
    const value = fraction || exponent || digits === '-0' ? new Float(Number(digits)) : parseWhole(digits)
    if (value instanceof Float && !Number.isFinite(value.value)) this.file.fail('this number is too large', this.offset)
    this.offset += digits.length
    return value
  }

  private string(): string {
    const start = this.offset++
    let hasEscapes = false
    while (this.skip(plainCharacters) && this.text[this.offset] !== '"') {
      hasEscapes = this.skip(escapeSequence) || this.expected('a valid escape or the end of the string')
    }
    this.offset++
    if (!hasEscapes) return this.text.slice(start + 1, this.offset - 1)
    const text: string = JSON.parse(this.text.slice(start, this.offset))
    return /\p{Surrogate}/u.test(text) ? this.file.fail('this string has half of a surrogate pair', start) : text
  }

  private array(depth: number): Value {
    const items: Value[] = []
    if (this.eat(']')) return items
    do this.budget.checkItems(items.push(this.value(depth)))
    while (this.eat(','))
    return this.eat(']') ? items : this.expected('a comma or `]`')
  }

  private object(depth: number): Value {
    const pairs = new Map<string, Value>()
    if (this.eat('}')) return pairs
    do {
      const key = this.peek() === '"' ? this.string() : this.expected('a key in double quotes')
      this.budget.checkItems(pairs.set(key, this.eat(':') ? this.value(depth) : this.expected('a colon')).size)
    } while (this.eat(','))
    return this.eat('}') ? pairs : this.expected('a comma or `}`')
  }
}

/** `newline` is a line break with the current indent, or empty for compact output. */
function write(data: Data, newline: string): string {
  if (data instanceof Float) return Number.isFinite(data.value) ? floatDigits(data).replace(/e(?=\d)/, 'e+') : 'null'
  if (!(Array.isArray(data) || data instanceof Map))
    return typeof data === 'string' ? JSON.stringify(data) : String(data)
  const inner = newline && `${newline}  `
  const pieces = Array.isArray(data)
    ? data.map((item) => write(item, inner))
    : Array.from(data, ([key, item]) => `${JSON.stringify(key)}:${newline && ' '}${write(item, inner)}`)
  const body = pieces.length > 0 ? inner + pieces.join(`,${inner}`) + newline : ''
  return Array.isArray(data) ? `[${body}]` : `{${body}}`
}

export function readJson(file: DataFile, {budget}: Engine): Value {
  // A file may have been saved with a mark, but in bytes it is the document's own doing.
  const {data} = file.source
  if (!(data instanceof RootedPath) && data[0] === 0xef) file.fail('JSON must not start with a byte-order mark', 0)
  return new JsonReader(file, budget).document()
}

export function writeJson(value: Value, pretty: boolean, {budget}: Engine): string {
  return write(toData(value, budget), pretty ? '\n' : '')
}
