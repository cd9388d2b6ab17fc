import {isKeyword, isParent, Kind} from './scanner/kind.js'
import {type DocumentOptions, scan} from './scanner/scan.js'
import type {Scan} from './scanner/scanner.js'

export type HighlightTag =
  | ('comment' | 'punctuation' | 'escape' | 'strong' | 'emphasis' | 'link' | 'raw' | 'label' | 'reference')
  | ('heading' | 'listMarker' | 'listTerm' | 'mathDelimiter' | 'mathOperator')
  | ('keyword' | 'operator' | 'number' | 'string' | 'function' | 'interpolated' | 'error')

export interface HighlightToken {
  start: number
  end: number
  /** From the outermost in: the text of `= *a*` has `heading` and `strong`. Empty for plain text. */
  tags: readonly HighlightTag[]
}

const plainTags: Array<[HighlightTag, Kind[]]> = [
  ['comment', [Kind.Comment]],
  ['escape', [Kind.Linebreak, Kind.Escape, Kind.Shorthand, Kind.MathShorthand]],
  ['strong', [Kind.Strong]],
  ['emphasis', [Kind.Emphasis]],
  ['link', [Kind.Link]],
  ['raw', [Kind.Raw]],
  ['label', [Kind.Label]],
  ['reference', [Kind.Reference]],
  ['heading', [Kind.Heading]],
  ['listMarker', [Kind.ListMarker, Kind.EnumMarker, Kind.TermMarker]],
  ['mathDelimiter', [Kind.Dollar]],
  ['mathOperator', [Kind.MathAlignPoint, Kind.MathPrimes, Kind.RootSign, Kind.Hat, Kind.Underscore]],
  ['keyword', [Kind.None, Kind.Auto, Kind.Boolean]],
  ['number', [Kind.Integer, Kind.Float, Kind.Numeric]],
  ['string', [Kind.String]],
  ['punctuation', [Kind.MathSeparator]],
  ['error', [Kind.Error]]
]
const tagOfKind = new Map(plainTags.flatMap(([tag, kinds]) => kinds.map((kind) => [kind, tag] as const)))

/** Split Typst source into tokens for syntax highlighting. They cover the text in order, without gaps. */
export function highlightTypst(text: string, options?: DocumentOptions): HighlightToken[] {
  const records = scan(text, options)
  const parents = parentsOf(records)
  const tags: Array<readonly HighlightTag[]> = new Array(records.count)
  const tokens: HighlightToken[] = []
  // Backwards, every parent comes before its children.
  for (let record = records.count - 1; record >= 0; record--) {
    const inherited = parents[record] < 0 ? [] : tags[parents[record]]
    const outer = isInTerm(records, parents[record], record) ? [...inherited, 'listTerm' as const] : inherited
    const tag = tagOf(records, parents, record)
    tags[record] = tag && !outer.includes(tag) ? [...outer, tag] : outer
    const start = records.startOf(record)
    const end = records.endOf(record)
    if (!isParent(records.kindOf(record)) && start < end) tokens.push({start, end, tags: tags[record]})
  }
  return tokens.reverse()
}

/** A term's own markup, without the space before it and the colon after it. */
function isInTerm(records: Scan, parent: number, record: number): boolean {
  if (parent < 0 || records.kindOf(parent) !== Kind.Term) return false
  const isEdge = record === records.firstOf(parent) || record === parent - 2
  return records.kindOf(record) !== Kind.Colon && !(isEdge && records.kindOf(record) === Kind.Space)
}

function parentsOf(records: Scan): Int32Array {
  const parents = new Int32Array(records.count).fill(-1)
  for (let record = 0; record < records.count; record++) {
    const first = records.firstOf(record)
    for (let child = record - 1; child >= first; child = records.firstOf(child) - 1) parents[child] = record
  }
  return parents
}

function tagOf(records: Scan, parents: Int32Array, record: number): HighlightTag | undefined {
  const kind = records.kindOf(record)
  if (kind === Kind.Hash) return record + 1 < records.count ? tagOf(records, parents, record + 1) : undefined
  if (kind === Kind.Identifier || kind === Kind.MathIdentifier) return tagOfName(records, parents, record)
  if (isKeyword(kind)) return 'keyword'
  if (kind === Kind.Slash && records.kindOf(parents[record]) === Kind.MathFraction) return 'mathOperator'
  if (kind >= Kind.Dots && kind <= Kind.SlashAssign) return 'operator'
  if (kind >= Kind.LeftBrace && kind <= Kind.Dot) return 'punctuation'
  return tagOfKind.get(kind)
}

function tagOfName(records: Scan, parents: Int32Array, record: number): HighlightTag | undefined {
  let path = record
  while (isFieldAccess(records.kindOf(parents[path]))) path = parents[path]
  const parent = records.kindOf(parents[path])
  const next = records.text[records.endOf(path)]
  const inMath = records.kindOf(records.firstOf(path)) === Kind.MathIdentifier
  const isInterpolated = inMath || records.kindOf(records.firstOf(path) - 1) === Kind.Hash
  // In code, only the last name of a path is the function.
  if (!isInterpolated && records.endOf(record) < records.endOf(path)) return undefined
  if (parent === Kind.Show || (inMath ? parent === Kind.MathCall : next === '(' || next === '[')) return 'function'
  return isInterpolated ? 'interpolated' : undefined
}

function isFieldAccess(kind: Kind): boolean {
  return kind === Kind.FieldAccess || kind === Kind.MathFieldAccess
}
