import {
  afterPoint,
  Char,
  continuesIdentifier,
  continuesMathIdentifier,
  isAlphabetic,
  pointAt,
  skipWhile,
  startsIdentifier,
  startsMathIdentifier,
  unitAt
} from './characters.js'
import {embeddedCode} from './code.js'
import {Kind} from './kind.js'
import {at, begin, expected, flushTrivia, peek, reject, take} from './lookahead.js'
import {escapeHint, problem, unclosed} from './problems.js'
import {Newlines, type Scanner} from './scanner.js'
import {isSpaceOrEnd} from './trivia.js'

enum Precedence {
  None,
  Fraction,
  Attachment
}

/** A set of the two attachment operators. */
enum Scripts {
  None = 0,
  Bottom = 1,
  Top = 2,
  Both = 3
}

/** What ends a sequence, beside the end of the equation. */
type Within = 'equation' | 'delimiters' | 'arguments'

export function mathDocument(scanner: Scanner): void {
  scanner.inMath = true
  peek(scanner)
  for (sequence(scanner, 'equation'); !at(scanner, Kind.End); sequence(scanner, 'equation')) reject(scanner)
  flushTrivia(scanner)
}

/** `$ … $`, at its dollar. */
export function equation(scanner: Scanner): void {
  const {inMath, newlines, count: first} = scanner
  scanner.inMath = true
  scanner.newlines = Newlines.Continue
  scanner.leaf(Kind.Dollar, scanner.position + 1)
  peek(scanner)
  sequence(scanner, 'equation')
  flushTrivia(scanner)
  if (at(scanner, Kind.Dollar)) scanner.leaf(Kind.Dollar, scanner.end)
  else scanner.blame(first, unclosed('$', '$', escapeHint('$')))
  scanner.wrap(Kind.Equation, first)
  scanner.inMath = inMath
  scanner.newlines = newlines
}

/** Returns how many expressions it read. */
function sequence(scanner: Scanner, within: Within): number {
  let count = 0
  for (; !endsSequence(scanner, within); count++) {
    if (startsExpression(scanner.kind)) expression(scanner, Precedence.None, Scripts.None)
    else reject(scanner, escapeHint(scanner.text[scanner.start]))
  }
  return count
}

function endsSequence(scanner: Scanner, within: Within): boolean {
  const {kind} = scanner
  if (kind === Kind.End || kind === Kind.Dollar) return true
  if (within === 'delimiters') return kind === Kind.MathClosing
  return within === 'arguments' && (kind === Kind.MathSeparator || atCharacter(scanner, Char.RightParenthesis))
}

function startsExpression(kind: Kind): boolean {
  const isOperator = kind === Kind.Hat || kind === Kind.Underscore || kind === Kind.Slash
  return !isOperator && kind !== Kind.End && kind !== Kind.Dollar && kind !== Kind.Error
}

/** `reserved` are the operators that an attachment further out will take. */
function expression(scanner: Scanner, lowest: Precedence, reserved: Scripts): void {
  if (!scanner.descend()) return
  const first = startsExpression(scanner.kind) ? begin(scanner) : scanner.count
  // `f(x)` is one operand, though `f` is no function.
  if (primary(scanner, first) && !scanner.spaced && at(scanner, Kind.MathOpening)) {
    delimited(scanner)
    scanner.wrap(Kind.Math, first)
  }
  while (!(scriptAt(scanner) & reserved)) {
    if (at(scanner, Kind.Bang) && !scanner.spaced) {
      take(scanner, Kind.MathText)
      scanner.wrap(Kind.Math, first)
    } else if (scriptAt(scanner) || (at(scanner, Kind.MathPrimes) && !scanner.spaced)) {
      attachments(scanner, reserved)
      scanner.wrap(Kind.MathAttach, first)
    } else if (at(scanner, Kind.Slash) && lowest <= Precedence.Fraction) {
      take(scanner)
      expression(scanner, Precedence.Attachment, Scripts.None)
      scanner.wrap(Kind.MathFraction, first)
    } else {
      break
    }
  }
  scanner.depth--
}

function attachments(scanner: Scanner, reserved: Scripts): void {
  if (at(scanner, Kind.MathPrimes)) {
    take(scanner)
    if (scriptAt(scanner) & reserved) return
  }
  for (let open: number = Scripts.Both; scriptAt(scanner) & open; ) {
    open &= ~scriptAt(scanner)
    take(scanner)
    expression(scanner, Precedence.Attachment, open)
  }
}

function scriptAt({kind}: Scanner): Scripts {
  return kind === Kind.Underscore ? Scripts.Bottom : kind === Kind.Hat ? Scripts.Top : Scripts.None
}

/** Returns whether delimiters right after it join it. */
function primary(scanner: Scanner, first: number): boolean {
  const {kind} = scanner
  switch (kind) {
    case Kind.MathIdentifier:
      return nameOrCall(scanner, first)
    case Kind.MathText: {
      const isLetter = skipWhile(scanner.text, scanner.start, isAlphabetic) >= scanner.end
      take(scanner)
      return isLetter
    }
    case Kind.Hash:
      embeddedCode(scanner)
      peek(scanner)
      return false
    case Kind.MathOpening:
      delimited(scanner)
      return false
    case Kind.RootSign:
      take(scanner)
      expression(scanner, Precedence.Attachment, Scripts.None)
      scanner.wrap(Kind.MathRoot, first)
      return false
    case Kind.Bang:
    case Kind.MathSeparator:
      take(scanner, Kind.MathText)
      return false
    default:
      if (startsExpression(kind)) take(scanner)
      else expected(scanner, 'an operand')
      return kind === Kind.MathPrimes || kind === Kind.Escape || kind === Kind.String
  }
}

function nameOrCall(scanner: Scanner, first: number): boolean {
  const {text} = scanner
  scanner.leaf(Kind.MathIdentifier, scanner.end)
  while (unitAt(text, scanner.position) === Char.Dot && startsMathIdentifier(pointAt(text, scanner.position + 1))) {
    scanner.leaf(Kind.Dot, scanner.position + 1)
    scanner.leaf(Kind.Identifier, skipWhile(text, afterPoint(text, scanner.position), continuesMathIdentifier))
    scanner.wrap(Kind.MathFieldAccess, first)
  }
  peek(scanner)
  if (scanner.spaced || !atCharacter(scanner, Char.LeftParenthesis)) return true
  callArguments(scanner)
  scanner.wrap(Kind.MathCall, first)
  return false
}

function delimited(scanner: Scanner): void {
  const first = begin(scanner)
  take(scanner)
  sequence(scanner, 'delimiters')
  const closed = at(scanner, Kind.MathClosing)
  if (closed) take(scanner)
  scanner.wrap(closed ? Kind.MathDelimited : Kind.Math, first)
}

function callArguments(scanner: Scanner): void {
  const first = begin(scanner)
  take(scanner, Kind.LeftParenthesis)
  for (;;) {
    if (!endsSequence(scanner, 'arguments')) argument(scanner)
    if (!at(scanner, Kind.MathSeparator)) break
    take(scanner)
  }
  if (atCharacter(scanner, Char.RightParenthesis)) take(scanner, Kind.RightParenthesis)
  else scanner.blame(first, unclosed('(', ')'))
  scanner.wrap(Kind.MathArguments, first)
}

function argument(scanner: Scanner): void {
  const first = begin(scanner)
  const kind = argumentPrefix(scanner)
  const value = begin(scanner)
  const count = sequence(scanner, 'arguments')
  if (count > 1) scanner.wrap(Kind.Math, value)
  if (count === 0) expected(scanner, "the argument's value")
  if (kind !== undefined) scanner.wrap(kind, first)
}

/** Take `name:` or `..`, and return the kind of argument that it starts. */
function argumentPrefix(scanner: Scanner): Kind | undefined {
  const {text, start} = scanner
  if (text.startsWith('..', start)) {
    if (isSpaceOrEnd(text, start + 2) || '.,;)$'.includes(text[start + 2])) return undefined
    scanner.leaf(Kind.Dots, start + 2)
    peek(scanner)
    return Kind.MathSpread
  }
  if (!startsIdentifier(pointAt(text, start))) return undefined
  const end = skipWhile(text, afterPoint(text, start), continuesIdentifier)
  if (unitAt(text, end) !== Char.Colon || text.startsWith(':=', end) || text.startsWith('::=', end)) return undefined
  if (text.slice(start, end) === '_') scanner.error(problem('invalid-name', '`_` cannot name an argument'), end)
  else scanner.leaf(Kind.Identifier, end)
  scanner.leaf(Kind.Colon, end + 1)
  peek(scanner)
  return Kind.MathNamed
}

function atCharacter(scanner: Scanner, code: number): boolean {
  return unitAt(scanner.text, scanner.start) === code
}
