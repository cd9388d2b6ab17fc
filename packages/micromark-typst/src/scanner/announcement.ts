// An announcement is first read as the ordinary markup that it would otherwise be, and wrapped once its body turns up.
// So a chain that comes to nothing costs no second reading.
import {Char, unitAt} from './characters.js'
import {Kind} from './kind.js'
import {contentBlock} from './markup.js'
import {equation} from './math.js'
import type {Scanner} from './scanner.js'

/** Callees that wait for a body. */
export interface Chain {
  /** The first record of each. */
  callees: number[]
  last: 'callee' | 'colon' | 'label'
}

/** The chain after one more piece of markup, of `kind`, whose records start at `first`. */
export function extendChain(scanner: Scanner, chain: Chain | undefined, kind: Kind, first: number): Chain | undefined {
  if (kind === Kind.Hash) {
    if (!isAnnouncing(scanner)) return undefined
    const callees = chain?.callees ?? []
    callees.push(first)
    return {callees, last: 'callee'}
  }
  if (kind === Kind.Colon && chain?.last === 'callee') return {callees: chain.callees, last: 'colon'}
  if (kind === Kind.Label && chain?.last === 'colon') return {callees: chain.callees, last: 'label'}
  return undefined
}

/** If the next token, of `kind`, starts a body, read it and close the chain. */
export function announce(scanner: Scanner, chain: Chain, kind: Kind): boolean {
  if (kind === Kind.Dollar) equation(scanner)
  else if (kind !== Kind.LeftBracket || !announcedBlock(scanner)) return false
  for (const first of chain.callees.reverse()) scanner.wrap(Kind.Announced, first)
  return true
}

/** Whether the embedded code just read is a name or a call without trailing blocks, and a colon follows. */
export function isAnnouncing(scanner: Scanner): boolean {
  const {text, position} = scanner
  if (!scanner.announcements || unitAt(text, position) !== Char.Colon) return false
  const embedded = scanner.count - 1
  if (scanner.kindOf(embedded) !== Kind.Embedded || unitAt(text, position - 1) === Char.RightBracket) return false
  const kind = scanner.kindOf(embedded - 1)
  const startsWithName = scanner.kindOf(scanner.firstOf(embedded) + 1) === Kind.Identifier
  return startsWithName && (kind === Kind.Identifier || kind === Kind.FieldAccess || kind === Kind.Call)
}

/** `#range: [0, 1)` is valid Typst, so a bracket that never closes stays text. */
function announcedBlock(scanner: Scanner): boolean {
  const {count, position} = scanner
  if (scanner.unannounced.has(position)) return false
  scanner.openAnnouncements++
  const closed = contentBlock(scanner)
  scanner.openAnnouncements--
  if (closed || scanner.abandoned) return true
  scanner.unannounced.add(position)
  // The announcements around this one are unclosed too. Only the outermost goes back, so the text is read twice at most.
  if (scanner.openAnnouncements > 0) return true
  scanner.rewind(count, position)
  scanner.end = position + 1
  return false
}
