import type {Paragraph} from 'mdast'
import {alignElement} from '../library/layout/align.js'
import {parbreakElement, parElement} from '../library/model/par.js'
import {termsElement} from '../library/model/terms.js'
import {rawElement, rawFont} from '../library/text/raw.js'
import {fontSize, textDirection, textElement} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import {alignmentShare} from '../values/alignment.js'
import type {Content, ContentOf} from '../values/content.js'
import {Length} from '../values/length.js'
import {sequenceElement} from '../values/markup.js'
import {tagElement} from '../values/tag.js'
import {auto} from '../values/value.js'
import {type StyleWriter, webHandler} from './handler.js'
import {addClass, addStyle, childrenOf, css, type Declarations, type WebNode} from './node.js'
import {cssLength, rounded} from './paint/units.js'

type Par = ContentOf<typeof parElement>

const {leading, spacing, justify} = parElement.fields

const {topEdge, bottomEdge} = textElement.fields

// Typst measures leading between the edges of the text. In a usual font they lie about here, in em.
const edgeHeights = {ascender: 0.8, 'cap-height': 0.7, 'x-height': 0.47, baseline: 0, descender: -0.22}

function inEm(length: Length, styles: StyleChain): number {
  return length.resolve(fontSize(styles)) / fontSize(styles) || 0
}

function lineHeight(amount: Length, styles: StyleChain): string {
  const [top, bottom] = [styles.get(topEdge), styles.get(bottomEdge)].map((edge, index) =>
    edge instanceof Length
      ? inEm(edge, styles)
      : edgeHeights[edge === 'bounds' ? (index ? 'descender' : 'cap-height') : edge]
  )
  return String(rounded(Math.max(0, inEm(amount, styles) + top - bottom)))
}

/** A gap between two blocks as a CSS margin. The line boxes on its two sides hold the leading already. */
export function gapAsMargin(gap: Length, styles: StyleChain, lead: Length = styles.get(leading)): string {
  return `${rounded(Math.max(0, inEm(gap, styles) - inEm(lead, styles)))}em`
}

function isAlignedAtStart(styles: StyleChain): boolean {
  const direction = textDirection(styles)
  const {x = 'start'} = styles.get(alignElement.fields.alignment)
  return alignmentShare(x, direction) === alignmentShare('start', direction)
}

function justification(justified: boolean, styles: StyleChain): Declarations {
  // Lines that are centred or flush right say more about the author's intent than their even width does.
  if (!isAlignedAtStart(styles)) return {}
  const hyphens = styles.get(textElement.fields.hyphenate) === auto && (justified ? 'auto' : 'manual')
  return {'text-align': justified ? 'justify' : 'start', hyphens}
}

const writeJustify: StyleWriter = (style, styles, outer) => {
  const justified = styles.get(justify)
  if (style.block && justified !== outer.get(justify)) Object.assign(style.css, justification(justified, styles))
}

const writeLeading: StyleWriter = (style, styles) => {
  if (style.block) style.css['line-height'] = lineHeight(styles.get(leading), styles)
}

/** A line height is a multiple of the font size, and leading in points is not. */
const keepLeading: StyleWriter = (style, styles, outer, engine) => {
  if (styles.get(leading).pt !== 0) writeLeading(style, styles, outer, engine)
}

const writeSpacing: StyleWriter = (style, styles) => {
  if (style.block) style.css['--typst-spacing'] = gapAsMargin(styles.get(spacing), styles)
}

export const parWriters = [
  [justify, writeJustify],
  [leading, writeLeading],
  [textElement.fields.size, keepLeading],
  [topEdge, writeLeading],
  [bottomEdge, writeLeading],
  [spacing, writeSpacing]
] as const

function firstLineIndent(par: Par, styles: StyleChain, previous: Content | undefined): Length | undefined {
  const {amount, all} = par.get('firstLineIndent', styles)
  if (!amount || amount.isZero || !isAlignedAtStart(styles)) return undefined
  return previous?.element === parElement || (all && !styles.get(termsElement.fields.within)) ? amount : undefined
}

/** The settings that apply to true paragraphs only, and those that were given to this one alone. */
function styleParagraph(node: WebNode, par: Par, styles: StyleChain, previous: Content | undefined): void {
  const [lead, gap, justified] = [par.get('leading', styles), par.get('spacing', styles), par.get('justify', styles)]
  const first = firstLineIndent(par, styles, previous)
  const hanging = par.get('hangingIndent', styles)
  const isIndented = first !== undefined || !hanging.isZero
  if (!isIndented && lead === leading.fallback && gap === spacing.fallback && !justified && !styles.get(justify)) return
  const declarations = {
    'line-height': lead !== styles.get(leading) && lineHeight(lead, styles),
    'margin-block': gap !== spacing.fallback && gapAsMargin(gap, styles, lead),
    'padding-inline-start': !hanging.isZero && cssLength(hanging),
    'text-indent': isIndented && cssLength(first ? first.plus(hanging.negate()) : hanging.negate()),
    ...(justified !== styles.get(justify) && justification(justified, styles))
  }
  addStyle(node, css(declarations))
  if (isIndented) addClass(node, 'typst-indented')
}

/** The styles for the block around some inline parts. Those that raw text gives itself stay with it, even alone. */
export function aroundRaw(styles: StyleChain, parts: () => readonly Content[]): StyleChain {
  if (!styles.parent || !styles.styles.some((it) => it.kind === 'property' && it.value === rawFont)) return styles
  return parts().every(({element}) => element === rawElement || element === tagElement) ? styles.parent : styles
}

export function paragraphStyles({fields: {body}}: Par, styles: StyleChain, outer: StyleChain): StyleChain {
  return styles === outer ? styles : aroundRaw(styles, () => (body.is(sequenceElement) ? body.fields.children : [body]))
}

/** Paragraphs that realization makes have no span of their own, or that of their first child. */
function spanChildren(node: Paragraph): void {
  const start = node.children[0]?.position?.start
  const end = node.children.at(-1)?.position?.end
  if (start && end && (start.offset ?? 0) <= (end.offset ?? 0)) node.position = {start, end}
}

export const parHandlers = [
  webHandler(parElement, {
    convert(par, styles, site, web) {
      const children = childrenOf<Paragraph>(web.body(par.fields.body, styles, site, {kind: 'paragraph'}))
      const node: Paragraph = {type: 'paragraph', children}
      styleParagraph(node, par, styles, web.previous)
      spanChildren(node)
      return node
    }
  }),
  webHandler(parbreakElement, {convert: () => undefined})
]
