// Attachments, primes, and what decides where attachments go.
import type {StyleChain} from '../../../styles/chain.js'
import type {Content, ContentOf} from '../../../values/content.js'
import {sequence} from '../../../values/markup.js'
import {attachElement, limitsElement, primesElement, scriptsElement} from '../attach.js'
import {mathClassElement} from '../class.js'
import {equationElement} from '../equation.js'
import {opElement} from '../op.js'
import {type Limits, MathNode, type Scripts} from './node.js'
import {mathRule, type Resolver} from './resolver.js'
import {mathSize, scriptStyles} from './sizes.js'
import {limitsOfClass} from './tokens.js'

const slots = ['t', 'b', 'tl', 'bl', 'tr', 'br'] as const
type Attachments = {[Slot in (typeof slots)[number]]?: Content | undefined}

const primeGlyphs = ['′', '″', '‴', '⁗']

/** A base with attachments. It is spaced as the base alone would be. */
export function scriptsNode(
  base: MathNode,
  parts: Partial<Omit<Scripts, 'kind' | 'base'>>,
  styles: StyleChain
): MathNode {
  const {top, bottom, topLeft, bottomLeft, topRight, bottomRight} = parts
  const form: Scripts = {kind: 'scripts', base, top, bottom, topLeft, bottomLeft, topRight, bottomRight}
  return new MathNode(form, styles).classed(base.class)
}

/**
 * The innermost base of nested attachments, and its layers from the inside out. Each attachment moves as far in as its
 * slot is free, so that a subscript added to a power sits under the exponent.
 */
function unnest(attach: ContentOf<typeof attachElement>, styles: StyleChain): [base: Content, layers: Attachments[]] {
  const nested = [attach]
  let base = attach.fields.base
  for (let inner = base; ; ) {
    if (inner.is(equationElement) && !inner.label) inner = inner.fields.body
    else if (inner.is(attachElement) && !inner.label) {
      nested.push(inner)
      base = inner.fields.base
      inner = base
    } else break
  }
  nested.reverse()
  const layers: Attachments[] = []
  for (const slot of slots) {
    let depth = 0
    for (const layer of nested) {
      const attachment = layer.get(slot, styles)
      if (!attachment) continue
      layers[depth] ??= {}
      layers[depth++][slot] = attachment
    }
  }
  return [base, layers]
}

function attachLayer(base: MathNode, layer: Attachments, styles: StyleChain, resolver: Resolver): MathNode {
  let {t, b, tr, br} = layer
  const hasLimits = base.limits === 'always' || (base.limits === 'display' && mathSize(styles) === 'display')
  if (!hasLimits && t && (!tr || tr.is(primesElement))) [t, tr] = [undefined, tr ? sequence([tr, t]) : t]
  if (!hasLimits && !br) [b, br] = [undefined, b]
  const part = (content: Content | undefined, lower: boolean): MathNode | undefined =>
    content && resolver.node(content, scriptStyles(styles, lower))
  return scriptsNode(
    base,
    {
      top: part(t, false),
      bottom: part(b, true),
      topLeft: part(layer.tl, false),
      bottomLeft: part(layer.bl, true),
      topRight: part(tr, false),
      bottomRight: part(br, true)
    },
    styles
  )
}

/** As in Typst, a base that has a label or a context is a group, and so takes no limits. */
function baseNode(base: Content, styles: StyleChain, resolver: Resolver): MathNode {
  const node = resolver.node(base, styles)
  return node.tagsBefore.length > 0 ? new MathNode({kind: 'row', items: [node]}, styles) : node
}

function withLimits(node: MathNode, limits: Limits): MathNode {
  node.limits = limits
  return node
}

export const scriptRules = [
  mathRule(attachElement, (attach, styles, resolver) => {
    const [base, layers] = unnest(attach, styles)
    const build = (count: number): MathNode =>
      count === 0
        ? baseNode(base, styles, resolver)
        : resolver.engine.nested(attach.span, () => attachLayer(build(count - 1), layers[count - 1], styles, resolver))
    return build(layers.length)
  }),
  mathRule(primesElement, ({fields: {count}, span}, styles, resolver) => {
    const glyph = primeGlyphs[count - 1]
    if (glyph) return resolver.symbol(glyph, styles, span)
    resolver.engine.budget.allocate(count)
    return new MathNode({kind: 'primes', prime: resolver.symbol(primeGlyphs[0], styles, span), count}, styles, span)
  }),
  mathRule(scriptsElement, ({fields}, styles, resolver) => withLimits(resolver.node(fields.body, styles), 'never')),
  mathRule(limitsElement, (limits, styles, resolver) =>
    withLimits(resolver.node(limits.fields.body, styles), limits.get('inline', styles) ? 'always' : 'display')
  ),
  mathRule(mathClassElement, ({fields}, styles, resolver) =>
    withLimits(resolver.node(fields.body, styles).classed(fields.class), limitsOfClass(fields.class))
  ),
  mathRule(opElement, (op, styles, resolver) =>
    withLimits(resolver.node(op.fields.text, styles).classed('large'), op.get('limits', styles) ? 'display' : 'never')
  )
]
