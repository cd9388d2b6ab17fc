// Accents, braces, bars and the lines of `cancel`.
import type {Element} from 'hast'
import type {Accent, Bar, Cancel, Glyph, MathNode} from '../../library/math/tree/node.js'
import {fontSize} from '../../library/text/text.js'
import {Angle} from '../../values/angle.js'
import type {Stroke} from '../../values/stroke.js'
import {css} from '../node.js'
import {cssColor, cssLineStyle} from '../paint/css.js'
import {rounded} from '../paint/units.js'
import {appendStyle, ems, type MathHost, mathElement} from './host.js'
import type {Look} from './look.js'
import {stretchTarget} from './tokens.js'
import type {MathWriter} from './writer.js'

/** In em: the width of an accent that is not stretched. */
const ACCENT_WIDTH = 0.5
/** The combining marks that the operator dictionary lets a browser stretch. */
const stretchedByBrowser = '\u0302\u0332\u20d0\u20d1\u20d6\u20d7\u20e1'
/** Fonts have wider forms of these, which browsers leave unused. */
const scalable = '\u0303\u0305\u0306\u030c\u032c\u032d\u032e\u032f\u0330\u0333\u033f\u20ec\u20ed\u20ee\u20ef'

/** In em: how far right of a slanted letter's middle its top lies. */
function skew({form}: MathNode): number {
  if (form.kind === 'accent') return skew(form.base)
  if (form.kind !== 'glyph' || !/^[\u{1d434}-\u{1d503}\u{1d6e2}-\u{1d755}ℎℓ]/u.test(form.text)) return 0
  return /^[A-Zdfβδζθξφ]/.test(form.text.normalize('NFKC')) ? 0.12 : 0.04
}

/** Browsers centre a mark by its advance, and that of a combining mark is zero. The stylesheet gives it one. */
function fitAccent(operator: Element, {base, mark, below}: Accent, glyph: Glyph, host: MathHost): void {
  const target = stretchTarget(mark, glyph, host.extent(base).width) / fontSize(mark.styles)
  const isWide = target > ACCENT_WIDTH
  if (isWide && stretchedByBrowser.includes(glyph.text)) return
  if (!/^\p{M}/u.test(glyph.text)) return
  operator.properties.stretchy = 'false'
  operator.properties.className = ['typst-math-accent']
  const shift = below ? 0 : skew(base)
  const scale = isWide && scalable.includes(glyph.text) ? Math.round((10 * (target + 0.3)) / ACCENT_WIDTH) / 10 : 1
  appendStyle(operator, css({'--typst-shift': shift > 0 && ems(shift), '--typst-scale': scale > 1 && String(scale)}))
}

export function writeAccent(form: Accent, look: Look, writer: MathWriter): Element {
  const base = writer.one(form.base, look)
  if (base.tagName === 'mo') base.properties.stretchy ??= 'false'
  const {form: letter} = form.base
  if (form.dotless && letter.kind === 'glyph' && /^[ij]$/.test(letter.text.normalize('NFKC'))) {
    base.properties.className = ['typst-math-dotless']
  }
  const mark = writer.one(form.mark, look)
  if (form.mark.form.kind === 'glyph' && !form.takesRoom) fitAccent(mark, form, form.mark.form, writer.host)
  return mathElement(form.below ? 'munder' : 'mover', {[form.below ? 'accentunder' : 'accent']: 'true'}, [base, mark])
}

export function writeBar({base, below}: Bar, look: Look, writer: MathWriter): Element {
  return mathElement('mrow', {className: [below ? 'typst-math-underbar' : 'typst-math-overbar']}, [
    writer.one(base, look)
  ])
}

/** A stroke as a CSS border: 0.05 em thick and in the colour of the text, unless it says otherwise. */
export function ruleBorder(stroke: Stroke | undefined, size: number): string {
  return `${ruleThickness(stroke, size)} ${stroke ? cssLineStyle(stroke) : 'solid'} ${cssColor(stroke?.paint)}`
}

function ruleThickness(stroke: Stroke | undefined, size: number): string {
  return ems(stroke?.thickness ? stroke.thickness.resolve(size) / size : 0.05)
}

function cancelLine(node: MathNode, form: Cancel, mirrored: boolean, host: MathHost): string {
  const size = fontSize(node.styles)
  const {width, ascent, descent} = host.extent(form.base)
  const diagonal = Math.hypot(width, ascent + descent)
  const length = form.length.resolve(size, diagonal)
  const slope = new Angle(Math.atan2(width, ascent + descent))
  if (form.angle || host.exact || form.stroke.dash) {
    const radians = (form.angle?.(slope) ?? slope).radians * (mirrored ? -1 : 1)
    const turn = `translate:-50% -50%;rotate:${rounded(radians)}rad`
    return `left:50%;top:50%;height:${ems(length / size)};border-left:${ruleBorder(form.stroke, size)};${turn}`
  }
  // A gradient from corner to corner follows the true diagonal, which is not known here.
  const inset = `${rounded(50 * (1 - length / diagonal))}%`
  const color = cssColor(form.stroke.paint)
  const half = `${ruleThickness(form.stroke, size)} / 2`
  const stops = `#0000 calc(50% - ${half} - .3px),${color} calc(50% - ${half} + .3px) calc(50% + ${half} - .3px),#0000 calc(50% + ${half} + .3px)`
  return `inset:${inset};background:linear-gradient(to top ${mirrored ? 'right' : 'left'},${stops})`
}

export function writeCancel(node: MathNode, form: Cancel, look: Look, writer: MathWriter): Element {
  const base = writer.one(form.base, look)
  const lines = form.lines.map((mirrored) =>
    mathElement('mrow', {style: cancelLine(node, form, mirrored, writer.host)})
  )
  return mathElement('mrow', {className: ['typst-math-cancel']}, [base, ...lines])
}
