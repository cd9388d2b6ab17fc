// Glyphs, numbers, words, and content that is not math.
import {boxElement, fontSize, type Realized, type StyleChain, text, textElement} from 'mdast-typst-eval/internal'
import {type Glyph, type MathNode, mathSize} from 'mdast-typst-eval/internal-math'
import type {Frame} from '../frame/frame.js'
import {region, unbounded} from '../frame/regions.js'
import {layoutInline} from '../inline/index.js'
import type {Shaped} from './fonts.js'
import {Fragment, largest} from './fragment.js'
import {glyphFragment, stretchGlyph} from './stretch.js'
import type {Typesetter} from './typesetter.js'

/** What the place of a glyph asks of it. */
export interface Demand {
  /** The width and the height that it spans, in points. */
  readonly width?: number | undefined
  readonly height?: number | undefined
  /** The height that a ratio of the glyph itself refers to, if not its natural one. */
  readonly own?: number
  /** An OpenType feature to turn on. */
  readonly feature?: string | undefined
}

const {fields} = textElement
const inkEdges = [
  textElement.set('topEdge', 'bounds'),
  textElement.set('bottomEdge', 'bounds'),
  textElement.set('overhang', false)
]

function frameFragment(frame: Frame): Fragment {
  const fragment = new Fragment(frame.width, frame.baseline, frame.descent)
  fragment.frame = frame
  return fragment
}

/** Text as a paragraph would set it, for what the equation's own font cannot show. */
function paintedText(value: string, node: MathNode, typesetter: Typesetter): Fragment {
  const styles = node.styles.chain(inkEdges)
  const child = {content: text(value, node.span), styles, site: typesetter.site}
  const [line] = layoutInline([child], styles, typesetter.layouter, unbounded, false)
  const fragment = line ? frameFragment(line) : new Fragment(0, 0, 0)
  fragment.isTextLike = true
  return fragment
}

/** Glyphs side by side, as tall as their ink. Digits, being symbols, each keep their italics correction. */
function runFragment({font, glyphs}: Shaped, size: number, areSymbols = true): Fragment {
  const correction = (id: number): number => (areSymbols && font.math?.italicsCorrection(id)) || 0
  const fragment = new Fragment(
    glyphs.reduce((sum, {id, advance}) => sum + advance + correction(id), 0) * size,
    largest(glyphs, ({id}) => font.bounds(id).top) * size,
    largest(glyphs, ({id}) => -font.bounds(id).bottom) * size
  )
  fragment.isTextLike = true
  return fragment
}

function stretchAsAsked(natural: Fragment, node: MathNode, {stretch}: Glyph, demand: Demand, axis: number): Fragment {
  const {glyph} = natural
  if (!stretch || !glyph) return natural
  const vertical = stretch.axis === 'either' ? !!glyph.font.math?.construction(glyph.id, true) : stretch.axis === 'y'
  const size = fontSize(node.styles)
  const spanned = vertical
    ? ((stretch.spanning ? demand.height : undefined) ?? demand.own ?? natural.height)
    : (demand.width ?? natural.width)
  const fragment = stretchGlyph(natural, stretch.size.resolve(size, spanned), vertical, stretch.shortfall * size)
  return vertical && (fragment !== natural || node.class === 'large') ? fragment.centerOn(axis) : fragment
}

export function layoutGlyph(node: MathNode, form: Glyph, demand: Demand, typesetter: Typesetter): Fragment {
  const {styles} = node
  const size = fontSize(styles)
  const shaped = typesetter.fonts.shape(form.text, styles, 'math', demand.feature ?? typesetter.feature)
  const isLarge = node.class === 'large'
  if (!shaped || (shaped.font !== typesetter.font && !form.stretch && !isLarge))
    return paintedText(form.text, node, typesetter)
  const {font, glyphs} = shaped
  if (glyphs.length !== 1) return runFragment(shaped, size)
  const glyph = {font, id: glyphs[0].id, size}
  const natural = glyphFragment(glyph, glyphs[0].advance)
  const {axisHeight, displayOperatorMinHeight} = font.math?.constants ?? typesetter.constants(styles)
  if (!isLarge) return stretchAsAsked(natural, node, form, demand, axisHeight * size)
  const target = mathSize(styles) === 'display' ? displayOperatorMinHeight * size : 0
  const large = stretchGlyph(glyphFragment(glyph), target, true).centerOn(axisHeight * size)
  return form.stretch ? stretchAsAsked(natural, node, form, {...demand, own: large.height}, axisHeight * size) : large
}

/** Whether text needs more than a font and a colour. */
function isElaborate(styles: StyleChain): boolean {
  const spacing = styles.get(fields.spacing)
  return (
    !styles.get(fields.tracking).isZero ||
    !styles.get(fields.baseline).isZero ||
    spacing.ratio !== 1 ||
    !spacing.length.isZero ||
    styles.get(fields.deco).length > 0 ||
    styles.get(fields.case) !== null ||
    styles.get(fields.shift) !== null
  )
}

export function layoutWord(node: MathNode, word: string, typesetter: Typesetter): Fragment {
  const isNumber = node.form.kind === 'number'
  const shaped = isElaborate(node.styles)
    ? undefined
    : typesetter.fonts.shape(word, node.styles, isNumber ? 'math' : undefined)
  return shaped?.font === typesetter.font
    ? runFragment(shaped, fontSize(node.styles), isNumber)
    : paintedText(word, node, typesetter)
}

export function layoutExternal({content, styles, site}: Realized, typesetter: Typesetter): Fragment {
  const {layouter, room} = typesetter
  if (content.is(boxElement)) return frameFragment(layouter.box(content, styles, site, room))
  const frame = layouter.frame(content, styles, site, region(room.width, room.height))
  frame.ownBaseline ??= frame.height / 2 + typesetter.constants(styles).axisHeight * fontSize(styles)
  return frameFragment(frame)
}
