import type {Code, InlineCode} from 'mdast'
import type {Position} from 'unist'
import type {Builder} from './builder.js'

const lineEnding = /\r\n|[\n\v\f\r\x85\u2028\u2029]/
const asciiLanguage = /^[a-zA-Z_][\w-]*(?=[^\w\x80-\uffff-]|$)/

/** Raw text: its language, and its lines without their common indentation. */
export function raw(source: string, position: Position, builder: Builder): Code | InlineCode {
  let fence = 1
  while (source[fence] === '`' && fence * 2 < source.length) fence++
  if (fence < 3) return {type: 'inlineCode', value: source.slice(1, -1).split(lineEnding).join('\n'), position}

  const inner = source.slice(fence, -fence)
  const lang = languageOf(inner)
  const body = inner.slice(lang?.length ?? 0)
  if (/^[^\s`]/.test(body)) {
    const message = lang ? `the language tag ends after \`${lang}\`` : 'this raw text starts with no language tag'
    const hints = ['put a space or a line break before the text']
    builder.report({ruleId: 'raw-language', message, hints}, {position}, false)
  }
  const lines = body.split(lineEnding)
  const block = lines.length > 1
  const value = trimLines(lines).join('\n')
  if (block) return {type: 'code', lang: lang ?? null, meta: null, value, position}
  return lang ? {type: 'inlineCode', lang, value, position} : {type: 'inlineCode', value, position}
}

function languageOf(inner: string): string | undefined {
  if (/^\s/.test(inner)) return undefined
  return (asciiLanguage.exec(inner) ?? /^[\p{XID_Start}_][\p{XID_Continue}-]*/u.exec(inner))?.[0]
}

function trimLines(lines: string[]): string[] {
  // The line of the closing backticks counts even when blank; the line of the opening ones never does.
  let indent = indentOf(lines[lines.length - 1])
  for (const line of lines.slice(1)) if (!isBlank(line)) indent = Math.min(indent, indentOf(line))

  const last = lines.pop() ?? ''
  if (!isBlank(last)) lines.push(last.endsWith(' ') && last.trimEnd().endsWith('`') ? last.slice(0, -1) : last)
  const [first = '', ...rest] = lines
  const dedented = rest.map((line) => line.slice(indent))
  return isBlank(first) ? dedented : [first.startsWith(' ') ? first.slice(1) : first, ...dedented]
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length
}

function isBlank(line: string): boolean {
  return indentOf(line) === line.length
}
