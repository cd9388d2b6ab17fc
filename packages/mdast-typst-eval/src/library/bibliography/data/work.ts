/** A piece of a field's text. */
export interface Chunk {
  readonly text: string
  /** A style may not change the case of `verbatim` text. `math` is Typst's. */
  readonly kind?: 'verbatim' | 'math' | 'url' | undefined
  readonly italic?: boolean | undefined
  readonly bold?: boolean | undefined
}

export type RichText = readonly Chunk[]

export interface Person {
  readonly family: string
  readonly given?: string | undefined
  /** As in "van Gogh". */
  readonly prefix?: string | undefined
  readonly suffix?: string | undefined
}

/** It stands for the authors that a list leaves out. */
export const others: Person = {family: 'others'}

export interface WorkDate {
  /** Year 0 is 1 BC. */
  readonly year?: number | undefined
  /** From 1. */
  readonly month?: number | undefined
  readonly day?: number | undefined
  readonly approximate?: boolean | undefined
  /** What stands in place of a year, such as "forthcoming". */
  readonly literal?: string | undefined
}

/** An entry of a bibliography, with the types and variables of the Citation Style Language. */
export interface Work {
  readonly key: string
  /** It may count as several. */
  readonly types: readonly string[]
  readonly texts: ReadonlyMap<string, RichText>
  readonly people: ReadonlyMap<string, readonly Person[]>
  readonly dates: ReadonlyMap<string, WorkDate>
}

export function plainOf(text: RichText | undefined): string {
  return text?.map((chunk) => chunk.text).join('') ?? ''
}

/** A map of the entries that have a value. */
export function present<T extends object>(values: Record<string, T | undefined>): Map<string, T> {
  const isEmpty = (value: T): boolean => Array.isArray(value) && value.length === 0
  return new Map(Object.entries(values).flatMap(([name, value]) => (value && !isEmpty(value) ? [[name, value]] : [])))
}

/** A date as in ISO 8601: `2001`, `2001-02` or `2001-02-03`, perhaps with a time. */
export function parseDate(text: string): WorkDate | undefined {
  const match = /^([~?]?)\s*([+-]?\d{1,4})(?:-(\d\d?)(?:-(\d\d?)(?:[T ][\d:.+Z-]*)?)?)?([~?%]?)$/.exec(text.trim())
  if (!match) return undefined
  const [month, day] = [match[3], match[4]].map((part) => (part ? Number(part) : undefined))
  if (month === 0 || day === 0 || (month ?? 1) > 12 || (day ?? 1) > 31) return undefined
  return {year: Number(match[2]), month, day, approximate: Boolean(match[1] || match[5])}
}

/** An absolute URL in its normal form. */
export function normalUrl(text: string): RichText | undefined {
  return URL.canParse(text) ? [{text: new URL(text).href}] : undefined
}
