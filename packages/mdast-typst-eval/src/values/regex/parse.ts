import {RegexScanner} from './scanner.js'
import {type CharacterSet, setOf, shorthandSet, single} from './sets.js'
import {expandedSize, type RegexNode, type RegexTree, TEXT_START} from './tree.js'

const MAX_SIZE = 250_000
const MAX_STACKED_REPEATS = 8

/** Parse the syntax of Rust's `regex` crate. */
export function parseRegex(source: string): RegexTree {
  return new RegexParser(source).parse()
}

class RegexParser extends RegexScanner {
  private groups = 0
  private readonly names = new Set<string>()
  /** For the sets so far: whether they ignore case. */
  private readonly caseModes = new Set<boolean>()

  parse(): RegexTree {
    if (this.source.length > MAX_SIZE) this.reject('is too large')
    const root = this.choice()
    if (this.eat(')')) this.reject('has a `)` that closes nothing', ['write `\\)` for a parenthesis'])
    if (expandedSize(root) > MAX_SIZE) this.reject('is too large')
    const flags = this.caseModes.size > 1 ? undefined : this.caseModes.has(true) ? 'iu' : 'u'
    return {root, groups: this.groups, flags}
  }

  private choice(): RegexNode {
    const parts = [this.sequence()]
    while (this.eat('|')) parts.push(this.sequence())
    return parts.length === 1 ? parts[0] : {kind: 'choice', parts}
  }

  private sequence(): RegexNode {
    const parts: RegexNode[] = []
    while (!['', '|', ')'].includes(this.peek())) {
      const atom = this.atom()
      if (atom) parts.push(this.repeated(atom))
    }
    return parts.length === 1 ? parts[0] : {kind: 'sequence', parts}
  }

  private repeated(atom: RegexNode): RegexNode {
    let body = atom
    for (let stacked = 0; /[*+?{]/.test(this.peek()); stacked++) {
      if (stacked > MAX_STACKED_REPEATS) this.reject('is nested too deeply')
      const [min, max] = this.bounds()
      const isLazy = this.take(/\?/y) !== null
      body = {kind: 'repeat', min, max, isGreedy: isLazy === this.flags.has('U'), body}
    }
    return body
  }

  private bounds(): [min: number, max: number] {
    if (this.eat('?')) return [0, 1]
    if (this.eat('*')) return [0, Number.POSITIVE_INFINITY]
    if (this.eat('+')) return [1, Number.POSITIVE_INFINITY]
    const [, first, comma, last] =
      this.take(/\{\s*(\d{1,10})\s*(?:(,)\s*(?:(\d{1,10})\s*)?)?\}/y) ??
      this.reject('has a `{` that starts no count such as `{2}` or `{2,5}`', ['write `\\{` for a brace'])
    const [min, max] = [Number(first), comma ? Number(last ?? Number.POSITIVE_INFINITY) : Number(first)]
    return min <= max ? [min, max] : this.reject('has a count that runs backwards')
  }

  /** Nothing for a group that only sets flags. */
  private atom(): RegexNode | undefined {
    const next = this.peek()
    if ('*+?{'.includes(next))
      this.reject(`has a \`${next}\` with nothing to repeat`, [`write \`\\${next}\` for the sign`])
    if (this.eat('(')) return this.nested(() => this.group())
    if (this.eat('[')) return this.set(this.characterClass())
    if (this.eat('.')) return this.set(this.negated(setOf(this.flags.has('s') ? '' : this.lineEnds())))
    const source = this.assertion()
    if (source) return {kind: 'assertion', source}
    const item = this.characterOrSet()
    return this.set(typeof item === 'number' ? single(item) : item)
  }

  private set({source}: CharacterSet): RegexNode {
    const ignoresCase = this.flags.has('i')
    this.caseModes.add(ignoresCase)
    return {kind: 'set', source, ignoresCase}
  }

  private lineEnds(): string {
    return this.flags.has('R') ? '\\r\\n' : '\\n'
  }

  private assertion(): string | undefined {
    const written = this.take(/[$^]|\\(?:b\{[a-z-]+\}|[AzbB<>])/y)?.[0]
    if (!written) return undefined
    if (written.length === 1 && this.flags.has('m')) {
      const edge = `(?${written === '^' ? '<' : ''}![^${this.lineEnds()}])`
      return this.flags.has('R') ? `${edge}(?!(?<=\\r)\\n)` : edge
    }
    if (written === '^' || written === '\\A') return TEXT_START
    return written === '$' || written === '\\z' ? '$' : this.wordBoundary(written.slice(1))
  }

  private wordBoundary(kind: string): string {
    const word = shorthandSet('w', this.flags.has('u')).source
    const [start, end] = [`(?<!${word})(?=${word})`, `(?<=${word})(?!${word})`]
    if (kind === 'b' || kind === 'B') return `(?${kind === 'b' ? '=' : '!'}${start}|${end})`
    if (kind === '<' || kind === 'b{start}') return start
    if (kind === '>' || kind === 'b{end}') return end
    if (kind === 'b{start-half}') return `(?<!${word})`
    return kind === 'b{end-half}' ? `(?!${word})` : this.reject('has a kind of word boundary that is not known')
  }

  private group(): RegexNode | undefined {
    const outer = this.flags
    if (this.take(/\?<?[=!]/y)) this.reject('looks ahead or behind, which cannot be matched in linear time')
    const name = this.take(/\?P?<([\p{Alphabetic}_][\p{Alphabetic}\p{N}_.[\]]*)>/uy)?.[1]
    if (name !== undefined && this.names.has(name)) this.reject(`has two groups named \`${name}\``)
    if (name !== undefined) this.names.add(name)
    const captures = name !== undefined || !this.eat('?')
    if (!captures && this.readFlags() === ')') return undefined
    const index = captures ? this.groups++ : undefined
    const body = this.choice()
    if (!this.eat(')')) this.reject('has a `(` that is not closed', ['write `\\(` for a parenthesis'])
    this.flags = outer
    return index === undefined ? body : {kind: 'group', index, body}
  }

  /** Apply flags such as `i-s`, and give the `:` or `)` after them. */
  private readFlags(): string {
    const [, on, off = '', end] =
      this.take(/(?!\))([imsRUux]*)(?:-([imsRUux]+))?([:)])/y) ??
      this.reject('has a `(?` without valid flags or a name')
    if (new Set(on + off).size < (on + off).length) this.reject('gives a flag twice')
    this.flags = new Set([...this.flags, ...on].filter((flag) => !off.includes(flag)))
    return end
  }
}
