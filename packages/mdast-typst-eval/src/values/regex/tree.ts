/** A parsed regular expression. The `source` of a leaf is a fragment of a JavaScript pattern. */
export type RegexNode =
  | SetNode
  | {readonly kind: 'assertion'; readonly source: string}
  | {readonly kind: 'sequence' | 'choice'; readonly parts: readonly RegexNode[]}
  | {readonly kind: 'group'; readonly index: number; readonly body: RegexNode}
  | RepeatNode

export interface SetNode {
  readonly kind: 'set'
  readonly source: string
  readonly ignoresCase: boolean
}

export interface RepeatNode {
  readonly kind: 'repeat'
  readonly min: number
  readonly max: number
  readonly isGreedy: boolean
  readonly body: RegexNode
}

export interface RegexTree {
  readonly root: RegexNode
  readonly groups: number
  /** The flags of a native pattern; nothing if only a part ignores case, which no flag can say. */
  readonly flags: 'u' | 'iu' | undefined
}

/** A match, in UTF-16 offsets. A group that took no part is `null`. */
export interface Match {
  readonly start: number
  readonly end: number
  readonly captures: readonly (string | null)[]
}

/** The first match from an offset on, in one text. No call starts before the end of the previous call's match. */
export type Search = (from: number) => Match | undefined

export const TEXT_START = '^'

export function matchesEmpty(node: RegexNode): boolean {
  switch (node.kind) {
    case 'set':
      return false
    case 'assertion':
      return true
    case 'sequence':
      return node.parts.every(matchesEmpty)
    case 'choice':
      return node.parts.some(matchesEmpty)
    default:
      return (node.kind === 'repeat' && node.min === 0) || matchesEmpty(node.body)
  }
}

/** Whether a match can start only at the start of the text. */
export function isAnchored(node: RegexNode): boolean {
  if (node.kind === 'sequence') return node.parts.length > 0 && isAnchored(node.parts[0])
  if (node.kind === 'choice') return node.parts.every(isAnchored)
  return node.kind === 'group' ? isAnchored(node.body) : node.kind === 'assertion' && node.source === TEXT_START
}

/** The number of nodes once counted repetitions are written out. */
export function expandedSize(node: RegexNode): number {
  if ('source' in node) return 1
  if ('parts' in node) return node.parts.reduce((sum, part) => sum + expandedSize(part), 1)
  const copies = node.kind === 'group' ? 1 : Number.isFinite(node.max) ? node.max : node.min
  return 1 + Math.max(1, copies) * expandedSize(node.body)
}
