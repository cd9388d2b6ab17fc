import {autoOr, bool, content, noneOr, oneOf, refine} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting, variadic} from '../../declare/parameters.js'
import type {Element} from '../../values/element.js'
import {fillSetting} from '../layout/container.js'
import {relativePoint} from './line.js'
import {outlineSetting} from './shape.js'

export const fillRuleSetting = setting(oneOf('non-zero', 'even-odd'), 'non-zero')

const end = required(relativePoint)
const relative = setting(bool, false)
const control = required(autoOr(noneOr(relativePoint)))

/** Lifts the pen and starts a new part of the curve. */
export const curveMoveElement = defineElement('move', {start: required(relativePoint), relative})

/** Draws straight to a point. */
export const curveLineElement = defineElement('line', {end, relative})

/** Draws a Bézier segment with one control point. `auto` mirrors the one before. */
export const curveQuadElement = defineElement('quad', {control, end, relative})

/** Draws a Bézier segment with two control points. `auto` mirrors the one before. */
export const curveCubicElement = defineElement('cubic', {
  controlStart: control,
  controlEnd: required(noneOr(relativePoint)),
  end,
  relative
})

/** Draws back to where this part of the curve started. */
export const curveCloseElement = defineElement('close', {mode: setting(oneOf('smooth', 'straight'), 'smooth')})

const members: Element[] = [curveMoveElement, curveLineElement, curveQuadElement, curveCubicElement, curveCloseElement]

const component = refine(
  content,
  ({element}) => members.includes(element),
  'a curve is made of `curve.move`, `curve.line`, `curve.quad`, `curve.cubic` and `curve.close`'
)

/** A shape drawn from lines and Bézier segments. */
export const curveElement = defineElement(
  'curve',
  {fill: fillSetting, fillRule: fillRuleSetting, stroke: outlineSetting, components: variadic(component)},
  {members}
)
