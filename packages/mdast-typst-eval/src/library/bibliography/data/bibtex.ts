// The syntax of `.bib` files.
import type {Budget} from '../../../engine/limits.js'
import type {DataFile} from '../../loading/data-file.js'

export interface BibtexEntry {
  /** In lower case, as are the names of the fields. */
  readonly type: string
  readonly key: string
  /** Still in LaTeX, with abbreviations written out. */
  readonly fields: Map<string, string>
}

export const monthNames = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

const syntax = {
  between: /(?:[^@%]+|%.*)/y,
  blank: /\s+|%.*/y,
  start: /@\s*([A-Za-z]+)\s*([{(])/y,
  key: /[^\s,{}]*/y,
  name: /[^\s"#%'(),={}@]+/y,
  inValue: /[^\\{}"]+|\\?./sy
}

class Parser {
  private at = 0
  private readonly abbreviations = new Map(monthNames.map((name) => [name, name]))

  constructor(
    private readonly file: DataFile,
    private readonly budget: Budget
  ) {}

  entries(): Map<string, BibtexEntry> {
    const entries = new Map<string, BibtexEntry>()
    while (this.at < this.file.text.length) {
      if (this.read(syntax.between)) continue
      const start = this.at
      const [, written, opening] = this.read(syntax.start) ?? []
      const type = written?.toLowerCase()
      const closing = opening === '(' ? ')' : '}'
      if (!type) this.between()
      else if (type === 'string') this.fields(closing, this.abbreviations)
      else if (type === 'comment' || type === 'preamble') this.skip(closing)
      else {
        const key = this.key()
        if (entries.has(key)) this.fail(`the key \`${key}\` is used twice`, start)
        entries.set(key, {type, key, fields: this.fields(closing, new Map())})
      }
    }
    return entries
  }

  private fail(problem: string, offset = this.at): never {
    return this.file.fail(`this is not valid BibLaTeX: ${problem}`, offset)
  }

  /** Text between entries is a comment, and may hold an `@`. At the start of a line, though, it meant an entry. */
  private between(): void {
    if (this.at === 0 || this.file.text[this.at - 1] === '\n') this.fail('an entry starts like `@book{key,`')
    this.at++
  }

  private skip(closing: string): void {
    if (closing === '}') this.delimited('}')
  }

  private read(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.file.text)
    if (match) this.at = pattern.lastIndex
    return match
  }

  private skipBlanks(): void {
    while (this.read(syntax.blank));
  }

  private eat(character: string): boolean {
    this.skipBlanks()
    const found = this.file.text[this.at] === character
    if (found) this.at++
    return found
  }

  private key(): string {
    this.skipBlanks()
    const key = this.read(syntax.key)?.[0] || this.fail('this entry has no key')
    return this.eat(',') || this.file.text[this.at] === '}' ? key : this.fail('a comma must follow the key')
  }

  private fields(closing: string, fields: Map<string, string>): Map<string, string> {
    while (!this.eat(closing)) {
      const name = this.read(syntax.name)?.[0] ?? this.fail(`a field or \`${closing}\` must come here`)
      if (!this.eat('=')) this.fail(`\`=\` must follow \`${name}\``)
      let value = this.piece()
      while (this.eat('#')) {
        value += this.piece()
        this.budget.checkText(value.length)
      }
      this.budget.spend(value.length)
      fields.set(name.toLowerCase(), value)
      if (!this.eat(',') && this.file.text[this.at] !== closing) this.fail(`a comma or \`${closing}\` must come here`)
    }
    return fields
  }

  private piece(): string {
    if (this.eat('{')) return this.delimited('}')
    if (this.eat('"')) return this.delimited('"')
    const start = this.at
    const name = this.read(syntax.name)?.[0] ?? this.fail('a value must come here')
    if (/^\d/.test(name)) return name
    const known = this.abbreviations.get(name.toLowerCase())
    return known ?? this.file.fail(`no \`@string\` defines \`${name}\``, start, [`for text, write \`{${name}}\``])
  }

  private delimited(closing: string): string {
    const start = this.at
    for (let depth = 0; depth >= 0; ) {
      const token = this.read(syntax.inValue)?.[0]
      if (token === undefined) break
      if (token === closing && depth === 0) return this.file.text.slice(start, this.at - 1)
      depth += token === '{' ? 1 : token === '}' ? -1 : 0
    }
    return this.fail('this value is not closed', start - 1)
  }
}

/** The entries by their keys, in their order. */
export function parseBibtex(file: DataFile, budget: Budget): Map<string, BibtexEntry> {
  return new Parser(file, budget).entries()
}
