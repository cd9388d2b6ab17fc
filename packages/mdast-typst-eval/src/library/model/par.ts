import {autoOr, bool, content, noneOr, oneOf, record} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignmentOf, horizontalAlignment, length, relative} from '../../declare/geometry.js'
import {required, setting} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {Alignment} from '../../values/alignment.js'
import type {Cast} from '../../values/cast.js'
import type {Content} from '../../values/content.js'
import {em, Length, Relative, zeroLength} from '../../values/length.js'
import {auto, type Value} from '../../values/value.js'
import {numbering} from '../numbering/numbering.js'

/** A part that is left out keeps its outer value. The value of a style chain has both. */
export interface FirstLineIndent {
  readonly amount?: Length
  readonly all?: boolean
}

const indentParts = record({amount: length, all: bool})
const firstLineIndent: Cast<FirstLineIndent> = {
  expected: ['length', 'dictionary'],
  from: (value, span) => (value instanceof Length ? {amount: value} : indentParts.from(value, span)),
  to: indentParts.to
}

export interface Bounds<T extends Value> {
  readonly min: T
  readonly max: T
}

/** A part that is left out keeps its outer value. The value of a style chain has both. */
export interface JustificationLimits {
  readonly spacing?: Bounds<Relative>
  readonly tracking?: Bounds<Length>
}

function bounds<T extends Length | Relative>(cast: Cast<T>): Cast<Bounds<T>> {
  const parts = record({min: cast, max: cast})
  return {
    expected: parts.expected,
    from(value, span) {
      const given = parts.from(value, span)
      if (!given) return undefined
      const {min, max} = given
      if (!min || !max) return fail('these limits need both `min` and `max`')
      checkBound(min, 'min')
      checkBound(max, 'max')
      return {min, max}
    },
    to: parts.to
  }
}

function checkBound(bound: Length | Relative, name: 'min' | 'max'): void {
  if (bound instanceof Relative && bound.ratio <= 0) fail(`the ratio in \`${name}\` must be above 0%`)
  const amount = bound instanceof Relative ? bound.length : bound
  if (name === 'min' && (amount.pt > 0 || amount.em > 0)) fail('the length in `min` must be zero or less')
  if (name === 'max' && (amount.pt < 0 || amount.em < 0)) fail('the length in `max` must be zero or more')
}

const justificationLimits: Cast<JustificationLimits> = record({spacing: bounds(relative), tracking: bounds(length)})

export const defaultJustificationLimits: Required<JustificationLimits> = {
  spacing: {min: new Relative(2 / 3, zeroLength), max: new Relative(1.5, zeroLength)},
  tracking: {min: zeroLength, max: zeroLength}
}

function foldParts<T extends object>(inner: T, outer: T): T {
  return {...outer, ...inner}
}

/** The settings for line numbers. It exists only for set rules. */
export const parLineElement = defineElement(
  'line',
  {
    numbering: setting(noneOr(numbering), null, {stylesOnly: true}),
    numberAlign: setting(autoOr(horizontalAlignment), auto, {stylesOnly: true}),
    numberMargin: setting(alignmentOf('start', 'left', 'right', 'end'), new Alignment('start'), {stylesOnly: true}),
    numberClearance: setting(autoOr(length), auto, {stylesOnly: true}),
    numberingScope: setting(oneOf('document', 'page'), 'document', {stylesOnly: true})
  },
  {internal: true, locatable: 'when-queried'}
)

/** A paragraph. Realization gathers inline content into these. */
export const parElement = defineElement(
  'par',
  {
    leading: setting(length, em(0.65)),
    spacing: setting(length, em(1.2)),
    justify: setting(bool, false),
    justificationLimits: setting(justificationLimits, defaultJustificationLimits, {fold: foldParts}),
    linebreaks: setting(autoOr(oneOf('simple', 'optimized')), auto),
    firstLineIndent: setting(firstLineIndent, {amount: zeroLength, all: false}, {fold: foldParts}),
    hangingIndent: setting(length, zeroLength),
    body: required(content)
  },
  {locatable: 'when-queried', members: [parLineElement]}
)

/** The end of a paragraph. Several in a row count as one. */
export const parbreakElement = defineElement('parbreak', {}, {unlabellable: true})

export const parbreak: Content = parbreakElement.create({})
