import type {Code, Effects, State, Token, TokenType} from 'micromark-util-types'
import {indentOf, isBlank} from '../markdown/source.js'
import {isParent, Kind} from '../scanner/kind.js'
import type {Problem} from '../scanner/problems.js'
import type {Scan} from '../scanner/scanner.js'
import {isLineEnding} from './read-ahead.js'
import type {KindTokenType} from './tokens.js'

/** Consumes codes for as long as it lasts, and is sent the next after each. */
export type Script = Generator<void, void, Code>

/** Writes tokens over text that is already known, counting its characters as it goes. */
export class Writer {
  private index: number
  private readonly effects: Effects
  private code: Code = null
  private afterTab: boolean

  constructor(effects: Effects, index = 0, text = '') {
    this.effects = effects
    this.index = index
    this.afterTab = text[index - 1] === '\t'
  }

  /** The state that runs `script` and then goes on to `ok`. */
  run(script: Script, ok: State): State {
    const step = (code: Code): State | undefined => {
      this.code = code
      return script.next(code).done ? ok(code) : step
    }
    return step
  }

  get atEnd(): boolean {
    return this.code === null
  }

  get atLineEnding(): boolean {
    return isLineEnding(this.code)
  }

  get atSpace(): boolean {
    return this.code === 32 || this.code === -2 || this.code === -1
  }

  /** One code. */
  *consume(): Script {
    this.advance()
    yield
  }

  /** A condition that holds before `end`. The virtual spaces that fill out a tab go with it. */
  before(end: number): () => boolean {
    return () => this.index < end || (this.code === -1 && this.afterTab)
  }

  /** The rest of the line, while `continues`. */
  *line(continues: () => boolean): Script {
    while (this.code !== null && this.code >= -2 && continues()) {
      this.advance()
      yield
    }
  }

  /** The inside of a token that spans lines. micromark needs each line ending in a token of its own. */
  *lines(continues: () => boolean): Script {
    while (!this.atEnd && continues()) {
      const type = this.atLineEnding ? 'lineEnding' : 'typstValue'
      this.effects.enter(type)
      yield* this.atLineEnding ? this.consume() : this.line(continues)
      this.effects.exit(type)
    }
  }

  /** Linked chunks, one for each line, which micromark tokenizes later. Later lines lose `indent` columns. */
  *chunks(contentType: 'document' | 'text', continues: () => boolean, indent: number): Script {
    const type = contentType === 'text' ? 'chunkText' : 'chunkDocument'
    let previous: Token | undefined
    while (!this.atEnd && continues()) {
      const token = this.effects.enter(type, {contentType, previous})
      if (previous) previous.next = token
      previous = token
      yield* this.line(continues)
      const more = this.atLineEnding && continues()
      if (more) yield* this.consume()
      this.effects.exit(type)
      if (more) yield* this.indentation(indent)
    }
  }

  /** Up to `columns` of white space. */
  *indentation(columns: number, type: TokenType = 'linePrefix'): Script {
    if (columns === 0 || !this.atSpace) return
    this.effects.enter(type)
    for (let left = columns; left > 0 && this.atSpace; left--) yield* this.consume()
    this.effects.exit(type)
  }

  private advance(): void {
    const {code} = this
    this.index += code === -3 ? 2 : code === -1 && this.afterTab ? 0 : 1
    if (code !== -1) this.afterTab = code === -2
    this.effects.consume(code)
  }
}

/** The records of a scan as micromark's tokens, inside one of type `typst`. `entered` sees each token as it opens. */
export function* replay(scan: Scan, writer: Writer, effects: Effects, entered?: (token: Token) => void): Script {
  let missing: Problem[] | undefined
  const enter = (type: TokenType): Token => {
    const token = effects.enter(type)
    if (missing) token._typstMissingBefore = missing
    missing = undefined
    entered?.(token)
    return token
  }
  const exit = (type: TokenType): void => {
    const token = effects.exit(type)
    if (missing) token._typstMissingAtEnd = missing
    missing = undefined
  }

  const opened = parentsByFirst(scan)
  enter('typst')
  for (let record = 0; record < scan.count; record++) {
    for (const parent of opened.get(record) ?? []) enter(typeOf(scan.kindOf(parent)))
    const kind = scan.kindOf(record)
    const end = scan.endOf(record)
    const problem = scan.problemOf(record)
    if (isParent(kind)) {
      exit(typeOf(kind))
    } else if (problem && scan.startOf(record) === end) {
      missing = [...(missing ?? []), problem]
    } else {
      const value = scan.text.slice(scan.startOf(record), end)
      const token = enter(typeOf(kind))
      if (problem) token._typstProblem = problem
      if (kind === Kind.MarkdownContent) yield* markdown(writer, scan.text, value, end)
      else yield* /[\r\n]/.test(value) ? writer.lines(writer.before(end)) : writer.line(writer.before(end))
      exit(typeOf(kind))
    }
  }
  exit('typst')
}

function typeOf(kind: Kind): KindTokenType {
  return `typst${Kind[kind] as keyof typeof Kind}`
}

/** The parents that open at each record, outermost first. */
function parentsByFirst(scan: Scan): Map<number, number[]> {
  const opened = new Map<number, number[]>()
  for (let record = scan.count - 1; record >= 0; record--) {
    const first = scan.firstOf(record)
    if (first === record) continue
    const parents = opened.get(first)
    if (parents) parents.push(record)
    else opened.set(first, [record])
  }
  return opened
}

/** Whether text on one line is a block, as in `[- item]`. A lone `[-]` or `[1.]` is not. */
export function startsBlock(line: string): boolean {
  return /^(?:[-+*>/]|\d{1,9}[.)]|#{1,6})[ \t]+\S/.test(line)
}

function markdown(writer: Writer, text: string, value: string, end: number): Script {
  const [first, ...rest] = value.split(/\r\n?|\n/)
  const start = end - value.length
  let lineStart = start
  while (text[lineStart - 1] === ' ' || text[lineStart - 1] === '\t') lineStart--
  const ownLine = text[lineStart - 1] !== '['
  if (rest.length === 0 && !ownLine && !startsBlock(first)) return writer.chunks('text', writer.before(end), 0)
  let indent = ownLine ? indentOf(text.slice(lineStart, start)) : startsBlock(first) ? 0 : Number.POSITIVE_INFINITY
  for (const line of rest) if (!isBlank(line)) indent = Math.min(indent, indentOf(line))
  return writer.chunks('document', writer.before(end), indent)
}
