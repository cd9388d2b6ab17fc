// Scripts and limits, by the constants of the OpenType MATH table.
import {fontSize, mathStyleElement} from 'mdast-typst-eval/internal'
import type {MathNode, Scripts} from 'mdast-typst-eval/internal-math'
import type {MathConstants} from '../fonts/index.js'
import {Fragment, largest, type Part, partAt} from './fragment.js'
import type {Typesetter} from './typesetter.js'

type Corner = 'topLeft' | 'topRight' | 'bottomLeft' | 'bottomRight'
type Corners = Readonly<Record<Corner, Fragment | undefined>>

const opposite = {
  topLeft: 'bottomRight',
  topRight: 'bottomLeft',
  bottomLeft: 'topRight',
  bottomRight: 'topLeft'
} as const

/** How far the upper scripts rise and the lower ones sink. */
function scriptShifts(
  node: MathNode,
  base: Fragment,
  corners: Corners,
  constants: MathConstants
): [up: number, down: number] {
  const size = fontSize(node.styles)
  const isCramped = node.styles.get(mathStyleElement.fields.cramped)
  let up = (isCramped ? constants.superscriptShiftUpCramped : constants.superscriptShiftUp) * size
  let down = constants.subscriptShiftDown * size
  if (!base.isTextLike) {
    up = Math.max(up, base.baseAscent - constants.superscriptBaselineDropMax * size)
    down = Math.max(down, base.baseDescent + constants.subscriptBaselineDropMin * size)
  }
  const sides = [
    [corners.topLeft, corners.bottomLeft],
    [corners.topRight, corners.bottomRight]
  ]
  for (const [upper, lower] of sides) {
    if (upper) up = Math.max(up, constants.superscriptBottomMin * size + upper.descent)
    if (lower) down = Math.max(down, lower.ascent - constants.subscriptTopMax * size)
  }
  for (const [upper, lower] of sides) {
    if (!upper || !lower) continue
    const bottom = up - upper.descent
    const lack = constants.subSuperscriptGapMin * size - (bottom - (lower.ascent - down))
    if (lack <= 0) continue
    // The upper script yields as far as it may, and both share the rest.
    const rise = Math.min(lack, Math.max(0, constants.superscriptBottomMaxWithSubscript * size - bottom))
    up += rise + (lack - rise) / 2
    down += (lack - rise) / 2
  }
  return [up, down]
}

function kernAt({glyph}: Fragment, corner: Corner, height: number): number {
  return glyph?.font.math ? glyph.font.math.kern(glyph.id, corner, height / glyph.size) * glyph.size : 0
}

/** The kerning of a script against its base: the looser of those at the two heights where they meet. */
function scriptKern(base: Fragment, script: Fragment, shift: number, corner: Corner): number {
  const heights = corner.startsWith('top')
    ? [base.ascent - shift, shift - script.descent]
    : [script.ascent - shift, shift - base.descent]
  return Math.max(...heights.map((height) => kernAt(base, corner, height) + kernAt(script, opposite[corner], height)))
}

export function layoutScripts(node: MathNode, form: Scripts, typesetter: Typesetter): Fragment {
  const layout = (part: MathNode | undefined): Fragment | undefined => part && typesetter.layout(part)
  const [top, bottom] = [layout(form.top), layout(form.bottom)]
  const base = typesetter.layout(form.base, {
    width: top || bottom ? largest([top, bottom], (it) => it?.width ?? 0) : undefined
  })
  const corners: Corners = {
    topLeft: layout(form.topLeft),
    bottomLeft: layout(form.bottomLeft),
    topRight: layout(form.topRight),
    bottomRight: layout(form.bottomRight)
  }
  const size = fontSize(form.base.styles)
  const constants = typesetter.constants(form.base.styles)
  const [up, down] = scriptShifts(node, base, corners, constants)
  // Places are relative to the base's left edge until the overhang is known.
  const parts: Part[] = [partAt(0, 0, base)]
  let [left, right] = [0, base.width]
  const add = (x: number, y: number, fragment: Fragment, margin = 0): void => {
    parts.push(partAt(x, y, fragment))
    left = Math.min(left, x - Math.max(0, -margin))
    right = Math.max(right, x + fragment.width + Math.max(0, margin))
  }
  const margin = constants.spaceAfterScript * size
  for (const corner of ['topLeft', 'bottomLeft', 'topRight', 'bottomRight'] as const) {
    const script = corners[corner]
    if (!script) continue
    const y = corner.startsWith('top') ? -up : down
    const kern = scriptKern(base, script, Math.abs(y), corner)
    if (corner.endsWith('Left')) add(-kern - script.width, y, script, -margin)
    else add(base.width + kern - (corner === 'bottomRight' ? base.italics : 0), y, script, margin)
  }
  if (top) {
    const rise = Math.max(constants.upperLimitBaselineRiseMin * size, constants.upperLimitGapMin * size + top.descent)
    add((base.width - top.width + base.italics) / 2, -base.ascent - rise, top)
  }
  if (bottom) {
    const drop = Math.max(constants.lowerLimitBaselineDropMin * size, constants.lowerLimitGapMin * size + bottom.ascent)
    add((base.width - bottom.width - base.italics) / 2, base.descent + drop, bottom)
  }
  // What floats above its own baseline, as a minus does, still reaches down to it.
  const floor = corners.bottomLeft || corners.bottomRight ? down : 0
  const reach = (measure: (part: Part) => number): number => Math.max(...parts.map(measure))
  return new Fragment(
    right - left,
    reach(({y, fragment}) => fragment.ascent - y),
    Math.max(
      floor,
      reach(({y, fragment}) => fragment.descent + y)
    )
  ).holding(...parts.map((part) => ({...part, x: part.x - left})))
}

/** More primes than Unicode has a glyph for: each overlaps half of the one before. */
export function layoutPrimes(prime: Fragment, count: number): Fragment {
  const fragment = new Fragment((prime.width * (count + 1)) / 2, prime.ascent, prime.descent)
  fragment.isTextLike = true
  return fragment.holding(partAt(0, 0, prime))
}
