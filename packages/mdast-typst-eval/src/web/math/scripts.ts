import type {Element} from 'hast'

import type {MathNode, Scripts} from '../../library/math/tree/node.js'
import {fontSize} from '../../library/text/text.js'
import {lengthened} from './arrows.js'
import {ems, mathElement} from './host.js'
import {type Look, lowered} from './look.js'

import type {MathWriter} from './writer.js'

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

export function writeScripts(form: Scripts, look: Look, writer: MathWriter): Element {
  const {base, top, bottom} = form
  const limits = [bottom, top].filter((limit) => limit !== undefined)
  const scriptLook = lowered(look, 1)
  let core = writer.one(base, look)
  if (core.tagName === 'mo') {
    if (limits.length > 0 && base.class === 'large' && !look.display) core.properties.movablelimits = 'false'
    if (limits.length > 0 && base.class !== 'large') core.properties.stretchy ??= 'false'
    const widths = limits.map((limit) => writer.host.extent(limit).width)
    core = lengthened(core, base, writer.host, widths.length > 0 ? Math.max(...widths) : undefined)
  }
  const inner = withCorners(core, form, scriptLook, writer)
  if (limits.length === 0) return inner === core ? mathElement('mrow', {}, [core]) : inner
  const elements = limits.map((limit) => writer.one(limit, scriptLook))
  // A limit that is a lone arrow or the like must not stretch to the base.
  for (const limit of elements) if (limit.tagName === 'mo') limit.properties.stretchy ??= 'false'
  return mathElement(top && bottom ? 'munderover' : top ? 'mover' : 'munder', {}, [inner, ...elements])
}
