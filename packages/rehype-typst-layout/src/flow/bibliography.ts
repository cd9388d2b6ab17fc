import {
  allSides,
  auto,
  type Bibliography,
  type BibliographyEntry,
  bibliographyElement,
  bibliographyEntries,
  bibliographyEntryElement,
  bibliographyTitle,
  blockElement,
  type Content,
  type Element,
  type Engine,
  em,
  emptyContent,
  gridCellElement,
  gridElement,
  hElement,
  parElement,
  type ShowRule,
  type StyleChain,
  sequence,
  showRule,
  textDirection,
  toRelative
} from 'mdast-typst-eval/internal'

const COLUMN_GUTTER = em(0.65)
const HANGING_INDENT = em(1.5)

function inColumns(entries: readonly BibliographyEntry[], styles: StyleChain): Content {
  const [{span}] = entries
  const bodies = entries.flatMap((entry) => [entry.fields.prefix ?? emptyContent, entry])
  const children = bodies.map((body) => gridCellElement.create({body}, span))
  const rowGutter = [toRelative(styles.get(parElement.fields.spacing))]
  return gridElement.create(
    {columns: [auto, auto], columnGutter: [toRelative(COLUMN_GUTTER)], rowGutter, children},
    span
  )
}

function hanging(entry: BibliographyEntry, styles: StyleChain): Content {
  const inset = {...allSides(undefined), [textDirection(styles).start]: toRelative(HANGING_INDENT)}
  const body = sequence([hElement.create({amount: toRelative(HANGING_INDENT.negate())}), entry])
  return blockElement.create({inset, body}, entry.span)
}

function showBibliography(bibliography: Bibliography, styles: StyleChain, engine: Engine): Content {
  const {span} = bibliography
  const {entries, hangs} = bibliographyEntries(bibliography, styles, engine)
  const blocks = entries.some(({fields}) => fields.prefix)
    ? [inColumns(entries, styles)]
    : entries.map((entry) => (hangs ? hanging(entry, styles) : blockElement.create({body: entry}, span)))
  return sequence([bibliographyTitle(bibliography, styles) ?? emptyContent, ...blocks], span)
}

export const bibliographyShowRules: readonly [Element, ShowRule][] = [
  showRule(bibliographyElement, showBibliography),
  showRule(bibliographyEntryElement, ({fields}) => fields.body)
]
