// Fractions and roots.
import type {Element} from 'hast'
import type {MathFraction, Radical, SkewedFraction} from '../../library/math/tree/node.js'
import {fontSize} from '../../library/text/text.js'
import {ems, type MathExtent, mathElement} from './host.js'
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

/** A radicand up to this many em high gets the smallest sign from the font's metrics, and must from the browser too. */
const SMALL_RADICAND = 1.04
const SURELY_SMALL = 0.85

/**
 * A browser rounds sizes up, and may then pick a taller sign than the layout did; and it lets all of a sign's surplus
 * hang below the line. So it is told the room above the radicand, and a safe depth.
 */
function heldToSign(radicand: Element, {ascent, descent, headroom = 0}: MathExtent, size: number): Element {
  const limit = (ascent + descent) / size <= SMALL_RADICAND ? SURELY_SMALL : Number.POSITIVE_INFINITY
  const height = Math.min((ascent + headroom) / size, limit)
  const depth = Math.max(0, Math.min(descent / size, limit - height))
  return mathElement('mpadded', {height: ems(height), depth: ems(depth), style: 'margin-top:0'}, [radicand])
}

export function writeRadical({radicand, index, sign}: Radical, look: Look, writer: MathWriter): Element {
  // The browser draws the sign in the colour of the root, so a rule that colours the sign goes there.
  const signLook = {...look, fill: writer.lookOf(sign.styles).fill}
  const written = writer.one(radicand, signLook)
  const body = writer.host.exact
    ? heldToSign(written, writer.host.extent(radicand), fontSize(radicand.styles))
    : written
  const root = index
    ? mathElement('mroot', {}, [body, writer.one(index, lowered(signLook, 2))])
    : mathElement('msqrt', {}, [body])
  const {ascent, descent} = writer.host.extent(radicand)
  if (!writer.host.exact && ascent + descent < fontSize(sign.styles)) root.properties.className = ['typst-math-low']
  if (signLook.fill === look.fill) return root
  writeLook(root, signLook, look)
  return mathElement('mrow', {}, [root])
}
