// Parses regular expressions in Oniguruma's syntax, which TextMate and Sublime Text grammars use.
import {fail} from '../../../engine/error.js'
import {type CharacterSet, complement, inBothCases, intersection, namedSet, range, union} from './character-set.js'

export type Anchor = '^' | '$' | 'A' | 'z' | 'Z' | 'b' | 'B' | 'G'

export type RegexNode =
  | {readonly kind: 'text'; readonly text: string}
  | {readonly kind: 'set'; readonly set: CharacterSet}
  | {readonly kind: 'sequence' | 'choice'; readonly items: readonly RegexNode[]}
  | {readonly kind: 'anchor'; readonly anchor: Anchor}
  | {readonly kind: 'group'; readonly body: RegexNode; readonly index: number}
  | {readonly kind: 'atomic'; readonly body: RegexNode}
  | {readonly kind: 'ahead' | 'behind'; readonly body: RegexNode; readonly negated: boolean}
  | {readonly kind: 'reference' | 'call'; readonly group: string}
  | Repeat

export interface Repeat {
  readonly kind: 'repeat'
  readonly body: RegexNode
  readonly min: number
  readonly max: number
  readonly lazy: boolean
}

export interface ParsedRegex {
  /** The body of each group. That of group 0 is the whole expression. */
  readonly groups: readonly RegexNode[]
  readonly names: ReadonlyMap<string, number>
}

const MAXIMUM_DEPTH = 100
const anyCharacter = range(0, 0x10ffff)
const notNewline = complement(range(10, 10))
const empty: RegexNode = {kind: 'sequence', items: []}
const shorthands = new Map(Object.entries({d: 'digit', w: 'word', s: 'space', h: 'xdigit'}))
const controls = new Map(Object.entries({t: 9, n: 10, v: 11, f: 12, r: 13, a: 7, e: 27, b: 8}))

const syntax = {
  plain: /[^\\[()|.^$*+?{#\s]+/y,
  ignored: /(?:\s+|#.*)+/y,
  bounds: /\{(?:(\d+)(,(\d*))?|,(\d+))\}/y,
  groupStart: /\?(?:(<?)([=!])|([:>~])|P?<([\w-]+)>|'([\w-]+)'|#(?:\\.|[^)\\])*\)|([imsxadu]*)(?:-([imsx]*))?([:)]))/y,
  posix: /\[:(\^?)(\w+):\]/y,
  property: /[pP](?:\{(\^?)([\w =]+)\}|([A-Z]))/y,
  hexadecimal: /[xu]\{([\da-fA-F]{1,8})\}|x([\da-fA-F]{1,2})|u([\da-fA-F]{4})/y,
  octal: /[0-7]{1,3}/y,
  reference: /([1-9]\d?)|([kg])[<']([\w-]+?)(?:[+-]\d+)?[>']/y
}

class Parser {
  readonly groups: RegexNode[] = [empty]
  readonly names = new Map<string, number>()
  private at = 0
  private depth = 0
  private flags = ''

  constructor(private readonly source: string) {}

  parse(): ParsedRegex {
    this.groups[0] = this.choice()
    if (this.at < this.source.length) this.fail('a `)` closes nothing')
    return this
  }

  private fail(problem: string): never {
    return fail(`${problem} in the pattern \`${this.source.slice(0, 80)}\``, {ruleId: 'invalid-data'})
  }

  private read(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.source)
    if (match) this.at = pattern.lastIndex
    return match
  }

  private eat(character: string): boolean {
    const found = this.source[this.at] === character
    if (found) this.at++
    return found
  }

  private nextCode(): number {
    const code = this.source.codePointAt(this.at) ?? this.fail('something is left open')
    this.at += code > 0xffff ? 2 : 1
    return code
  }

  private choice(): RegexNode {
    if (++this.depth > MAXIMUM_DEPTH) this.fail('groups are nested too deeply')
    const items = [this.sequence()]
    while (this.eat('|')) items.push(this.sequence())
    this.depth--
    return items.length === 1 ? items[0] : {kind: 'choice', items}
  }

  private sequence(): RegexNode {
    const items: RegexNode[] = []
    for (;;) {
      if (this.flags.includes('x')) this.read(syntax.ignored)
      const character = this.source[this.at]
      if (character === undefined || character === '|' || character === ')') break
      if (items.length === 0 || !this.quantify(items)) this.atom(items)
    }
    return items.length === 1 ? items[0] : {kind: 'sequence', items}
  }

  /** Apply a quantifier, if one comes next, to the last item. */
  private quantify(items: RegexNode[]): boolean {
    const sign = this.source[this.at]
    const bounds = sign === '{' ? this.read(syntax.bounds) : null
    if (!bounds && sign !== '*' && sign !== '+' && sign !== '?') return false
    let [min, max] = [sign === '+' ? 1 : 0, sign === '?' ? 1 : Number.POSITIVE_INFINITY]
    if (!bounds) this.at++
    else [min, max] = [Number(bounds[1] ?? 0), Number(bounds[4] ?? (bounds[2] ? bounds[3] || max : bounds[1]))]
    let body = items.pop() ?? empty
    if (body.kind === 'text' && body.text.length > 0) {
      const characters = [...body.text]
      const code = characters.pop()?.codePointAt(0) ?? 0
      if (characters.length > 0) items.push({kind: 'text', text: characters.join('')})
      body = {kind: 'set', set: range(code, code)}
    }
    // After `{n}`, a question mark makes all of it optional; after any braces, a plus repeats all of it.
    const lazy = !(bounds && min === max) && this.eat('?')
    const repeat: Repeat = {kind: 'repeat', body, min: Math.min(min, max), max: Math.max(min, max), lazy}
    items.push(!lazy && !bounds && this.eat('+') ? {kind: 'atomic', body: repeat} : repeat)
    return true
  }

  private atom(items: RegexNode[]): void {
    const plain = this.read(syntax.plain)?.[0]
    const character = plain ?? String.fromCodePoint(this.nextCode())
    if (character === '(') items.push(this.group())
    else if (character === '[') items.push({kind: 'set', set: this.characterClass()})
    else if (character === '.') items.push({kind: 'set', set: /[ms]/.test(this.flags) ? anyCharacter : notNewline})
    else if (character === '^' || character === '$') items.push({kind: 'anchor', anchor: character})
    else {
      const escaped = character === '\\' ? this.escape() : character
      if (typeof escaped === 'string') this.literal(escaped, items)
      else items.push(escaped)
    }
  }

  private literal(text: string, items: RegexNode[]): void {
    if (!this.flags.includes('i')) items.push({kind: 'text', text})
    else for (const character of text) items.push({kind: 'set', set: caseless(character.codePointAt(0) ?? 0)})
  }

  private group(): RegexNode {
    const outerFlags = this.flags
    const start = this.read(syntax.groupStart)
    if (!start && this.source[this.at] === '?') this.fail('this kind of group is not supported')
    const [whole, behind, look, plain, angled, quoted, on = '', off = '', flagsEnd] = start ?? []
    if (whole?.[1] === '#') return empty
    if (flagsEnd) this.flags = [...new Set(this.flags + on)].filter((flag) => !off.includes(flag)).join('')
    if (flagsEnd === ')') return empty
    const name = angled ?? quoted
    const index = !start || name ? this.groups.push(empty) - 1 : 0
    if (name) this.names.set(name, index)
    const body = this.choice()
    if (!this.eat(')')) this.fail('a `(` is not closed')
    this.flags = outerFlags
    if (index > 0) {
      this.groups[index] = body
      return {kind: 'group', body, index}
    }
    if (look) return {kind: behind ? 'behind' : 'ahead', body, negated: look === '!'}
    if (plain === '~') return absence(body)
    // A quantifier must not take apart what stood in a group.
    return plain === '>' ? {kind: 'atomic', body} : body.kind === 'text' ? {kind: 'sequence', items: [body]} : body
  }

  private escape(): RegexNode | string {
    const letter = this.source[this.at]
    const anchor = (['A', 'z', 'Z', 'b', 'B', 'G'] as const).find((it) => it === letter)
    if (anchor && this.eat(anchor)) return {kind: 'anchor', anchor}
    if (this.eat('K')) return empty
    if (this.eat('N')) return {kind: 'set', set: notNewline}
    if (this.eat('O') || this.eat('X')) return {kind: 'set', set: anyCharacter}
    if (this.eat('R')) return {kind: 'set', set: range(10, 13)}
    const reference = this.read(syntax.reference)
    if (reference) return {kind: reference[2] === 'g' ? 'call' : 'reference', group: reference[1] ?? reference[3]}
    const member = this.escapedMember()
    return typeof member === 'number' ? String.fromCodePoint(member) : {kind: 'set', set: member}
  }

  /** What follows a backslash, inside a class or outside. */
  private escapedMember(): CharacterSet | number {
    const letter = this.source[this.at] ?? ''
    if (!/\w/.test(letter)) return this.nextCode()
    const property = this.read(syntax.property)
    const name = property ? (property[2] ?? property[3]) : shorthands.get(letter.toLowerCase())
    if (name) {
      if (!property) this.at++
      return this.named(name, letter < 'a' !== (property?.[1] === '^'))
    }
    const digits = this.read(syntax.hexadecimal)
    if (digits) return Math.min(0x10ffff, Number.parseInt(digits[1] ?? digits[2] ?? digits[3], 16))
    const octal = this.read(syntax.octal)
    if (octal) return Number.parseInt(octal[0], 8)
    const code = this.nextCode()
    return letter === 'c' ? this.nextCode() & 31 : (controls.get(letter) ?? code)
  }

  private named(name: string, negated: boolean): CharacterSet {
    const set = namedSet(name) ?? this.fail(`there is no character class \`${name}\``)
    return negated ? complement(set) : set
  }

  private characterClass(): CharacterSet {
    if (++this.depth > MAXIMUM_DEPTH) this.fail('classes are nested too deeply')
    const negated = this.eat('^')
    let members: CharacterSet[] = []
    let within: CharacterSet | undefined
    while ((members.length === 0 && !within) || !this.eat(']')) {
      if (this.source.startsWith('&&', this.at)) {
        this.at += 2
        within = within ? intersection(within, union(members)) : union(members)
        members = []
      } else members.push(this.classMember())
    }
    this.depth--
    const given = within ? intersection(within, union(members)) : union(members)
    const set = this.flags.includes('i') ? inBothCases(given) : given
    return negated ? complement(set) : set
  }

  private classMember(): CharacterSet {
    if (this.source[this.at] === '[') {
      const posix = this.read(syntax.posix)
      if (posix) return this.named(posix[2], posix[1] === '^')
      this.at++
      return this.characterClass()
    }
    const first = this.eat('\\') ? this.escapedMember() : this.nextCode()
    if (typeof first !== 'number') return first
    if (this.source[this.at] !== '-' || /[[\]]/.test(this.source[this.at + 1])) return range(first, first)
    this.at++
    const last = this.eat('\\') ? this.escapedMember() : this.nextCode()
    return typeof last === 'number' ? range(first, last) : union([range(first, first), range(45, 45), last])
  }
}

/** `(?~x)`: any text in which no `x` starts. */
function absence(body: RegexNode): RegexNode {
  const items: RegexNode[] = [
    {kind: 'ahead', body, negated: true},
    {kind: 'set', set: anyCharacter}
  ]
  return {kind: 'repeat', body: {kind: 'sequence', items}, min: 0, max: Number.POSITIVE_INFINITY, lazy: false}
}

const caselessAscii: CharacterSet[] = []

function caseless(code: number): CharacterSet {
  if (code > 127) return inBothCases(range(code, code))
  caselessAscii[code] ??= inBothCases(range(code, code))
  return caselessAscii[code]
}

export function parseRegex(source: string): ParsedRegex {
  return new Parser(source).parse()
}
