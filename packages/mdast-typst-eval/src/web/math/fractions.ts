// Fractions and roots.
import type {Element} from 'hast'
import type {MathFraction, Radical, SkewedFraction} from '../../library/math/tree/node.js'
import {fontSize} from '../../library/text/text.js'
import {mathElement} from './host.js'
import {type Look, lowered, writeLook} from './look.js'
import type {MathWriter} from './writer.js'

export function writeFraction(form: MathFraction, look: Look, writer: MathWriter): Element {
  const inner = lowered(look, look.display ? 0 : 1)
  const parts = [writer.one(form.numerator, inner), writer.one(form.denominator, inner)]
  return mathElement('mfrac', form.hasRule ? {} : {linethickness: '0'}, parts)
}

/** MathML Core has no bevelled fraction, so the parts are shifted by hand. */
export function writeSkewed(form: SkewedFraction, look: Look, writer: MathWriter): Element {
  const shifted = (part: Element, style: string): Element => mathElement('mrow', {style}, [part])
  return mathElement('mrow', {}, [
    shifted(writer.one(form.numerator, look), 'position:relative;top:-0.3em;margin-top:0.3em'),
    writer.one(form.slash, look),
    shifted(writer.one(form.denominator, look), 'position:relative;top:0.3em;margin-bottom:0.3em')
  ])
}

export function writeRadical({radicand, index, sign}: Radical, look: Look, writer: MathWriter): Element {
  // The browser draws the sign in the colour of the root, so a rule that colours the sign goes there.
  const signLook = {...look, fill: writer.lookOf(sign.styles).fill}
  const body = writer.one(radicand, signLook)
  const root = index
    ? mathElement('mroot', {}, [body, writer.one(index, lowered(signLook, 2))])
    : mathElement('msqrt', {}, [body])
  const {ascent, descent} = writer.host.extent(radicand)
  if (!writer.host.exact && ascent + descent < fontSize(sign.styles)) root.properties.className = ['typst-math-low']
  if (signLook.fill === look.fill) return root
  writeLook(root, signLook, look)
  return mathElement('mrow', {}, [root])
}
