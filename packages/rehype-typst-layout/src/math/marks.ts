// Accents, braces and bars.
import {fontSize} from 'mdast-typst-eval/internal'
import type {Accent, Bar, MathNode} from 'mdast-typst-eval/internal-math'
import {Fragment, partAt} from './fragment.js'
import type {Typesetter} from './typesetter.js'

/** A base with room above and below it. It keeps its slant and its anchors. */
export function around(base: Fragment, above = 0, below = 0): Fragment {
  const fragment = new Fragment(base.width, base.ascent + above, base.descent + below)
  fragment.italics = base.italics
  fragment.isTextLike = base.isTextLike
  fragment.topAnchor = base.topAnchor
  fragment.bottomAnchor = base.bottomAnchor
  return fragment.holding(partAt(0, 0, base))
}

export function layoutAccent(form: Accent, typesetter: Typesetter): Fragment {
  const base = typesetter.withFeature(form.dotless ? 'dtls' : undefined, () => typesetter.layout(form.base))
  const size = fontSize(form.base.styles)
  const {accentBaseHeight, flattenedAccentBaseHeight} = typesetter.constants(form.base.styles)
  const isFlat = !form.below && base.ascent > flattenedAccentBaseHeight * size
  const mark = typesetter.layout(form.mark, {width: base.width, feature: isFlat ? 'flac' : undefined})
  // An upper accent is drawn for a letter of x-height, and rises by what the base has more.
  const y = form.below ? base.descent : Math.min(0, accentBaseHeight * size - base.ascent)
  const x = (form.below ? base.bottomAnchor : base.topAnchor) - mark.topAnchor
  const left = form.takesRoom ? Math.min(0, x) : 0
  const right = form.takesRoom ? Math.max(base.width, x + mark.width) : base.width
  const fragment = form.below
    ? new Fragment(right - left, base.ascent, y + mark.descent)
    : new Fragment(right - left, mark.ascent - y, base.descent)
  fragment.italics = base.italics
  fragment.isTextLike = base.isTextLike && !form.takesRoom
  fragment.topAnchor = base.topAnchor - left
  fragment.bottomAnchor = base.bottomAnchor - left
  fragment.baseAscent = base.baseAscent
  fragment.baseDescent = base.baseDescent
  return fragment.holding(partAt(-left, 0, base), partAt(x - left, y, mark))
}

export function layoutBar({styles}: MathNode, form: Bar, typesetter: Typesetter): Fragment {
  const base = typesetter.layout(form.base)
  const constants = typesetter.constants(styles)
  const room = form.below
    ? constants.underbarVerticalGap + constants.underbarRuleThickness + constants.underbarExtraDescender
    : constants.overbarVerticalGap + constants.overbarRuleThickness + constants.overbarExtraAscender
  const extra = room * fontSize(styles)
  const fragment = form.below ? around(base, 0, extra) : around(base, extra, 0)
  fragment.topAnchor = fragment.width / 2
  fragment.bottomAnchor = fragment.width / 2
  return fragment
}
