import {Kind} from '../scanner/kind.js'
import type {Scan, ScanOptions} from '../scanner/scanner.js'
import {hasErrors, type InlineConstruct, readEmbedded} from './embedded.js'
import type {Place, Source} from './source.js'

/** Something in Markdown that has the shape of Typst. */
export interface Candidate extends Place {
  construct: InlineConstruct | 'enum' | 'terms'
  /** Its source, without the prefixes of block quotes. For an item, the marker and the term. */
  value: string
  /** Its records. Items have none. */
  scan?: Scan
  /** What is decided without `accept`, from syntax alone. */
  plausible: boolean
  /** Asked ahead, to find which lines belong together. If it is truly reached, it is asked again. */
  tentative: boolean
}

export interface MarkdownOptions extends ScanOptions {
  /** Decide whether a candidate is Typst. One that is not stays Markdown. Default: those that are `plausible`. */
  accept?: ((candidate: Candidate) => boolean) | null | undefined
}

const htmlElements = new Set(
  (
    'a abbr address area article aside audio b base bdi bdo big blockquote body br button canvas caption center cite ' +
    'code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure font ' +
    'footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input ins kbd label legend li link main map ' +
    'mark math menu meta meter nav noscript object ol optgroup option output p picture pre progress q rp rt ruby s samp ' +
    'script search section select slot small source span strike strong style sub summary sup svg table tbody td ' +
    'template textarea tfoot th thead time title tr track tt u ul var video wbr'
  ).split(' ')
)

export function accepts(options: MarkdownOptions, candidate: Candidate): boolean {
  return options.accept ? options.accept(candidate) : candidate.plausible
}

/** The construct at `start`, if it is Typst. */
export function recognize(
  construct: InlineConstruct,
  source: Source,
  start: number,
  options: MarkdownOptions,
  tentative: boolean
): Scan | undefined {
  const scan = readEmbedded(construct, source, start, options)
  if (!scan) return undefined
  const place = source.placeOf(start)
  const value = source.text.slice(start, scan.position)
  const plausible = isPlausible(construct, scan, value, () => source.text.slice(source.startOf(place.line), start))
  if (!accepts(options, {construct, value, scan, plausible, tentative, ...place})) return undefined
  source.patience += value.length
  return scan
}

function isPlausible(construct: InlineConstruct, scan: Scan, value: string, before: () => string): boolean {
  if (construct === 'label') {
    return !htmlElements.has(value.slice(1, -1).toLowerCase()) && !/^<(?:mailto|tel|urn|data|xmpp|sms):/i.test(value)
  }
  if (construct !== 'code') return !hasErrors(scan)
  // Whoever starts a line with one of these means it, even if it is broken.
  if (hasErrors(scan)) return /^#(?:let|set|show)(?:[ \t:]|$)/.test(value) && !/[^ \t]/.test(before())
  const head = scan.kindOf(1)
  if (head === Kind.Identifier || head === Kind.String) return true
  if (head >= Kind.LetKeyword) return head !== Kind.ReturnKeyword && head <= Kind.WhileKeyword
  return head === Kind.LeftBrace || head === Kind.LeftBracket || head === Kind.LeftParenthesis
}
