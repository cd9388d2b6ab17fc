import {fail} from '../../engine/error.js'
import {
  type CharacterSet,
  combine,
  complement,
  isValidSource,
  posixSet,
  propertySet,
  range,
  shorthandSet,
  single,
  union
} from './sets.js'

const MAX_DEPTH = 250
const MAX_SET_LENGTH = 50_000
const controlCodes = new Map(Object.entries({a: 7, t: 9, n: 10, v: 11, f: 12, r: 13}))
const hexDigits = new Map(Object.entries({x: /[\da-f]{2}/iy, u: /[\da-f]{4}/iy, U: /[\da-f]{8}/iy}))

/** Reads the characters, escapes and classes of Rust's regular expressions. */
export class RegexScanner {
  protected offset = 0
  /** The letters of the flags that are on. */
  protected flags: ReadonlySet<string> = new Set('u')
  private depth = 0
  /** Each nests the translation one level deeper. */
  private operations = 0

  constructor(protected readonly source: string) {}

  protected reject(problem: string, hints?: string[]): never {
    const position = [...this.source.slice(0, this.offset)].length
    return fail(`the regular expression ${problem} (near character ${position})`, {ruleId: 'invalid-regex', hints})
  }

  protected nested<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) this.reject('is nested too deeply')
    const result = read()
    this.depth--
    return result
  }

  /** Take what a sticky pattern matches here. */
  protected take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset
    const match = pattern.exec(this.source)
    if (match) this.offset = pattern.lastIndex
    return match
  }

  /** The next unit that counts; empty at the end. */
  protected peek(): string {
    if (this.flags.has('x')) while (this.take(/\p{White_Space}+|#[^\n]*/uy));
    return this.source.charAt(this.offset)
  }

  protected eat(character: string): boolean {
    if (this.peek() !== character) return false
    this.offset++
    return true
  }

  private codePoint(): number {
    const code = this.source.codePointAt(this.offset) ?? this.reject('ends too early')
    this.offset += code > 0xffff ? 2 : 1
    return code
  }

  /** A character's code, or the set that an escape stands for. */
  protected characterOrSet(): number | CharacterSet {
    if (!this.eat('\\')) return this.codePoint()
    const code = this.codePoint()
    const letter = String.fromCodePoint(code)
    const digits = hexDigits.get(letter)
    if (digits) return this.hexEscape(digits)
    if (/[dswp]/i.test(letter) && code < 128) {
      const lower = letter.toLowerCase()
      const set = lower === 'p' ? this.property() : shorthandSet(lower, this.flags.has('u'))
      return letter === lower ? set : this.negated(set)
    }
    if (code < 128 && /[^\dA-Za-z<>]/.test(letter)) return code
    if (/\d/.test(letter)) this.reject('has a backreference, which cannot be matched in linear time')
    return controlCodes.get(letter) ?? this.reject(`has the escape \`\\${letter}\`, which means nothing here`)
  }

  protected negated(set: CharacterSet): CharacterSet {
    return this.flags.has('u') ? complement(set) : this.reject('could match a part of a character, as `u` is off')
  }

  private hexEscape(digits: RegExp): number {
    const code = Number.parseInt(this.take(/\{([\da-f]+)\}/iy)?.[1] ?? this.take(digits)?.[0] ?? '', 16)
    const isValid = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)
    return isValid ? code : this.reject('has an escape that is no hexadecimal code point')
  }

  private property(): CharacterSet {
    if (!this.flags.has('u')) this.reject('has a Unicode class, but `u` is off')
    const name = this.take(/\{([^}]*)\}/y)?.[1] ?? String.fromCodePoint(this.codePoint())
    return propertySet(name) ?? this.reject(`names the Unicode property \`${name}\`, which is not known`)
  }

  /** A class, after its `[`. */
  protected characterClass(): CharacterSet {
    const isNegated = this.eat('^')
    const leading: CharacterSet[] = []
    while (this.eat('-')) leading.push(single(0x2d))
    if (leading.length === 0 && this.eat(']')) leading.push(single(0x5d))
    let set = this.classItems(leading)
    for (let operator = this.take(/&&|--|~~/y); operator; operator = this.take(/&&|--|~~/y)) {
      if (++this.operations > MAX_DEPTH) this.reject('has too many operations on classes')
      set = this.checked(combine(operator[0], set, this.classItems([])))
    }
    this.offset++
    return this.checked(isNegated ? this.negated(set) : set)
  }

  private checked(set: CharacterSet): CharacterSet {
    const {length} = set.source
    return length < 1000 || (length < MAX_SET_LENGTH && isValidSource(set.source)) ? set : this.reject('is too large')
  }

  private classItems(sets: CharacterSet[]): CharacterSet {
    for (let next = this.peek(); next !== ']'; next = this.peek()) {
      if (next === '') this.reject('has a `[` that is not closed', ['write `\\[` for a bracket'])
      if ('&-~'.includes(next) && this.source[this.offset + 1] === next) break
      sets.push(this.eat('[') ? (this.posixClass() ?? this.nested(() => this.characterClass())) : this.classRange())
    }
    return union(sets)
  }

  private posixClass(): CharacterSet | undefined {
    const start = this.offset
    const [, caret, name = ''] = this.take(/:(\^?)([a-z]+):\]/y) ?? []
    const set = posixSet(name)
    if (!set) this.offset = start
    return set && caret ? complement(set) : set
  }

  private classRange(): CharacterSet {
    const first = this.characterOrSet()
    if (this.peek() !== '-' || !this.take(/-(?![-\]])/y)) return typeof first === 'number' ? single(first) : first
    const last = this.characterOrSet()
    if (typeof first !== 'number' || typeof last !== 'number') this.reject('has a range whose end is no character')
    return first <= last ? range(first, last) : this.reject('has a range that runs backwards')
  }
}
