import type {Code, InlineCode} from 'mdast'

const stringEscapes = new Map(Object.entries({'\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t'}))

export function printString(value: string): string {
  return `"${value.replace(/[\\"\p{Cc}]/gu, (character) => stringEscapes.get(character) ?? codePointEscape(character))}"`
}

/** `byNumber` is for where the character itself would join what follows it. */
export function printEscape(character: string, byNumber: boolean): string {
  return byNumber || /^[\s\p{C}]/u.test(character) ? codePointEscape(character) : `\\${character}`
}

function codePointEscape(character: string): string {
  return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`
}

/** Whether backticks can hold this language. Otherwise it takes a call of `raw`. */
export function hasPlainLanguage({lang}: Code | InlineCode): boolean {
  return !lang || /^[\p{XID_Start}_][\p{XID_Continue}-]*$/u.test(lang)
}

export function printRaw(node: Code | InlineCode, indent: string): string {
  const {value} = node
  const lang = node.lang ?? ''
  if (!hasPlainLanguage(node))
    return `raw(${printString(value)}, lang: ${printString(lang)}, block: ${node.type === 'code'})`
  if (node.type === 'inlineCode' && !lang && value && !value.includes('`')) return `\`${value}\``

  let size = 3
  for (const [run] of value.matchAll(/`+/g)) size = Math.max(size, run.length + 1)
  const fence = '`'.repeat(size)
  if (node.type === 'inlineCode') {
    return `${fence}${lang} ${value.replace(/\r?\n/g, ' ')}${value.trimEnd().endsWith('`') ? ' ' : ''}${fence}`
  }
  return `${fence}${lang}\n${value.replace(/^(?=.)/gm, indent)}\n${indent}${fence}`
}

/** The spelling of each character that has a shorthand. */
export function spellings(shorthands: ReadonlyMap<string, string>): Map<string, string> {
  return new Map([...shorthands].map(([spelling, character]) => [character, spelling]))
}
