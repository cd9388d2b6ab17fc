// One token of lookahead, for code and math.
import {readCodeToken} from './code-tokens.js'
import {isKeyword, Kind} from './kind.js'
import {recordToken, token} from './literals.js'
import {readMathToken} from './math-tokens.js'
import {missing, problem, unclosed, unexpected} from './problems.js'
import {Newlines, type Scanner} from './scanner.js'
import {recordTrivia, skipTrivia} from './trivia.js'

/** Look at the token after the last record. */
export function peek(scanner: Scanner): void {
  const start = skipTrivia(scanner, scanner.position, false)
  scanner.start = start
  scanner.spaced = start > scanner.position
  if (start >= scanner.text.length) scanner.actualKind = token(scanner, Kind.End, start)
  else scanner.actualKind = scanner.inMath ? readMathToken(scanner, start) : readCodeToken(scanner, start)
  setNewlines(scanner, scanner.newlines)
}

/** Change what line endings do, and return what they did. */
export function setNewlines(scanner: Scanner, newlines: Newlines): Newlines {
  const {actualKind, newlines: previous} = scanner
  const continues =
    scanner.lineEndings === 0 ||
    newlines === Newlines.Continue ||
    (newlines === Newlines.StopUnlessContinued && (actualKind === Kind.Dot || actualKind === Kind.ElseKeyword))
  scanner.newlines = newlines
  scanner.kind = continues ? actualKind : Kind.End
  return previous
}

export function flushTrivia(scanner: Scanner): void {
  if (scanner.position < scanner.start) {
    recordTrivia(scanner, scanner.start, scanner.inMath ? Kind.Space : Kind.Whitespace)
  }
}

/** The first record of a node that starts at the next token. */
export function begin(scanner: Scanner): number {
  if (scanner.kind !== Kind.End) flushTrivia(scanner)
  return scanner.count
}

/** Record the next token, as `kind` if given. */
export function take(scanner: Scanner, kind = scanner.kind): void {
  flushTrivia(scanner)
  recordToken(scanner, kind)
  peek(scanner)
}

export function at(scanner: Scanner, kind: Kind): boolean {
  return scanner.kind === kind
}

export function directlyAt(scanner: Scanner, kind: Kind): boolean {
  return scanner.kind === kind && !scanner.spaced
}

export function takeIf(scanner: Scanner, kind: Kind): boolean {
  if (scanner.kind !== kind) return false
  take(scanner)
  return true
}

/** Report that `what` is absent. A malformed token in its place is the better explanation. */
export function expected(scanner: Scanner, what: string, ...hints: string[]): void {
  if (scanner.kind === Kind.Error) take(scanner)
  else scanner.lack(missing(what, ...hints))
}

export function expect(scanner: Scanner, kind: Kind, what: string): boolean {
  if (takeIf(scanner, kind)) return true
  expected(scanner, what)
  return false
}

export function expectName(scanner: Scanner): void {
  if (!isKeyword(scanner.kind)) {
    expect(scanner, Kind.Identifier, 'a name')
    return
  }
  const word = scanner.text.slice(scanner.start, scanner.end)
  scanner.problem = problem('reserved-word', `\`${word}\` is a keyword, not a name`, `\`${word}_\` would do`)
  take(scanner, Kind.Error)
}

/** Skip the next token as an error. */
export function reject(scanner: Scanner, ...hints: string[]): void {
  if (scanner.kind !== Kind.Error) {
    scanner.problem = unexpected(scanner.text.slice(scanner.start, scanner.end), ...hints)
  }
  take(scanner, Kind.Error)
}

/** Take the closing delimiter, or blame the record that opened. `pair` is both, as in `()`. */
export function close(scanner: Scanner, opening: number, kind: Kind, pair: string): void {
  if (takeIf(scanner, kind)) return
  // Whoever gathers lines sees from this that the text ran out.
  if (scanner.actualKind === Kind.End) flushTrivia(scanner)
  scanner.blame(opening, unclosed(pair[0], pair[1]))
}

export function atTerminator(scanner: Scanner): boolean {
  return atCloser(scanner) || scanner.kind === Kind.Semicolon
}

export function atCloser({kind}: Scanner): boolean {
  return kind === Kind.End || kind === Kind.RightBrace || kind === Kind.RightBracket || kind === Kind.RightParenthesis
}
