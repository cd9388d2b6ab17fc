// Writes each character's line breaking class (UAX #14), from the Unicode Character Database.
import {writeFileSync} from 'node:fs'

/** Our classes, each with the values of the property that it stands for. Rule LB1 is applied here. */
const classes = {
  AL: ['Alphabetic', 'Ambiguous', 'Surrogate', 'Unknown', 'Aksara', 'Aksara_Prebase', 'Aksara_Start'],
  B2: ['Break_Both'],
  BA: ['Break_After'],
  BB: ['Break_Before'],
  BK: ['Mandatory_Break', 'Next_Line'],
  CB: ['Contingent_Break'],
  CL: ['Close_Punctuation'],
  CM: ['Combining_Mark', 'Virama', 'Virama_Final'],
  CP: ['Close_Parenthesis'],
  CR: ['Carriage_Return'],
  EB: ['E_Base'],
  EM: ['E_Modifier'],
  EX: ['Exclamation'],
  GL: ['Glue'],
  // Syllables with and without a final consonant alternate, so `opportunities.ts` tells them apart by arithmetic.
  H3: ['H2', 'H3'],
  HL: ['Hebrew_Letter'],
  HY: ['Hyphen'],
  ID: ['Ideographic'],
  IN: ['Inseparable'],
  IS: ['Infix_Numeric'],
  JL: ['JL'],
  JT: ['JT'],
  JV: ['JV'],
  LF: ['Line_Feed'],
  NS: ['Nonstarter', 'Conditional_Japanese_Starter'],
  NU: ['Numeric'],
  OP: ['Open_Punctuation'],
  PO: ['Postfix_Numeric'],
  PR: ['Prefix_Numeric'],
  QU: ['Quotation'],
  RI: ['Regional_Indicator'],
  SA: ['Complex_Context'],
  SP: ['Space'],
  SY: ['Break_Symbols'],
  WJ: ['Word_Joiner'],
  ZW: ['ZWSpace'],
  ZJ: ['ZWJ']
}

const table = new Array(0x110000).fill('AL')
for (const [name, values] of Object.entries(classes)) {
  for (const value of values) {
    const {default: ranges} = await import(`@unicode/unicode-15.1.0/Line_Break/${value}/ranges.mjs`)
    for (const {begin, end} of ranges) table.fill(name, begin, end)
  }
}

const runs = []
for (let start = 0, end = 1; start < table.length; end++) {
  if (table[end] === table[start]) continue
  runs.push(`['${table[start]}',${end - start}]`)
  start = end
}

writeFileSync(
  new URL('../../packages/rehype-typst-layout/src/inline/line-break-classes.generated.ts', import.meta.url),
  `// Made by scripts/generate/line-break-classes.js from Unicode 15.1 (Unicode License V3).

export type BreakClass = ${Object.keys(classes)
    .map((name) => `'${name}'`)
    .join(' | ')}

/** Runs of characters from U+0000 on. */
export const breakClassRuns = (): [BreakClass, number][] => [${runs}]
`
)
