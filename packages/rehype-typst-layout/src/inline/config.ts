import {
  alignElement,
  alignmentShare,
  auto,
  type ContentOf,
  enumElement,
  fontSize,
  listElement,
  parElement,
  type Realized,
  rtl,
  type StyleChain,
  tagElement,
  termsElement,
  textDirection,
  textElement
} from 'mdast-typst-eval/internal'

/** Whether a paragraph is the first thing in its container, follows a paragraph, or follows something else. */
export type Situation = 'first' | 'consecutive' | 'other'

/** The settings that hold for a whole paragraph. Lengths are in points. */
export interface Config {
  readonly justify: boolean
  readonly optimize: boolean
  readonly firstLineIndent: number
  readonly hangingIndent: number
  /** The share of a line's free room that lies to its left. */
  readonly alignment: number
  readonly fontSize: number
  readonly rightToLeft: boolean
  readonly quotesAreBrackets: boolean
  readonly cjkLatinSpacing: boolean
  /** Factors on the usual costs. */
  readonly hyphenationCost: number
  readonly runtCost: number
}

type Par = ContentOf<typeof parElement>

/** Without a situation, the text is no paragraph and has no indents. */
export function configure(children: readonly Realized[], shared: StyleChain, par?: Par, situation?: Situation): Config {
  const {fields} = textElement
  const size = fontSize(shared)
  const direction = textDirection(shared)
  const justify = par ? par.get('justify', shared) : shared.get(parElement.fields.justify)
  const linebreaks = par ? par.get('linebreaks', shared) : shared.get(parElement.fields.linebreaks)
  const alignment = alignmentShare(shared.get(alignElement.fields.alignment).x ?? 'start', direction)
  const indent = par?.get('firstLineIndent', shared)
  const isIndented =
    alignment === alignmentShare('start', direction) &&
    (situation === 'consecutive' || (indent?.all && (situation === 'other' || !isInList(shared))))
  const language = shared.get(fields.lang)
  const costs = shared.get(fields.costs)
  return {
    justify,
    optimize: linebreaks === auto ? justify : linebreaks === 'optimized',
    firstLineIndent: (isIndented && indent?.amount?.resolve(size)) || 0,
    hangingIndent: par?.get('hangingIndent', shared).resolve(size) ?? 0,
    alignment,
    fontSize: size,
    rightToLeft: direction === rtl,
    quotesAreBrackets:
      (language === 'zh' || language === 'ja') &&
      children.every(({content, styles}) => content.element === tagElement || styles.get(fields.lang) === language),
    cjkLatinSpacing: shared.get(fields.cjkLatinSpacing) === auto,
    hyphenationCost: costs.hyphenation?.value ?? 1,
    runtCost: costs.runt?.value ?? 1
  }
}

function isInList(styles: StyleChain): boolean {
  return (
    styles.get(listElement.fields.depth) > 0 ||
    styles.get(enumElement.fields.parents).length > 0 ||
    styles.get(termsElement.fields.within)
  )
}
