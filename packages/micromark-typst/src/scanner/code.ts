import {pointAt, startsIdentifier} from './characters.js'
import {Kind, startsStatement} from './kind.js'
import {
  at,
  atCloser,
  atTerminator,
  begin,
  close,
  directlyAt,
  expect,
  expected,
  expectName,
  flushTrivia,
  peek,
  reject,
  setNewlines,
  take,
  takeIf
} from './lookahead.js'
import {contentBlock} from './markup.js'
import {equation} from './math.js'
import {escapeHint, missing} from './problems.js'
import {Newlines, type Scanner} from './scanner.js'
import {keywordExpression} from './statements.js'

enum Precedence {
  None,
  Assignment,
  Or,
  And,
  Comparison,
  Sum,
  Product,
  Sign
}

export function codeDocument(scanner: Scanner): void {
  peek(scanner)
  for (statements(scanner); !at(scanner, Kind.End); statements(scanner)) reject(scanner)
  flushTrivia(scanner)
}

/** `#expression`, at its hash. */
export function embeddedCode(scanner: Scanner): void {
  const {inMath, newlines, count: first} = scanner
  scanner.inMath = false
  scanner.newlines = Newlines.Stop
  scanner.leaf(Kind.Hash, scanner.position + 1)
  peek(scanner)
  if (scanner.spaced || at(scanner, Kind.End)) {
    scanner.lack(missing('the code after `#`', escapeHint('#')))
  } else if (!startsAtom(scanner.kind)) {
    reject(scanner, startsExpression(scanner.kind) ? 'put the expression in parentheses' : escapeHint('#'))
  } else {
    const isStatement = startsStatement(scanner.kind)
    expression(scanner, true)
    const closed = (isStatement || !scanner.spaced) && takeIf(scanner, Kind.Semicolon)
    if (isStatement && !closed && !at(scanner, Kind.End) && !at(scanner, Kind.RightBracket)) {
      scanner.lack(missing('a `;` or a line break'))
    }
  }
  scanner.wrap(Kind.Embedded, first)
  scanner.inMath = inMath
  scanner.newlines = newlines
}

/** An `atomic` expression has no operators at its top, and no trivia before a field. */
export function expression(scanner: Scanner, atomic = false, lowest = Precedence.None): void {
  if (!scanner.descend()) return
  // What is missing is missing before the trivia.
  const first = startsExpression(scanner.kind) ? begin(scanner) : scanner.count
  const {kind} = scanner
  if (!atomic && (kind === Kind.Plus || kind === Kind.Minus || kind === Kind.NotKeyword)) {
    take(scanner)
    expression(scanner, false, kind === Kind.NotKeyword ? Precedence.Comparison : Precedence.Sign)
    scanner.wrap(Kind.Unary, first)
  } else {
    primary(scanner, atomic, first)
  }

  for (;;) {
    if (atArguments(scanner)) {
      callArguments(scanner)
      scanner.wrap(Kind.Call, first)
    } else if (at(scanner, Kind.Dot) && (!atomic || atTightField(scanner))) {
      take(scanner)
      expectName(scanner)
      scanner.wrap(Kind.FieldAccess, first)
    } else if (atomic || !binary(scanner, first, lowest)) {
      break
    }
  }
  scanner.depth--
}

export function startsExpression(kind: Kind): boolean {
  const isPrefix = kind === Kind.Plus || kind === Kind.Minus || kind === Kind.NotKeyword
  return isPrefix || kind === Kind.Placeholder || startsAtom(kind)
}

export function atArguments(scanner: Scanner): boolean {
  return directlyAt(scanner, Kind.LeftParenthesis) || directlyAt(scanner, Kind.LeftBracket)
}

export function callArguments(scanner: Scanner): void {
  const first = begin(scanner)
  if (at(scanner, Kind.LeftParenthesis)) parentheses(scanner, false)
  while (directlyAt(scanner, Kind.LeftBracket)) block(scanner)
  scanner.wrap(Kind.Arguments, first)
}

export function group(scanner: Scanner): void {
  const first = begin(scanner)
  parentheses(scanner, true)
  scanner.wrap(Kind.Group, first)
}

/** A code block or a content block. */
export function block(scanner: Scanner): void {
  if (at(scanner, Kind.LeftBracket)) {
    flushTrivia(scanner)
    contentBlock(scanner)
    peek(scanner)
  } else if (at(scanner, Kind.LeftBrace)) {
    const first = begin(scanner)
    const outer = setNewlines(scanner, Newlines.Continue)
    take(scanner)
    statements(scanner)
    close(scanner, first, Kind.RightBrace, '{}')
    setNewlines(scanner, outer)
    scanner.wrap(Kind.CodeBlock, first)
  } else {
    expected(scanner, 'a block in `{}` or `[]`')
  }
}

function startsAtom(kind: Kind): boolean {
  if (kind >= Kind.LetKeyword) return kind <= Kind.ContinueKeyword
  if (kind >= Kind.Identifier && kind <= Kind.String) return kind !== Kind.Placeholder
  const opens = kind === Kind.LeftBrace || kind === Kind.LeftBracket || kind === Kind.LeftParenthesis
  return opens || kind === Kind.Dollar || kind === Kind.Raw || kind === Kind.Label
}

function atTightField(scanner: Scanner): boolean {
  const {text, end} = scanner
  const isPlaceholder = text[end] === '_' && !/^[\p{XID_Continue}-]/u.test(text.slice(end + 1, end + 3))
  return !scanner.spaced && startsIdentifier(pointAt(text, end)) && !isPlaceholder
}

function primary(scanner: Scanner, atomic: boolean, first: number): void {
  const {kind} = scanner
  if (kind === Kind.Identifier || kind === Kind.Placeholder || kind === Kind.LeftParenthesis) {
    if (kind === Kind.LeftParenthesis) group(scanner)
    else take(scanner)
    if (atomic) return
    const assigns = kind !== Kind.Identifier && at(scanner, Kind.Assign)
    if (assigns || at(scanner, Kind.Arrow)) {
      take(scanner)
      expression(scanner)
      scanner.wrap(assigns ? Kind.DestructuringAssignment : Kind.Closure, first)
    }
  } else if (kind === Kind.LeftBrace || kind === Kind.LeftBracket) {
    block(scanner)
  } else if (kind === Kind.Dollar) {
    equation(scanner)
    peek(scanner)
  } else if (!startsAtom(kind)) {
    expected(scanner, 'an expression')
  } else if (kind >= Kind.LetKeyword) {
    keywordExpression(scanner, atomic)
  } else {
    take(scanner)
  }
}

function binary(scanner: Scanner, first: number, lowest: Precedence): boolean {
  const {kind} = scanner
  const precedence = precedenceOf(kind)
  if (precedence === Precedence.None || precedence < lowest) return false
  take(scanner)
  if (kind !== Kind.NotKeyword || expect(scanner, Kind.InKeyword, 'the `in` of `not in`')) {
    expression(scanner, false, precedence === Precedence.Assignment ? precedence : precedence + 1)
  }
  scanner.wrap(Kind.Binary, first)
  return true
}

function precedenceOf(kind: Kind): Precedence {
  if (kind < Kind.Plus || kind > Kind.InKeyword) return Precedence.None
  if (kind <= Kind.Minus) return Precedence.Sum
  if (kind <= Kind.Slash) return Precedence.Product
  if (kind >= Kind.Assign && kind <= Kind.SlashAssign) return Precedence.Assignment
  if (kind === Kind.AndKeyword) return Precedence.And
  return kind === Kind.OrKeyword ? Precedence.Or : Precedence.Comparison
}

function statements(scanner: Scanner): void {
  while (!atCloser(scanner)) {
    if (!startsExpression(scanner.kind)) {
      reject(scanner)
      continue
    }
    flushTrivia(scanner)
    // The line ending before a statement's first token does not end it.
    scanner.lineEndings = 0
    const outer = setNewlines(scanner, Newlines.StopUnlessContinued)
    expression(scanner)
    if (!atCloser(scanner) && !takeIf(scanner, Kind.Semicolon)) {
      const hints = at(scanner, Kind.Label) ? ['a label attaches only in markup: write `[#value <label>]`'] : []
      expected(scanner, 'a `;` or a line break', ...hints)
    }
    setNewlines(scanner, outer)
  }
}

/** One grammar covers arguments, arrays, dictionaries, parameters and patterns, so nothing is read twice. */
function parentheses(scanner: Scanner, isGroup: boolean): void {
  const opening = begin(scanner)
  const outer = setNewlines(scanner, Newlines.Continue)
  take(scanner)
  if (isGroup) takeIf(scanner, Kind.Colon)
  while (!atTerminator(scanner)) {
    if (at(scanner, Kind.Dots) || startsExpression(scanner.kind)) {
      item(scanner)
      if (!atTerminator(scanner)) expect(scanner, Kind.Comma, 'a comma')
    } else {
      reject(scanner)
    }
  }
  close(scanner, opening, Kind.RightParenthesis, '()')
  setNewlines(scanner, outer)
}

function item(scanner: Scanner): void {
  const first = begin(scanner)
  if (takeIf(scanner, Kind.Dots)) {
    if (startsExpression(scanner.kind)) expression(scanner)
    scanner.wrap(Kind.Spread, first)
    return
  }
  expression(scanner)
  if (takeIf(scanner, Kind.Colon)) {
    expression(scanner)
    scanner.wrap(Kind.Pair, first)
  }
}
