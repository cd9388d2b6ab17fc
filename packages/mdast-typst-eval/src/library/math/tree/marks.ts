// What is drawn over, under and through an expression.
import {angle} from '../../../declare/geometry.js'
import type {Span} from '../../../engine/span.js'
import type {StyleChain} from '../../../styles/chain.js'
import type {Angle} from '../../../values/angle.js'
import {castValue} from '../../../values/cast.js'
import {Func} from '../../../values/func.js'
import {auto} from '../../../values/value.js'
import {accentElement, isBottomAccent} from '../accent.js'
import {cancelElement} from '../cancel.js'
import {wholeSize} from '../lr.js'
import {mathOverlineElement, mathUnderlineElement, spreaderElements} from '../underover.js'
import {stretched} from './delimiters.js'
import {type Accent, type Bar, type Cancel, MathNode} from './node.js'
import {mathRule} from './resolver.js'
import {scriptsNode} from './scripts.js'
import {crampedStyles, scriptStyles} from './sizes.js'

/** In em. An accent looks right when it is somewhat narrower than its base. */
const ACCENT_SHORTFALL = 0.5

function marked(form: Accent | Bar | Cancel, styles: StyleChain, span: Span | undefined): MathNode {
  return new MathNode(form, styles, span).classed(form.base.class)
}

export const markRules = [
  mathRule(accentElement, (accent, styles, resolver) => {
    const {fields, span} = accent
    const below = isBottomAccent(fields.accent)
    const base = resolver.node(fields.base, below ? styles : crampedStyles(styles))
    const mark = resolver.symbol(fields.accent, styles, span).classed('unary')
    stretched(mark, {axis: 'x', size: accent.get('size', styles), spanning: true, shortfall: ACCENT_SHORTFALL})
    const dotless = !below && accent.get('dotless', styles)
    return marked({kind: 'accent', base, mark, below, takesRoom: false, dotless}, styles, span)
  }),
  ...[...spreaderElements].map(([element, character]) =>
    mathRule(element, (spreader, styles, resolver) => {
      const {fields, span} = spreader
      const below = isBottomAccent(character)
      const base = resolver.node(fields.body, styles)
      const mark = resolver.symbol(character, styles, span).classed('unary')
      stretched(mark, {axis: 'x', size: wholeSize, spanning: true, shortfall: 0})
      const braced = marked({kind: 'accent', base, mark, below, takesRoom: true, dotless: false}, styles, span)
      const given = spreader.get('annotation', styles)
      if (!given) return braced
      const annotation = resolver.node(given, scriptStyles(styles, below))
      return scriptsNode(braced, below ? {bottom: annotation} : {top: annotation}, styles)
    })
  ),
  mathRule(mathUnderlineElement, ({fields, span}, styles, resolver) =>
    marked({kind: 'bar', base: resolver.node(fields.body, styles), below: true}, styles, span)
  ),
  mathRule(mathOverlineElement, ({fields, span}, styles, resolver) =>
    marked({kind: 'bar', base: resolver.node(fields.body, crampedStyles(styles)), below: false}, styles, span)
  ),
  mathRule(cancelElement, (cancel, styles, resolver) => {
    const {fields, span} = cancel
    const given = cancel.get('angle', styles)
    const call = {engine: resolver.engine, context: {styles}, span}
    const choose = (choice: Angle | Func, diagonal: Angle): Angle =>
      choice instanceof Func ? castValue(angle, choice.apply(call, diagonal), span) : choice
    const form: Cancel = {
      kind: 'cancel',
      base: resolver.node(fields.body, styles),
      length: cancel.get('length', styles),
      stroke: cancel.get('stroke', styles),
      lines: cancel.get('cross', styles) ? [false, true] : [cancel.get('inverted', styles)],
      angle: given === auto ? undefined : (diagonal) => choose(given, diagonal)
    }
    return marked(form, styles, span)
  })
]
