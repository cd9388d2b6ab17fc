// Finds, before micromark splits them into blocks, the lines that one piece of Typst spans.
import {Char} from '../scanner/characters.js'
import {type MarkdownOptions, recognize} from './candidate.js'
import {codeSpanEnd, hasErrors, readEmbedded} from './embedded.js'
import {indentOf, isBlank, type Source, widthOf} from './source.js'

const mayStartBlock = /^[ \t]*(?:$|[-+*_=>|:~`${<]|#+(?:\s|$)|\/\s|\[\^|\d+[.)])/

/**
 * The last line of the code and math that start on the line of `start`, if Markdown's blocks would cut them or run on
 * from them.
 */
export function heldLines(
  source: Source,
  start: number,
  options: MarkdownOptions,
  construct: 'code' | 'math'
): number | undefined {
  const {text} = source
  const first = source.placeOf(start).line
  let last = first
  let isStatement = false
  for (let index = start; index < source.endOf(last); index++) {
    const unit = text.charCodeAt(index)
    if (unit === Char.Backslash) index++
    else if (unit === Char.Backtick) index = codeSpanEnd(source, index, source.endOf(last)) - 1
    else if (unit === (construct === 'code' ? Char.Hash : Char.Dollar)) {
      // In the middle of a line, only a block equation is held.
      if (construct === 'math' && index > start && !/^[\s:([]\$\s/.test(text.slice(index - 1, index + 2))) continue
      const scan = recognize(construct, source, index, options, true)
      if (!scan) continue
      const end = scan.endOf(scan.count - 1)
      const value = text.slice(index, end)
      // What never closes ends with its paragraph, and is an error there.
      if (end === text.length && hasErrors(scan)) break
      if (construct === 'math' && index > start && /\n[ \t]*\r?\n/.test(value)) break
      isStatement ||= index === start && /^#(?:let|set|show|import|include)\b/.test(value)
      last = source.placeOf(end - 1).line
      index = end - 1
    }
  }
  if (isStatement) return last
  for (let line = first + 1; line <= last; line++) if (mayStartBlock.test(source.line(line))) return last
  return undefined
}

/** Where the term of the item at `start` ends: at its first colon outside code, math, links and code spans. */
export function termEnd(source: Source, start: number, options: MarkdownOptions): number | undefined {
  const {text} = source
  let limit = source.endOf(source.placeOf(start).line)
  let brackets = 0
  for (let index = start + 1; index < limit; index++) {
    const unit = text.charCodeAt(index)
    if (unit === Char.Colon && brackets === 0 && !text.startsWith('//', index + 1)) return index
    if (unit === Char.Backslash) index++
    else if (unit === Char.LeftBracket) brackets++
    else if (unit === Char.RightBracket && brackets > 0) brackets--
    else if (unit === Char.Backtick) index = codeSpanEnd(source, index, limit) - 1
    else if (unit === Char.Hash || unit === Char.Dollar) {
      const scan = readEmbedded(unit === Char.Hash ? 'code' : 'math', source, index, {...options, announcements: false})
      if (!scan || hasErrors(scan)) continue
      index = scan.position - 1
      limit = source.endOf(source.placeOf(index).line)
    }
  }
  return undefined
}

export interface Description {
  lastLine: number
  /** How much further than the marker its later lines are indented. */
  indent: number
}

/** As in Typst, a description goes on for as long as lines are indented beyond the marker. */
export function descriptionOf(source: Source, marker: number, colon: number): Description {
  const markerLine = source.placeOf(marker).line
  const column = widthOf(source.text.slice(source.startOf(markerLine), marker))
  let lastLine = source.placeOf(colon).line
  let least = Number.POSITIVE_INFINITY
  for (let line = lastLine + 1; line <= source.lastLine; line++) {
    const value = source.line(line)
    if (isBlank(value)) continue
    if (indentOf(value) <= column) break
    least = Math.min(least, indentOf(value) - column)
    lastLine = line
  }
  return {lastLine, indent: least}
}
