// Reads one piece of Typst in the middle of Markdown.
import {isAnnouncing} from '../scanner/announcement.js'
import {
  Char,
  continuesIdentifier,
  isAlphanumeric,
  isWhitespace,
  pointAt,
  pointBefore,
  skipRun,
  unitAt
} from '../scanner/characters.js'
import {embeddedCode} from '../scanner/code.js'
import {Kind, startsStatement} from '../scanner/kind.js'
import {readLabel, readRaw} from '../scanner/literals.js'
import {contentBlock, reference} from '../scanner/markup.js'
import {referenceEnd} from '../scanner/markup-tokens.js'
import {equation} from '../scanner/math.js'
import {problem} from '../scanner/problems.js'
import {type Scan, Scanner, type ScanOptions} from '../scanner/scanner.js'
import {lineEnd, recordTrivia, skipTrivia} from '../scanner/trivia.js'
import type {Source} from './source.js'

export type InlineConstruct = 'code' | 'math' | 'raw' | 'label' | 'reference'

/** Each level of Markdown in Typst in Markdown costs micromark one more pass. */
const CONTENT_DEPTH = 32
/** How far a construct is followed once the source's patience has run out. */
const SHORT_REACH = 96

const readers: Record<InlineConstruct, (scanner: Scanner) => void> = {code, math, raw, label, reference: atReference}

/** Read the construct at `start`. Nothing if its delimiters rule it out; otherwise it may still hold errors. */
export function readEmbedded(
  construct: InlineConstruct,
  source: Source,
  start: number,
  options: ScanOptions,
  outer?: {depth: number; contentDepth: number}
): Scanner | undefined {
  const scanner = new Scanner(
    source.patience > 0 ? source.text : source.text.slice(0, start + SHORT_REACH),
    options,
    16
  )
  scanner.position = start
  scanner.depth = outer?.depth ?? 0
  scanner.readContent = () => markdownContent(scanner, source, options, outer?.contentDepth ?? 0)
  readers[construct](scanner)
  source.patience -= Math.max(scanner.position, scanner.end, scanner.reached) - start
  return scanner.count > 0 ? scanner : undefined
}

export function hasErrors(scan: Scan): boolean {
  for (let record = 0; record < scan.count; record++) if (scan.kindOf(record) === Kind.Error) return true
  return false
}

/** The end of the code span at `start`, or of its backticks if nothing closes it before `limit`. */
export function codeSpanEnd(source: Source, start: number, limit: number): number {
  const {text} = source
  const open = skipRun(text, start, Char.Backtick)
  const reach = Math.min(limit, source.patience > 0 ? limit : open + SHORT_REACH)
  for (let index = open; index < reach; index++) {
    if (text.charCodeAt(index) !== Char.Backtick) continue
    const after = skipRun(text, index, Char.Backtick)
    if (after - index === open - start) return after
    index = after
  }
  source.patience -= reach - open
  return open
}

function code(scanner: Scanner): void {
  const {text} = scanner
  const next = pointAt(text, scanner.position + 1)
  if (next === 0 || next === Char.Hash || isWhitespace(next)) return
  embeddedCode(scanner)
  if (isAnnouncing(scanner)) announcement(scanner)
  if (!startsStatement(scanner.kindOf(1))) return
  // A comment after a statement is Typst's, not text.
  const comment = /[ \t]*\/\//y
  comment.lastIndex = scanner.position
  if (comment.test(text)) recordTrivia(scanner, lineEnd(text, scanner.position), Kind.Space)
}

function announcement(scanner: Scanner): void {
  const {text, count, position} = scanner
  const callees = [0]
  for (;;) {
    scanner.leaf(Kind.Text, scanner.position + 1)
    separator(scanner)
    if (unitAt(text, scanner.position) !== Char.Hash) break
    callees.push(scanner.count)
    embeddedCode(scanner)
    if (!isAnnouncing(scanner)) {
      callees.length = 0
      break
    }
  }
  if (callees.length > 0 && announcedBody(scanner))
    for (const first of callees.reverse()) scanner.wrap(Kind.Announced, first)
  else if (!scanner.abandoned) scanner.rewind(count, position)
}

function separator(scanner: Scanner): void {
  recordTrivia(scanner, skipTrivia(scanner, scanner.position, true), Kind.Parbreak)
  if (unitAt(scanner.text, scanner.position) !== Char.Less) return
  label(scanner)
  recordTrivia(scanner, skipTrivia(scanner, scanner.position, true), Kind.Parbreak)
}

function announcedBody(scanner: Scanner): boolean {
  const {text, count} = scanner
  const opening = unitAt(text, scanner.position)
  if (opening === Char.Dollar) math(scanner)
  // With a destination or a second label after it, the bracket is a link's.
  if (opening === Char.LeftBracket) return contentBlock(scanner) && !/[([]/.test(text.charAt(scanner.position))
  return scanner.count > count
}

/** Dollars are math when they hug their content or both stand off from it, and no word runs on after them. */
function math(scanner: Scanner): void {
  const {text, count, position: start} = scanner
  if (unitAt(text, start + 1) === Char.Dollar || text[start - 1] === '$') return
  equation(scanner)
  const end = scanner.position
  const closed = scanner.kindOf(count) === Kind.Dollar && end - start > 2
  const isBlock = isWhitespace(pointAt(text, start + 1))
  const after = pointAt(text, end)
  // `$n$th` is math, where `$A/$B` and `$1-$2` are not.
  const runsOn = after < 128 && isAlphanumeric(after) && !/^(?:th|s)\b/.test(text.slice(end, end + 3))
  const fits = isBlock === isWhitespace(pointBefore(text, end - 1)) && !runsOn && after !== Char.Dollar
  if (!scanner.abandoned && !(closed && fits && /\S/.test(text.slice(start + 1, end - 1)))) scanner.rewind(count, start)
}

function raw(scanner: Scanner): void {
  const {text, position} = scanner
  const opening = /(`{3,})[a-zA-Z_][\w-]* [^\r\n]/y
  opening.lastIndex = position
  if (text[position - 1] === '`' || !opening.test(text) || readRaw(scanner, position) !== Kind.Raw) return
  const source = text.slice(position, scanner.end)
  if (!/[\r\n]/.test(source) && text[scanner.end] !== '`') scanner.leaf(Kind.Raw, scanner.end)
}

function label(scanner: Scanner): void {
  const {text, position} = scanner
  if (continuesIdentifier(pointAt(text, position + 1)) && readLabel(scanner, position) === Kind.Label) {
    scanner.leaf(Kind.Label, scanner.end)
  }
}

/** Not in an address (`a@b.c`), nor the scope of a package (`@a/b`). */
function atReference(scanner: Scanner): void {
  const {text, position} = scanner
  const before = pointBefore(text, position)
  if (!continuesIdentifier(pointAt(text, position + 1)) || (before < 128 && isAlphanumeric(before))) return
  const end = referenceEnd(text, position + 1)
  if (unitAt(text, end) === Char.Slash && isAlphanumeric(pointAt(text, end + 1))) return
  reference(scanner, end)
  if (!hasErrors(scanner) || scanner.abandoned) return
  scanner.rewind(0, position)
  scanner.leaf(Kind.ReferenceMarker, end)
  scanner.wrap(Kind.Reference, 0)
}

/** The inside of a content block. Its Markdown is one leaf, between the white space at its ends. */
function markdownContent(scanner: Scanner, source: Source, options: ScanOptions, contentDepth: number): void {
  const {text} = scanner
  const end = contentDepth < CONTENT_DEPTH ? contentEnd(scanner, source, options, contentDepth + 1) : undefined
  if (end === undefined) {
    scanner.abandon(problem('nesting-limit', `content blocks in Markdown nest ${CONTENT_DEPTH} deep at most`))
    return
  }
  let first = scanner.position
  let last = end
  while (first < end && isMarkdownSpace(text.charCodeAt(first))) first++
  while (last > first && isMarkdownSpace(text.charCodeAt(last - 1))) last--
  edge(scanner, first)
  if (last > first) scanner.leaf(Kind.MarkdownContent, last)
  edge(scanner, end)
}

function edge(scanner: Scanner, end: number): void {
  if (end === scanner.position) return
  const lines = scanner.text.slice(scanner.position, end).split(/\r\n?|\n/, 3).length
  scanner.leaf(lines > 2 ? Kind.Parbreak : Kind.Space, end)
}

function isMarkdownSpace(code: number): boolean {
  return code === Char.Space || code === Char.Tab || code === Char.LineFeed || code === Char.CarriageReturn
}

/** Where the closing bracket is, past those in escapes, code spans, code and math. Nothing if nested too deeply. */
function contentEnd(scanner: Scanner, source: Source, options: ScanOptions, contentDepth: number): number | undefined {
  const {text} = scanner
  let brackets = 0
  let index = scanner.position
  while (index < text.length) {
    const unit = text.charCodeAt(index)
    let next = index + 1
    if (unit === Char.Backslash) next++
    else if (unit === Char.Backtick) next = codeSpanEnd(source, index, text.length)
    else if (unit === Char.LeftBracket) brackets++
    else if (unit === Char.RightBracket && brackets-- === 0) return index
    else if (unit === Char.Hash || unit === Char.Dollar) {
      if (!source.nested.has(index)) {
        const outer = {depth: scanner.depth, contentDepth}
        const inner = readEmbedded(unit === Char.Hash ? 'code' : 'math', source, index, options, outer)
        if (inner?.abandoned) return undefined
        source.nested.set(index, inner && !hasErrors(inner) && !straddles(inner, index) ? inner.position : -1)
      }
      next = Math.max(next, source.nested.get(index) ?? -1)
    }
    index = next
  }
  return text.length
}

/** In `[5$], [6$]`, the dollars belong to different blocks. */
function straddles(inner: Scanner, start: number): boolean {
  return inner.text[start] === '$' && /^[^[]*\][\s,]*\[/.test(inner.text.slice(start, inner.position))
}
