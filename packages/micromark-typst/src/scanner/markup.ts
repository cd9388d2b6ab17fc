import {announce, type Chain, extendChain} from './announcement.js'
import {Char, isNewline, unitAt} from './characters.js'
import {embeddedCode} from './code.js'
import {Kind} from './kind.js'
import {recordToken} from './literals.js'
import {readMarkupToken} from './markup-tokens.js'
import {equation} from './math.js'
import {escapeHint, missing, problem, tooDeep, unclosed} from './problems.js'
import type {Scanner} from './scanner.js'
import {recordTrivia, skipTrivia} from './trivia.js'

/** How far markup reaches across lines. From zero up, it is the column that further lines must lie beyond. */
enum Reach {
  Everything = -1,
  Line = -2,
  Paragraph = -3
}

export function document(scanner: Scanner): void {
  markup(scanner, Reach.Everything, Kind.End, true)
}

/** `[ … ]`, at its bracket. Returns whether it is closed. */
export function contentBlock(scanner: Scanner): boolean {
  const first = scanner.count
  scanner.leaf(Kind.LeftBracket, scanner.position + 1)
  if (scanner.readContent) scanner.readContent(scanner)
  else markup(scanner, Reach.Everything, Kind.RightBracket, true)
  const closed = unitAt(scanner.text, scanner.position) === Char.RightBracket
  if (closed) scanner.leaf(Kind.RightBracket, scanner.position + 1)
  else scanner.blame(first, unclosed('[', ']'))
  scanner.wrap(Kind.ContentBlock, first)
  return closed
}

/**
 * Markup up to `closer`, a bracket that it did not open, or the end of its reach. Only between delimiters does it take
 * the trivia at its end.
 */
function markup(scanner: Scanner, reach: number, closer: Kind, startsLine: boolean): void {
  if (!scanner.descend()) return
  const {text} = scanner
  const delimited = reach === Reach.Everything || reach === Reach.Paragraph
  let atStart = startsLine
  let brackets = 0
  let chain: Chain | undefined

  for (;;) {
    const start = skipTrivia(scanner, scanner.position, true)
    if (scanner.lineEndings > 0) {
      if (isBeyond(scanner, reach, start)) break
      atStart = true
    }
    const kind = start < text.length ? readMarkupToken(scanner, start) : Kind.End
    const closes = kind === Kind.RightBracket ? brackets === 0 && closer !== Kind.End : kind === closer
    const ends = closes || kind === Kind.End
    if (start > scanner.position && (delimited || !ends)) recordTrivia(scanner, start, Kind.Parbreak)
    if (ends) break

    const first = scanner.count
    if (chain && announce(scanner, chain, kind)) {
      chain = undefined
    } else {
      // Brackets nest within a content block, which needs them all closed. Elsewhere they are just text.
      if (kind === Kind.LeftBracket && ++brackets > scanner.maxDepth && closer !== Kind.End && delimited) {
        scanner.abandon(tooDeep(scanner.maxDepth))
        break
      }
      if (kind === Kind.RightBracket && brackets === 0) strayBracket(scanner)
      else element(scanner, kind, atStart)
      if (kind === Kind.RightBracket && brackets > 0) brackets--
      if (chain || kind === Kind.Hash) chain = extendChain(scanner, chain, kind, first)
    }
    atStart = false
  }
  scanner.depth--
}

function element(scanner: Scanner, kind: Kind, atStart: boolean): void {
  switch (kind) {
    case Kind.Text:
    case Kind.LeftBracket:
    case Kind.RightBracket:
    case Kind.Colon:
      scanner.leaf(Kind.Text, scanner.end)
      break
    case Kind.Hash:
      embeddedCode(scanner)
      break
    case Kind.Dollar:
      equation(scanner)
      break
    case Kind.StrongMarker:
      attention(scanner, kind, Kind.Strong, '*')
      break
    case Kind.EmphasisMarker:
      attention(scanner, kind, Kind.Emphasis, '_')
      break
    case Kind.ReferenceMarker:
      reference(scanner, scanner.end)
      break
    case Kind.HeadingMarker:
    case Kind.ListMarker:
    case Kind.EnumMarker:
    case Kind.TermMarker:
      if (atStart) markedBlock(scanner, kind)
      else scanner.leaf(Kind.Text, scanner.end)
      break
    default:
      recordToken(scanner, kind)
  }
}

function attention(scanner: Scanner, marker: Kind, kind: Kind, character: string): void {
  const first = scanner.count
  scanner.leaf(marker, scanner.end)
  markup(scanner, Reach.Paragraph, marker, false)
  if (scanner.text.startsWith(character, scanner.position)) {
    scanner.leaf(marker, scanner.position + 1)
    scanner.wrap(kind, first)
  } else {
    scanner.blame(first, unclosed(character, character, escapeHint(character)))
  }
}

export function reference(scanner: Scanner, markerEnd: number): void {
  const first = scanner.count
  scanner.leaf(Kind.ReferenceMarker, markerEnd)
  if (unitAt(scanner.text, scanner.position) === Char.LeftBracket) contentBlock(scanner)
  scanner.wrap(Kind.Reference, first)
}

function markedBlock(scanner: Scanner, marker: Kind): void {
  const first = scanner.count
  const column = columnOf(scanner.text, scanner.position)
  scanner.leaf(marker, scanner.end)
  if (marker === Kind.HeadingMarker) {
    markup(scanner, Reach.Line, Kind.Label, false)
    scanner.wrap(Kind.Heading, first)
  } else if (marker === Kind.TermMarker) {
    termItem(scanner, column)
    scanner.wrap(Kind.TermItem, first)
  } else {
    markup(scanner, column, Kind.RightBracket, true)
    scanner.wrap(marker === Kind.ListMarker ? Kind.ListItem : Kind.EnumItem, first)
  }
}

function termItem(scanner: Scanner, column: number): void {
  const term = scanner.count
  markup(scanner, Reach.Line, Kind.Colon, false)
  const colon = skipTrivia(scanner, scanner.position, true)
  const reached = scanner.lineEndings === 0 || !isBeyond(scanner, column, colon)
  if (reached && unitAt(scanner.text, colon) === Char.Colon) {
    recordTrivia(scanner, colon, Kind.Parbreak)
    scanner.leaf(Kind.Colon, colon + 1)
  } else {
    scanner.lack(missing('the `:` after the term', escapeHint('/')))
  }
  scanner.wrap(Kind.Term, term)
  const description = scanner.count
  markup(scanner, column, Kind.RightBracket, true)
  scanner.wrap(Kind.Description, description)
}

function strayBracket(scanner: Scanner): void {
  scanner.error(problem('unexpected-syntax', 'this `]` closes nothing', escapeHint(']')), scanner.end)
}

/** Whether the token at `start`, which follows a line ending, is out of reach. */
function isBeyond(scanner: Scanner, reach: number, start: number): boolean {
  if (reach >= 0) return columnOf(scanner.text, start) <= reach
  return reach === Reach.Line || (reach === Reach.Paragraph && scanner.lineEndings > 1)
}

/** Counted in characters. It saturates, so that many items on one endless line cost linear time. */
function columnOf(text: string, offset: number): number {
  let column = 0
  for (let index = offset - 1; index >= 0 && column < 2048; index--) {
    const code = text.charCodeAt(index)
    if (isNewline(code)) break
    if (code < 0xdc00 || code > 0xdfff) column++
  }
  return column
}
