import type {Element} from 'hast'
import {wholeSize} from '../../library/math/lr.js'
import type {Glyph, MathNode, Scripts} from '../../library/math/tree/node.js'
import {fontSize} from '../../library/text/text.js'
import {appendStyle, ems, type MathHost, mathElement} from './host.js'
import {type Look, lowered} from './look.js'
import {stretchesUpwards, stretchTarget} from './tokens.js'
import type {MathWriter} from './writer.js'

/** Glyphs that are nothing but level lines, and so lose nothing by being scaled. */
const levelLines = '=−-_≡'

function stretchesSideways(form: MathNode['form']): form is Glyph {
  return form.kind === 'glyph' && form.stretch !== undefined && !stretchesUpwards(form)
}

/** A glyph that stretches sideways on its own. MathML Core stretches one only to what stands over it. */
export function lengthened(operator: Element, node: MathNode, glyph: Glyph, host: MathHost): Element {
  if (!stretchesSideways(glyph) || glyph.stretch?.size.equals(wholeSize)) return operator
  const size = fontSize(node.styles)
  const {width} = host.extent(node)
  const target = (host.exact ? width : stretchTarget(node, glyph, width)) / size
  const natural = 0.78
  if (target <= natural) return operator
  if (!levelLines.includes(glyph.text)) {
    return mathElement('mover', {}, [operator, mathElement('mspace', {width: ems(target)})])
  }
  const scale = Math.round((100 * target) / natural) / 100
  return appendStyle(operator, `margin:0 ${ems((target - natural) / 2)};transform:scaleX(${scale})`)
}

function withCorners(base: Element, form: Scripts, look: Look, writer: MathWriter): Element {
  const {bottomRight, topRight, bottomLeft, topLeft} = form
  const lean = writer.host.italicsCorrection(form.base)
  const write = (...parts: (MathNode | undefined)[]): Element[] =>
    parts.map((part) => {
      const element = writer.one(part, look)
      if (!part || part !== topRight || lean <= 0) return element
      return mathElement('mrow', {style: `padding-left:${ems(lean / fontSize(part.styles))}`}, [element])
    })
  if (bottomLeft || topLeft) {
    const children = [base, ...write(bottomRight, topRight), mathElement('mprescripts'), ...write(bottomLeft, topLeft)]
    return mathElement('mmultiscripts', {}, children)
  }
  if (bottomRight && topRight) return mathElement('msubsup', {}, [base, ...write(bottomRight, topRight)])
  if (bottomRight) return mathElement('msub', {}, [base, ...write(bottomRight)])
  return topRight ? mathElement('msup', {}, [base, ...write(topRight)]) : base
}

/** Pad the limits, so that a base which stretches to them gets the length that was asked for. */
function padLimits(limits: Element[], {base, top, bottom}: Scripts, glyph: Glyph, host: MathHost): Element[] {
  const widest = Math.max(top ? host.extent(top).width : 0, bottom ? host.extent(bottom).width : 0)
  const target = stretchTarget(base, glyph, widest)
  if (target <= widest) return limits
  const padding = ems((target - widest) / 2 / fontSize((top ?? bottom ?? base).styles))
  return limits.map((limit) => mathElement('mrow', {style: `padding:0 ${padding}`}, [limit]))
}

export function writeScripts(form: Scripts, look: Look, writer: MathWriter): Element {
  const {base, top, bottom} = form
  const scriptLook = lowered(look, 1)
  let core = writer.one(base, look)
  const isOperator = core.tagName === 'mo'
  if (isOperator && (top || bottom)) {
    if (base.class !== 'large' && base.form.kind === 'glyph' && !base.form.stretch) core.properties.stretchy = 'false'
    if (base.class === 'large' && !look.display) core.properties.movablelimits = 'false'
  } else if (isOperator && base.form.kind === 'glyph') core = lengthened(core, base, base.form, writer.host)
  const inner = withCorners(core, form, scriptLook, writer)
  if (!top && !bottom) return inner === core ? mathElement('mrow', {}, [core]) : inner
  const limits = [bottom, top].flatMap((limit) => (limit ? [writer.one(limit, scriptLook)] : []))
  // A limit that is a lone arrow or the like must not stretch to the base.
  for (const limit of limits) if (limit.tagName === 'mo') limit.properties.stretchy ??= 'false'
  const padded = stretchesSideways(base.form) ? padLimits(limits, form, base.form, writer.host) : limits
  return mathElement(top && bottom ? 'munderover' : top ? 'mover' : 'munder', {}, [inner, ...padded])
}
