import type {Emphasis, Heading, Link, List, ListItem, RootContent, Strong} from 'mdast'
import {Kind, markupShorthands, scan} from 'micromark-typst/internal'
import {isTrivia} from '../build/markup.js'
import type {TypstDescription, TypstTermItem, TypstTerms} from '../nodes.js'
import {printCode, printEmbedded} from './code.js'
import {marks, withoutMarks} from './columns.js'
import {type Context, closeEmbedded, ITEM_END, isLineComment} from './context.js'
import {printEscape, printString, spellings} from './literals.js'
import {LOOKAHEAD, printEquation} from './math.js'
import {escapeText, isInWord} from './text.js'

/** Where a sequence of markup stands. */
export interface Place {
  /** What comes right after it. */
  closer: string
  startsLine?: boolean
  inTerm?: boolean
  within?: 'strong' | 'emphasis'
}

/** A node as far as it can be written alone. `finish` adapts it to its neighbours. */
interface Piece {
  text: string
  finish?(before: string, after: string): string
}

const shorthands = spellings(markupShorthands)

export function markupContext(indent = ''): Context {
  const content: Context['content'] = (block) =>
    marks.barrier + printMarkup(block.children, {closer: ']', startsLine: true}) + marks.barrierEnd
  return {indent, content}
}

/** Typst's own markup, with the marks of `columns.ts`. */
export function printMarkup(nodes: RootContent[], place: Place): string {
  const escapes = strayBrackets(nodes, place)
  const pieces: Piece[] = []
  let atStart = place.startsLine ?? false
  let onNewLine = false
  let indent = ''
  for (const [index, node] of nodes.entries()) {
    if (isTrivia(node)) {
      const lineStart = node.type === 'typstComment' ? undefined : /[\n-\r\x85\u2028\u2029]([ \t]*)$/.exec(node.value)
      indent = lineStart?.[1] ?? indent
      onNewLine ||= Boolean(lineStart) || (node.type === 'typstComment' && isLineComment(node))
      pieces.push(trivia(node.value, node.type === 'typstComment' && isLineComment(node), nodes[index + 1]))
      continue
    }
    if (onNewLine) pieces.push({text: marks.line})
    const next = nodes[index + 1]
    const surroundings = {atStart: atStart || onNewLine, indent, next, previous: nodes[index - 1]}
    pieces.push(pieceOf(node, place, surroundings, escapes.get(node) ?? []))
    atStart = onNewLine = false
  }

  let after = place.closer
  const texts: string[] = []
  for (let index = pieces.length - 1; index >= 0; index--) {
    const {text, finish} = pieces[index]
    const finished = finish ? finish(withoutMarks(pieces[index - 1]?.text.slice(-2) ?? ''), after) : text
    texts.push(finished)
    after = (withoutMarks(finished.slice(0, LOOKAHEAD * 2)) + after).slice(0, LOOKAHEAD)
  }
  return texts.reverse().join('')
}

/** A line comment needs its line ending, which an item does not keep at its start. */
function trivia(text: string, endsLine: boolean, next: RootContent | undefined): Piece {
  const isEnded = next === undefined || next.type === 'typstSpace' || next.type === 'typstParbreak'
  return {text: endsLine && !isEnded ? `${text}\n` : text}
}

/** For each text node, whether to escape each of its brackets: those that would close or open a content block. */
function strayBrackets(nodes: RootContent[], place: Place): Map<RootContent, boolean[]> {
  const escapes = new Map<RootContent, boolean[]>()
  const open: Array<[boolean[], number]> = []
  for (const node of nodes) {
    if (node.type !== 'text' || !/[[\]]/.test(node.value)) continue
    const flags: boolean[] = []
    escapes.set(node, flags)
    for (const [bracket] of node.value.matchAll(/[[\]]/g)) {
      if (bracket === '[') open.push([flags, flags.length])
      flags.push(bracket === ']' && !open.pop())
    }
  }
  if (place.closer === ']') for (const [flags, index] of open) flags[index] = true
  return escapes
}

interface Neighbours {
  atStart: boolean
  indent: string
  previous: RootContent | undefined
  next: RootContent | undefined
}

function pieceOf(
  node: RootContent,
  place: Place,
  {atStart, indent, previous, next}: Neighbours,
  brackets: boolean[]
): Piece {
  switch (node.type) {
    case 'text': {
      const text = node.value.replaceAll('\0', '\ufffd')
      const stray = brackets.values()
      const finish = (before: string, after: string): string =>
        escapeText(
          text,
          {before, after, atStart, inTerm: place.inTerm ?? false},
          () => stray.next().value ?? false
        ).replace(/\n[ \t]*(?=\S)/g, `$&${marks.line}`)
      return {text, finish}
    }
    case 'typstEmbedded': {
      const text = printEmbedded(node, markupContext(indent))
      const touchesMarker = next?.type === 'strong' && isInWord(text, 'a')
      return {text, finish: (_, after) => closeEmbedded(node, text, touchesMarker ? ';' : after)}
    }
    case 'strong':
    case 'emphasis':
      return attention(node, place, previous?.type === 'typstEmbedded')
    case 'link':
      return link(node)
    case 'typstEscape': {
      const touchesMarker = next ? next.type === 'strong' || next.type === 'emphasis' : place.within !== undefined
      const beforeBrace = node.value === 'u' && next?.type === 'text' && next.value.startsWith('{')
      return {text: printEscape(node.value, beforeBrace || (touchesMarker && isInWord(node.value, 'a')))}
    }
    case 'break':
      return {text: '\\', finish: (_, after) => (/^\s|^$/.test(after) || after === ITEM_END ? '\\' : '\\ ')}
    case 'typstReference': {
      const text = `@${node.name}${node.supplement ? printCode(node.supplement, markupContext(indent)) : ''}`
      const runsOn = (after: string): boolean => !node.supplement && /^(?:\[|[.:]*[\p{XID_Continue}-])/u.test(after)
      return {text, finish: (_, after) => (runsOn(after) ? `#ref(<${node.name}>);` : text)}
    }
    default:
      return {text: alone(node, indent, next)}
  }
}

function alone(node: RootContent, indent: string, next: RootContent | undefined): string {
  switch (node.type) {
    case 'typstShorthand':
      return shorthands.get(node.value) ?? node.value
    case 'typstSmartQuote':
      return node.double ? '"' : "'"
    case 'typstEquation':
      return printEquation(node, markupContext(indent))
    case 'heading':
      return heading(node, next)
    case 'list':
    case 'typstTerms':
      return items(node, indent)
    default:
      return printCode(node, markupContext(indent))
  }
}

/** With its markers where they work, and else as a call. */
function attention(node: Strong | Emphasis, place: Place, afterCode: boolean): Piece {
  const marker = node.type === 'strong' ? '*' : '_'
  const body = printMarkup(node.children, {closer: marker, within: node.type})
  const plain = withoutMarks(body)
  const hasBlankLine = node.children.some((child) => child.type === 'text' && /\n\s*\n/.test(child.value))
  function finish(before: string, after: string): string {
    const semicolon = node.children.at(-1)?.type === 'typstEmbedded' && isInWord(plain, after) ? ';' : ''
    const closed = plain + semicolon
    const inWord = (!afterCode && isInWord(before, plain)) || isInWord(closed, after)
    const comment = marker === '*' && (plain.startsWith('/') || after.startsWith('/'))
    if (!inWord && !comment && !hasBlankLine && place.within !== node.type)
      return marker + marks.barrier + body + semicolon + marks.barrierEnd + marker
    // In brackets, the body starts a line, where more is a marker than after `*` or `_`.
    const safe = body.replace(/^(?:[-+/]|=+)(?=\s|$)|(?<=^\d+)\.(?=\s|$)/, '\\$&')
    return asCall(node.type === 'strong' ? 'strong' : 'emph', safe, after)
  }
  return {text: marker, finish}
}

function link({url, children}: Link): Piece {
  const [only] = children
  const isOwnText = children.length === 1 && only.type === 'text' && only.value === url
  const callee = `link(${printString(url)})`
  function finish(_: string, after: string): string {
    if (!isOwnText) return asCall(callee, printMarkup(children, {closer: ']', startsLine: true}), after)
    const records = scan(url + after)
    return records.kindOf(0) === Kind.Link && records.endOf(0) === url.length ? url : `#${callee};`
  }
  return {text: isOwnText ? url : ']', finish}
}

function asCall(callee: string, body: string, after: string): string {
  return `#${callee}[${marks.barrier}${body}${marks.barrierEnd}]${/^[([;.]\S/.test(after) ? ';' : ''}`
}

function heading(node: Heading, next: RootContent | undefined): string {
  const body = printMarkup(node.children, {closer: next?.type === 'typstParbreak' ? '\n' : ' <'})
  const gap = body || next?.type === 'typstLabel' ? ' ' : ''
  return '='.repeat(node.typstDepth ?? node.depth) + gap + body
}

function items(node: List | TypstTerms, indent: string): string {
  const all: Array<ListItem | TypstTermItem> = node.children
  const printed = all.map((item, index) => {
    const gap = item.before?.map(({value}) => value).join('') ?? (node.spread ? `\n\n${indent}` : `\n${indent}`)
    const body = item.type === 'typstTermItem' ? termItem(item) : markerOf(node, item, index) + itemBody(item)
    return (index > 0 ? gap + marks.line : '') + marks.item + body + marks.itemEnd
  })
  return printed.join('')
}

function markerOf(list: List | TypstTerms, item: ListItem, index: number): string {
  if (list.type !== 'list' || !list.ordered) return '-'
  if (item.typstNumber !== undefined) return `${item.typstNumber}.`
  return index === 0 && (list.start ?? 1) !== 1 ? `${list.start}.` : '+'
}

function termItem({children: [term, description]}: TypstTermItem): string {
  return `/ ${printMarkup(term.children, {closer: ':', inTerm: true})}:${itemBody(description)}`
}

/** A body that was on a line of its own stays there, so that its columns keep their meaning. */
function itemBody({children, position}: ListItem | TypstDescription): string {
  if (children.length === 0) return ''
  const start = children[0].position?.start
  const ownLine = start && position && start.line > position.start.line
  const gap = ownLine ? `\n${' '.repeat(start.column - 1)}${marks.line}` : ' '
  return gap + printMarkup(children, {closer: ITEM_END, startsLine: true})
}
