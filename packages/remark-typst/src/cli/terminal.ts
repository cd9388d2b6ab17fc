// All that the command says goes to standard error, so that standard output holds only the document.
import {isAbsolute, relative} from 'node:path'
import type {TypstMessage} from 'mdast-typst-eval'
import type {VFileMessage} from 'vfile-message'
import {isInside} from '../node/read.js'

const EXCERPT_WIDTH = 120
const isTerminal = process.stderr.isTTY === true
const hasColour = isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
const colours = {error: '1;31', warning: '1;33', hint: '36', faint: '2'}
let hasStatus = false

function paint(kind: keyof typeof colours, text: string): string {
  return hasColour ? `\u001B[${colours[kind]}m${text}\u001B[0m` : text
}

/** A document's text must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, '·')
}

export function shortPath(path: string): string {
  return isAbsolute(path) && isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path
}

/** Show a line that the next output replaces. Only a terminal gets it. */
export function status(text: string): void {
  if (!isTerminal || (!text && !hasStatus)) return
  process.stderr.write(`\r\u001B[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`)
  hasStatus = text !== ''
}

export function say(text: string): void {
  status('')
  process.stderr.write(`${text}\n`)
}

function hintLines(hints: readonly string[]): string[] {
  return hints.map((hint) => `  ${paint('hint', 'hint')}: ${printable(hint)}`)
}

export function sayError(message: string, hints: readonly string[] = []): void {
  say([`remark-typst: ${paint('error', 'error')}: ${printable(message)}`, ...hintLines(hints)].join('\n'))
}

/** Print a message with its place, its source line, its hints and its trace. */
export function sayMessage(message: VFileMessage & Partial<TypstMessage>, fallbackName: string): void {
  const kind = message.fatal ? 'error' : 'warning'
  const place = [printable(shortPath(message.file || fallbackName)), message.line, message.column]
    .filter(Boolean)
    .join(':')
  const trace = (message.trace ?? []).map(({description, file, place: {start}}) =>
    paint(
      'faint',
      printable(`  in ${description}, at ${shortPath(file || fallbackName)}:${start.line}:${start.column}`)
    )
  )
  const head = `${place}: ${paint(kind, kind)}: ${printable(message.reason)}`
  say([head, ...excerpt(message, kind), ...hintLines(message.hints ?? []), ...trace].join('\n'))
}

function excerpt({place, lineText}: VFileMessage & Partial<TypstMessage>, kind: 'error' | 'warning'): string[] {
  if (lineText === undefined || !place || !('start' in place)) return []
  const start = place.start.column - 1
  const end = place.end.line === place.start.line ? place.end.column - 1 : lineText.length
  const from = start > EXCERPT_WIDTH - 30 ? start - 40 : 0
  const to = from + EXCERPT_WIDTH
  const lead = from > 0 ? '…' : ''
  const shown = lead + lineText.slice(from, to) + (lineText.length > to ? '…' : '')
  const indent = cover(lead + lineText.slice(from, start), ' ')
  const marks = cover(lineText.slice(start, Math.min(end, to)).replaceAll('\t', ' '), '^') || '^'
  const number = String(place.start.line)
  return [`  ${number} | ${printable(shown)}`, `  ${' '.repeat(number.length)} | ${indent}${paint(kind, marks)}`]
}

/** A filler as wide as some text is on a terminal. */
function cover(text: string, filler: string): string {
  const wide = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/u
  return text.replace(/[^\t]/gu, (character) =>
    /\p{M}/u.test(character) ? '' : filler.repeat(wide.test(character) ? 2 : 1)
  )
}
