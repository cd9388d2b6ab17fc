// Fractions and roots, by the constants of the OpenType MATH table.
import {fontSize} from 'mdast-typst-eval/internal'
import {
  type MathFraction,
  type MathNode,
  mathSize,
  type Radical,
  type SkewedFraction
} from 'mdast-typst-eval/internal-math'
import type {MathConstants} from '../fonts/index.js'
import {Fragment, partAt} from './fragment.js'
import type {Typesetter} from './typesetter.js'

/** In em, on each side of a fraction. */
const FRACTION_PADDING = 0.1

type Shifts = [up: number, down: number]

/** In em: the parts keep their usual height unless that brings them too close to the rule. */
function ruledShifts(descent: number, ascent: number, constants: MathConstants, display: boolean): Shifts {
  const {axisHeight, fractionRuleThickness} = constants
  const gapAbove = display ? constants.fractionNumDisplayStyleGapMin : constants.fractionNumeratorGapMin
  const gapBelow = display ? constants.fractionDenomDisplayStyleGapMin : constants.fractionDenominatorGapMin
  const up = display ? constants.fractionNumeratorDisplayStyleShiftUp : constants.fractionNumeratorShiftUp
  const down = display ? constants.fractionDenominatorDisplayStyleShiftDown : constants.fractionDenominatorShiftDown
  return [
    Math.max(up, axisHeight + fractionRuleThickness / 2 + gapAbove + descent),
    Math.max(down, fractionRuleThickness / 2 - axisHeight + gapBelow + ascent)
  ]
}

/** In em: without a rule, the parts move apart equally if they come too close to each other. */
function stackedShifts(descent: number, ascent: number, constants: MathConstants, display: boolean): Shifts {
  const up = display ? constants.stackTopDisplayStyleShiftUp : constants.stackTopShiftUp
  const down = display ? constants.stackBottomDisplayStyleShiftDown : constants.stackBottomShiftDown
  const gap = display ? constants.stackDisplayStyleGapMin : constants.stackGapMin
  const lack = Math.max(0, gap - (up - descent) - (down - ascent))
  return [up + lack / 2, down + lack / 2]
}

export function layoutFraction({styles}: MathNode, form: MathFraction, typesetter: Typesetter): Fragment {
  const [above, below] = [typesetter.layout(form.numerator), typesetter.layout(form.denominator)]
  const size = fontSize(styles)
  const shifts = form.hasRule ? ruledShifts : stackedShifts
  const inEm = (length: number): number => (size === 0 ? 0 : length / size)
  const display = mathSize(styles) === 'display'
  const [up, down] = shifts(inEm(above.descent), inEm(below.ascent), typesetter.constants(styles), display)
  const width = Math.max(above.width, below.width) + 2 * FRACTION_PADDING * size
  return new Fragment(width, up * size + above.ascent, down * size + below.descent).holding(
    partAt((width - above.width) / 2, -up * size, above),
    partAt((width - below.width) / 2, down * size, below)
  )
}

export function layoutSkewed({styles}: MathNode, form: SkewedFraction, typesetter: Typesetter): Fragment {
  const [above, below] = [typesetter.layout(form.numerator), typesetter.layout(form.denominator)]
  const size = fontSize(styles)
  const {skewedFractionHorizontalGap, skewedFractionVerticalGap, axisHeight} = typesetter.constants(styles)
  const [gapX, gapY] = [skewedFractionHorizontalGap * size, skewedFractionVerticalGap * size]
  const stacked = above.height + below.height + gapY
  const slash = typesetter.layout(form.slash, {height: stacked})
  const height = Math.max(stacked, slash.height)
  const slashX = above.width + gapX / 2 - slash.width / 2
  const overhang = Math.max(0, -slashX)
  const width = overhang + Math.max(above.width + gapX + below.width, slashX + slash.width)
  const ascent = height / 2 + axisHeight * size
  const top = (height - stacked) / 2 - ascent
  return new Fragment(width, ascent, height - ascent).holding(
    partAt(overhang, top + above.ascent, above),
    partAt(overhang + slashX, 0, slash),
    partAt(overhang + above.width + gapX, top + stacked - below.descent, below)
  )
}

/** The TeXbook, appendix G, rule 11. */
export function layoutRadical(node: MathNode, form: Radical, typesetter: Typesetter): Fragment {
  const radicand = typesetter.layout(form.radicand)
  const size = fontSize(form.sign.styles)
  const constants = typesetter.constants(form.sign.styles)
  if (form.radicand.form.kind === 'lines') radicand.centerOn(constants.axisHeight * size)
  const thickness = constants.radicalRuleThickness * size
  const least =
    size *
    (mathSize(node.styles) === 'display' ? constants.radicalDisplayStyleVerticalGap : constants.radicalVerticalGap)
  const sign = typesetter.layout(form.sign, {height: radicand.height + thickness + least})
  const gap = Math.max(least, (sign.height - thickness - radicand.height + least) / 2)
  radicand.headroom = gap - least
  const signAscent = radicand.ascent + gap + thickness
  const descent = sign.height - signAscent
  const ascent = signAscent + constants.radicalExtraAscender * size
  const index = form.index && typesetter.layout(form.index)
  const before = constants.radicalKernBeforeDegree * size
  const offset = index ? before + index.width + constants.radicalKernAfterDegree * size : 0
  const rise = index ? constants.radicalDegreeBottomRaisePercent * (ascent - descent) + index.descent : 0
  const signX = Math.max(0, offset)
  return new Fragment(
    signX + sign.width + radicand.width,
    Math.max(ascent, rise + (index?.ascent ?? 0)),
    descent
  ).holding(
    partAt(signX, sign.ascent - signAscent, sign),
    partAt(signX + sign.width, 0, radicand),
    ...(index ? [partAt(before - Math.min(0, offset), -rise, index)] : [])
  )
}
