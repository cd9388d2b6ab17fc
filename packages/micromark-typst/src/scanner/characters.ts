/** Character codes, by name. */
export enum Char {
  Tab = 9,
  LineFeed = 10,
  CarriageReturn = 13,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Apostrophe = 39,
  LeftParenthesis = 40,
  RightParenthesis = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Dash = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  LeftBracket = 91,
  Backslash = 92,
  RightBracket = 93,
  Hat = 94,
  Underscore = 95,
  Backtick = 96,
  LowerE = 101,
  LowerH = 104,
  LeftBrace = 123,
  Bar = 124,
  RightBrace = 125,
  Tilde = 126,
  MinusSign = 0x2212
}

/** A class of code points: a table for ASCII, and a Unicode pattern for the rest. */
function characterClass(ascii: RegExp, unicode: string): (code: number) => boolean {
  const table = Uint8Array.from({length: 128}, (_, code) => Number(ascii.test(String.fromCharCode(code))))
  // Unicode patterns are slow to compile, and many documents need none.
  let pattern: RegExp | undefined
  return (code) => {
    if (code < 128) return table[code] === 1
    pattern ??= new RegExp(unicode, 'u')
    return code >= 128 && pattern.test(String.fromCodePoint(code))
  }
}

export const isAlphanumeric = characterClass(/[a-z\d]/i, '[\\p{Alphabetic}\\p{N}]')
export const isAlphabetic = characterClass(/[a-z]/i, '\\p{Alphabetic}')
export const isNumeric = characterClass(/\d/, '\\p{N}')
export const isWhitespace = characterClass(/\s/, '\\p{White_Space}')
export const startsIdentifier = characterClass(/[a-z_]/i, '\\p{XID_Start}')
export const continuesIdentifier = characterClass(/[\w-]/, '\\p{XID_Continue}')
export const startsMathIdentifier = characterClass(/[a-z]/i, '\\p{XID_Start}')
export const continuesMathIdentifier = characterClass(/[a-z\d]/i, '\\p{XID_Continue}')
export const continuesLabel = characterClass(/[\w.:-]/, '\\p{XID_Continue}')
/** Letters and digits of the scripts that put spaces between words. */
export const isWordy = characterClass(
  /[a-z\d]/i,
  '(?![\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}])[\\p{Alphabetic}\\p{N}]'
)

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

export function isAsciiAlphanumeric(code: number): boolean {
  return code < 128 && isAlphanumeric(code)
}

export function isNewline(code: number): boolean {
  return code <= 13 ? code >= 10 : code === 0x85 || code === 0x2028 || code === 0x2029
}

/** The code unit at `index`, or 0 past the end. Reading out of bounds would deoptimize the caller. */
export function unitAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : 0
}

/** The code point at `index`, or 0 past the end. */
export function pointAt(text: string, index: number): number {
  const unit = unitAt(text, index)
  return unit < 0xd800 ? unit : (text.codePointAt(index) ?? 0)
}

export function pointBefore(text: string, index: number): number {
  if (index === 0) return 0
  const pair = index > 1 ? pointAt(text, index - 2) : 0
  return pair > 0xffff ? pair : text.charCodeAt(index - 1)
}

/** The index after the code point at `index`. */
export function afterPoint(text: string, index: number): number {
  return index + (pointAt(text, index) > 0xffff ? 2 : 1)
}

export function skipWhile(text: string, from: number, matches: (code: number) => boolean): number {
  let index = from
  while (index < text.length) {
    const code = pointAt(text, index)
    if (!matches(code)) break
    index += code > 0xffff ? 2 : 1
  }
  return index
}

export function skipRun(text: string, from: number, code: number): number {
  let index = from
  while (unitAt(text, index) === code) index++
  return index
}
