// Glyphs that stretch sideways. MathML Core stretches one only to what stands over it, and Chromium not even then with
// STIX Two Math, whose arrow parts it rejects. So the stylesheet draws both halves of the glyph and a scaled middle.
import type {Element} from 'hast'
import type {Glyph, MathNode} from '../../library/math/tree/node.js'
import {fontSize} from '../../library/text/text.js'
import {rounded} from '../paint/units.js'
import {ems, type MathHost, mathElement} from './host.js'
import {stretchesUpwards, stretchTarget} from './tokens.js'

/** Their middle is nothing but level lines. */
const extensible = /^[=−_≡≣←→↔↞↠↢-↤↦↩↪↼↽⇀⇁⇄⇆⇇⇉⇋⇌⇐⇒⇔⇚⇛⊢⊣⟵-⟾⤆⤇]/
/** In em: the width of an arrow, the part of it that each end keeps, and the slice that is scaled. */
const [NATURAL_WIDTH, END, SLICE] = [1, 0.28, 0.06]

function stretchesSideways(form: MathNode['form']): form is Glyph {
  return form.kind === 'glyph' && form.stretch !== undefined && !stretchesUpwards(form)
}

/** An operator at the length that was asked of it. `spanned` is the width of its limits, in points. */
export function lengthened(operator: Element, node: MathNode, host: MathHost, spanned?: number): Element {
  const {form} = node
  if (!stretchesSideways(form) || !extensible.test(form.text)) return operator
  const size = fontSize(node.styles)
  const natural = /^[=−_≡≣⊢⊣]/.test(form.text) ? 0.78 : NATURAL_WIDTH
  const width = (host.exact ? host.extent(node).width : stretchTarget(node, form, spanned ?? natural * size)) / size
  if (!(width > natural + 0.05)) return operator
  const style = `min-width:${ems(width)};--typst-scale:${rounded((width - 2 * END) / SLICE)}`
  return mathElement('mrow', {className: ['typst-math-arrow'], dataGlyph: form.text, style}, [operator])
}
