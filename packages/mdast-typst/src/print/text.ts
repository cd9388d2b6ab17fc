/** Where a piece of text stands. */
export interface Surroundings {
  before: string
  after: string
  /** Whether a marker here would start an item or a heading. */
  atStart: boolean
  /** Whether a colon here would end a term. */
  inTerm: boolean
}

const wordy = /^(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}])[\p{Alphabetic}\p{N}]/u
const marker = /^(?:=+|[-+/]|\d{1,19}\.)(?=\s|\/[/*]|$)/

/** Whether a `*` or `_` between these is part of a word. */
export function isInWord(before: string, after: string): boolean {
  return wordy.test(after) && wordy.test([...before.slice(-2)].at(-1) ?? '')
}

/** Escape what would not be text here, and nothing more. `brackets` says for each bracket whether to escape it. */
export function escapeText(value: string, around: Surroundings, brackets: () => boolean): string {
  const whole = value + around.after
  let lineStart = around.atStart ? /^[ \t]*/.exec(value)?.[0].length : undefined
  return value.replace(/\n[ \t]*|(?<!\d)\d+\.|[\\`$#~*_<@/.:=+[\]-]/g, (match: string, index: number) => {
    if (match[0] === '\n') {
      lineStart = index + match.length
      return match
    }
    const rest = whole.slice(index + 1, index + 4)
    const isMarker = index === lineStart && marker.test(whole.slice(index, index + 64))
    if (match.length > 1) {
      const isEllipsis = index > 0 && whole.startsWith('..', index + match.length)
      return isMarker || isEllipsis ? `${match.slice(0, -1)}\\.` : match
    }
    const before = index > 0 ? value.slice(Math.max(0, index - 2), index) : around.before
    const isBracket = match === '[' || match === ']'
    return isMarker || (isBracket ? brackets() : isSpecial(match, before, rest, index, around)) ? `\\${match}` : match
  })
}

function isSpecial(character: string, before: string, rest: string, index: number, around: Surroundings): boolean {
  switch (character) {
    case '*':
    case '_':
      return !isInWord(before, rest)
    case '<':
    case '@':
      return /^[\p{XID_Continue}-]/u.test(rest)
    case '/':
      return /^[/*]/.test(rest)
    case '.':
      return rest.startsWith('..')
    case '-':
      return /^[-?]/.test(rest) || (/^\p{N}/u.test(rest) && (index === 0 || /[ \n]$/.test(before)))
    case ':':
      return around.inTerm
    default:
      return character !== '=' && character !== '+'
  }
}
