/** Rows of texts by language tag. */
export type LanguageTable = ReadonlyMap<string, readonly string[]>

/** Each line is a tag and its texts, with bars between them. */
export function table(rows: string): LanguageTable {
  return new Map(rows.split('\n').map((row) => [row.slice(0, row.indexOf('|')), row.split('|').slice(1)]))
}
