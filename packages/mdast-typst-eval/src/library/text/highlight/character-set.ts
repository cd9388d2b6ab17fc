/** A set of ASCII characters, one bit each. */
export type AsciiMask = readonly [number, number, number, number]

export const allAscii: AsciiMask = [-1, -1, -1, -1]
export const noAscii: AsciiMask = [0, 0, 0, 0]

export function hasAscii(mask: AsciiMask, code: number): boolean {
  return ((mask[code >> 5] >>> code) & 1) === 1
}

export function either(a: AsciiMask, b: AsciiMask): AsciiMask {
  return [a[0] | b[0], a[1] | b[1], a[2] | b[2], a[3] | b[3]]
}

export function both(a: AsciiMask, b: AsciiMask): AsciiMask {
  return [a[0] & b[0], a[1] & b[1], a[2] & b[2], a[3] & b[3]]
}

export function inverse(mask: AsciiMask): AsciiMask {
  return [~mask[0], ~mask[1], ~mask[2], ~mask[3]]
}

export function asciiRange(first: number, last: number): AsciiMask {
  const mask: [number, number, number, number] = [0, 0, 0, 0]
  for (let code = first; code <= last && code < 128; code++) mask[code >> 5] |= 1 << code
  return mask
}

/** A set of characters. Code is nearly all ASCII, so only that part is a table. */
export interface CharacterSet {
  readonly ascii: AsciiMask
  readonly beyond: (code: number) => boolean
  /** How many tests `beyond` may make, if more than one. */
  readonly cost?: number | undefined
}

export function range(first: number, last: number): CharacterSet {
  return {ascii: asciiRange(first, last), beyond: (code) => first <= code && code <= last}
}

function costOf(sets: readonly CharacterSet[]): number {
  return sets.reduce((sum, {cost = 1}) => sum + cost, 0)
}

export function union(sets: readonly CharacterSet[]): CharacterSet {
  if (sets.length === 1) return sets[0]
  const ascii = sets.reduce((mask, set) => either(mask, set.ascii), noAscii)
  return {ascii, beyond: (code) => sets.some((set) => set.beyond(code)), cost: costOf(sets)}
}

export function intersection(a: CharacterSet, b: CharacterSet): CharacterSet {
  return {ascii: both(a.ascii, b.ascii), beyond: (code) => a.beyond(code) && b.beyond(code), cost: costOf([a, b])}
}

export function complement(set: CharacterSet): CharacterSet {
  return {ascii: inverse(set.ascii), beyond: (code) => !set.beyond(code), cost: set.cost}
}

/** The 26 letters of either case lie in the same bits of their words. */
const LETTER_BITS = 0x07fffffe

export function inBothCases({ascii, beyond, cost = 1}: CharacterSet): CharacterSet {
  const letters = (ascii[2] | ascii[3]) & LETTER_BITS
  return {
    ascii: [ascii[0], ascii[1], ascii[2] | letters, ascii[3] | letters],
    cost: cost * 3,
    beyond(code) {
      const character = String.fromCodePoint(code)
      return [character, character.toLowerCase(), character.toUpperCase()].some((it) => beyond(it.codePointAt(0) ?? 0))
    }
  }
}

/** By name: the ASCII ranges as pairs of characters, and the Unicode properties. */
const namedClasses = new Map([
  ['alpha', ['AZaz', '\\p{Alphabetic}']],
  ['alnum', ['09AZaz', '\\p{Alphabetic}\\p{Nd}']],
  ['word', ['09AZaz__', '\\p{L}\\p{M}\\p{N}\\p{Pc}']],
  ['digit', ['09', '\\p{Nd}']],
  ['xdigit', ['09AFaf', '']],
  ['upper', ['AZ', '\\p{Uppercase}']],
  ['lower', ['az', '\\p{Lowercase}']],
  ['space', ['\t\r  ', '\\p{White_Space}']],
  ['blank', ['\t\t  ', '\\p{Zs}']],
  ['cntrl', ['\0\x1f\x7f\x7f', '\\p{Cc}']],
  ['punct', ['!/:@[`{~', '\\p{P}\\p{S}']],
  ['graph', ['!~', '^\\p{White_Space}\\p{C}']],
  ['print', [' ~', '^\\p{C}']],
  ['ascii', ['\0\x7f', '']]
])

const knownSets = new Map<string, CharacterSet>()

function unicodeProperty(name: string): CharacterSet | undefined {
  for (const prefix of ['', 'Script=']) {
    try {
      const pattern = new RegExp(`\\p{${prefix}${name[0].toUpperCase()}${name.slice(1)}}`, 'u')
      const beyond = (code: number): boolean => pattern.test(String.fromCodePoint(code))
      const codes = Array.from({length: 128}, (_, code) => code).filter(beyond)
      return {ascii: union(codes.map((code) => range(code, code))).ascii, beyond}
    } catch {
      // JavaScript knows no such property.
    }
  }
  return undefined
}

function posixClass([pairs, properties]: string[]): CharacterSet {
  let ascii = noAscii
  for (let at = 0; at < pairs.length; at += 2)
    ascii = either(ascii, asciiRange(pairs.charCodeAt(at), pairs.charCodeAt(at + 1)))
  // A Unicode class takes long to compile, and is seldom needed.
  let pattern: RegExp | undefined
  return {
    ascii,
    beyond(code) {
      pattern ??= new RegExp(`[${properties}]`, 'u')
      return pattern.test(String.fromCodePoint(code))
    }
  }
}

/** A POSIX class or a Unicode property. */
export function namedSet(name: string): CharacterSet | undefined {
  const posix = namedClasses.get(name.toLowerCase())
  const key = posix ? name.toLowerCase() : name
  const set = knownSets.get(key) ?? (posix ? posixClass(posix) : unicodeProperty(name))
  if (set) knownSets.set(key, set)
  return set
}

export const wordCharacters: CharacterSet = namedSet('word') ?? range(0, -1)
