// Sets of characters, as fragments of JavaScript patterns for the `u` flag.

export interface CharacterSet {
  /** Matches one character, in one way only: overlapping choices stand in a lookahead, which never backtracks. */
  readonly source: string
  /** The same as the inside of a class, if it can be written so. */
  readonly items?: string
}

export const WORD_ITEMS = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\u200c\\u200d'

/** Pairs of characters are the ends of ranges. */
const posixRanges = new Map(
  Object.entries({
    alnum: '09AZaz',
    alpha: 'AZaz',
    ascii: '\0\x7f',
    blank: '\t\t  ',
    cntrl: '\0\x1f\x7f\x7f',
    digit: '09',
    graph: '!~',
    lower: 'az',
    print: ' ~',
    punct: '!/:@[`{~',
    space: '\t\r  ',
    upper: 'AZ',
    word: '09AZaz__',
    xdigit: '09AFaf'
  })
)

export function setOf(items: string): CharacterSet {
  return {source: `[${items}]`, items}
}

function escaped(code: number): string {
  return `\\u{${code.toString(16)}}`
}

export function single(code: number): CharacterSet {
  return {source: escaped(code), items: escaped(code)}
}

export function range(first: number, last: number): CharacterSet {
  return setOf(`${escaped(first)}-${escaped(last)}`)
}

export function complement({source, items}: CharacterSet): CharacterSet {
  return {source: items === undefined ? `(?:(?!${source})[^])` : `[^${items}]`}
}

export function union(sets: readonly CharacterSet[]): CharacterSet {
  if (sets.length === 1) return sets[0]
  const plain = setOf(sets.map((set) => set.items ?? '').join(''))
  const others = sets.filter((set) => set.items === undefined)
  return others.length === 0 ? plain : {source: `(?:(?=${[plain, ...others].map((set) => set.source).join('|')})[^])`}
}

/** Intersection (`&&`), difference (`--`) or symmetric difference (`~~`). */
export function combine(operator: string, left: CharacterSet, right: CharacterSet): CharacterSet {
  if (operator === '~~') return union([combine('--', left, right), combine('--', right, left)])
  return {source: `(?:(?${operator === '&&' ? '=' : '!'}${right.source})${left.source})`}
}

/** A class such as `[:alpha:]`, which has ASCII characters only. */
export function posixSet(name: string): CharacterSet | undefined {
  const pairs = posixRanges.get(name)?.match(/../gs)
  return pairs ? union(pairs.map((pair) => range(pair.charCodeAt(0), pair.charCodeAt(1)))) : undefined
}

/** `\d`, `\s` or `\w`. */
export function shorthandSet(letter: string, isUnicode: boolean): CharacterSet {
  if (letter === 'd') return setOf(isUnicode ? '\\p{Nd}' : '0-9')
  if (letter === 's') return setOf(isUnicode ? '\\p{White_Space}' : '\\t-\\r ')
  return setOf(isUnicode ? WORD_ITEMS : '0-9A-Za-z_')
}

/** Rust ignores case and separators in the names of properties, and JavaScript wants them exact. */
function spellings(name: string): string[] {
  const parts = name.replace(/([a-z])([A-Z])/g, '$1 $2').split(/[\s_-]+/)
  const words = parts.filter(Boolean).map((word) => word[0].toUpperCase() + word.slice(1).toLowerCase())
  const titled = words.join('_')
  const acronyms = titled.replace(/^(X?id|Ascii)(?=_)/, (word) => word.toUpperCase())
  const common = titled.replace(/(?<=[a-z])(space|letter|number|mark|punctuation|symbol)$/, (word) => {
    return `_${word[0].toUpperCase()}${word.slice(1)}`
  })
  return [name, titled, words.join(''), titled.toUpperCase(), titled.toLowerCase(), acronyms, common]
}

/** What `\p{name}` means: a category, a script, a binary property, or a `property=value`. */
export function propertySet(name: string): CharacterSet | undefined {
  const [, key, operator, value] = /^(?:([\w -]+)(!=|[=:]))?([\w -]+)$/.exec(name) ?? []
  if (value === undefined || name.length > 80) return undefined
  const prefixes = key ? spellings(key).map((spelling) => `${spelling}=`) : ['', 'sc=']
  for (const spelling of [...spellings(value), ...spellings(value.replace(/^is/i, ''))]) {
    const items = prefixes.map((prefix) => `\\p{${prefix}${spelling}}`).find(isValidSource)
    if (items) return operator === '!=' ? complement(setOf(items)) : setOf(items)
  }
  return undefined
}

/** Whether the runtime can compile a fragment, which it does in full only when it first runs it. */
export function isValidSource(source: string): boolean {
  try {
    new RegExp(source, 'u').test('')
    return true
  } catch {
    return false
  }
}
