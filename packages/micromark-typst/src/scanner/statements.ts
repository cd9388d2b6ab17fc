import {atArguments, block, callArguments, expression, group, startsExpression} from './code.js'
import {Kind} from './kind.js'
import {
  at,
  atTerminator,
  begin,
  close,
  directlyAt,
  expect,
  expected,
  expectName,
  reject,
  setNewlines,
  take,
  takeIf
} from './lookahead.js'
import {Newlines, type Scanner} from './scanner.js'

/** An expression that starts with a keyword. */
export function keywordExpression(scanner: Scanner, atomic: boolean): void {
  const first = begin(scanner)
  const keyword = scanner.kind
  take(scanner)
  scanner.wrap(afterKeyword(scanner, keyword, atomic), first)
}

function afterKeyword(scanner: Scanner, keyword: Kind, atomic: boolean): Kind {
  switch (keyword) {
    case Kind.LetKeyword:
      return binding(scanner)
    case Kind.SetKeyword:
      return setRule(scanner)
    case Kind.ShowKeyword:
      if (!at(scanner, Kind.Colon)) expression(scanner)
      if (expect(scanner, Kind.Colon, 'the `:` of the show rule')) expression(scanner)
      return Kind.Show
    case Kind.ContextKeyword:
      expression(scanner, atomic)
      return Kind.Context
    case Kind.IfKeyword:
      return conditional(scanner)
    case Kind.WhileKeyword:
      expression(scanner)
      block(scanner)
      return Kind.While
    case Kind.ForKeyword:
      return forLoop(scanner)
    case Kind.ImportKeyword:
      return moduleImport(scanner)
    case Kind.IncludeKeyword:
      expression(scanner)
      return Kind.Include
    case Kind.ReturnKeyword:
      if (startsExpression(scanner.kind)) expression(scanner)
      return Kind.Return
    default:
      return keyword === Kind.BreakKeyword ? Kind.Break : Kind.Continue
  }
}

function binding(scanner: Scanner): Kind {
  let needsValue = !at(scanner, Kind.Identifier)
  pattern(scanner)
  if (!needsValue && directlyAt(scanner, Kind.LeftParenthesis)) {
    group(scanner)
    needsValue = true
  }
  if (needsValue ? expect(scanner, Kind.Assign, 'an `=`') : takeIf(scanner, Kind.Assign)) expression(scanner)
  return Kind.Let
}

function pattern(scanner: Scanner): void {
  if (at(scanner, Kind.LeftParenthesis)) group(scanner)
  else if (!takeIf(scanner, Kind.Placeholder)) expectName(scanner)
}

function setRule(scanner: Scanner): Kind {
  const target = begin(scanner)
  expectName(scanner)
  while (takeIf(scanner, Kind.Dot)) {
    expectName(scanner)
    scanner.wrap(Kind.FieldAccess, target)
  }
  if (atArguments(scanner)) {
    callArguments(scanner)
  } else {
    const hints = at(scanner, Kind.LeftParenthesis) ? ['put nothing between the name and the `(`'] : []
    expected(scanner, 'the argument list', ...hints)
  }
  if (takeIf(scanner, Kind.IfKeyword)) expression(scanner)
  return Kind.Set
}

/** A loop, so that a long run of `else if` does not count as nesting. */
function conditional(scanner: Scanner): Kind {
  const branches: number[] = []
  for (;;) {
    expression(scanner)
    block(scanner)
    if (!takeIf(scanner, Kind.ElseKeyword)) break
    if (!at(scanner, Kind.IfKeyword)) {
      block(scanner)
      break
    }
    branches.push(begin(scanner))
    take(scanner)
  }
  for (const first of branches.reverse()) scanner.wrap(Kind.If, first)
  return Kind.If
}

function forLoop(scanner: Scanner): Kind {
  pattern(scanner)
  if (at(scanner, Kind.Comma)) {
    reject(scanner, 'to bind several names, put them in parentheses')
    takeIf(scanner, Kind.Identifier)
  }
  expect(scanner, Kind.InKeyword, 'the `in` of the loop')
  expression(scanner)
  block(scanner)
  return Kind.For
}

function moduleImport(scanner: Scanner): Kind {
  expression(scanner)
  if (takeIf(scanner, Kind.AsKeyword)) expectName(scanner)
  if (!takeIf(scanner, Kind.Colon) || takeIf(scanner, Kind.Star)) return Kind.Import
  if (at(scanner, Kind.LeftParenthesis)) {
    const opening = begin(scanner)
    const outer = setNewlines(scanner, Newlines.Continue)
    take(scanner)
    importItems(scanner)
    close(scanner, opening, Kind.RightParenthesis, '()')
    setNewlines(scanner, outer)
  } else {
    importItems(scanner)
  }
  return Kind.Import
}

function importItems(scanner: Scanner): void {
  while (!atTerminator(scanner)) {
    const first = begin(scanner)
    if (!takeIf(scanner, Kind.Identifier)) reject(scanner)
    while (takeIf(scanner, Kind.Dot)) expectName(scanner)
    if (takeIf(scanner, Kind.AsKeyword)) expectName(scanner)
    scanner.wrap(Kind.ImportItem, first)
    if (!atTerminator(scanner)) expect(scanner, Kind.Comma, 'a comma')
  }
}
