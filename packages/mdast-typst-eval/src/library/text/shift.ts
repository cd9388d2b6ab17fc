import {autoOr, bool, content} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {length} from '../../declare/geometry.js'
import {required, setting} from '../../declare/parameters.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content} from '../../values/content.js'
import {styled} from '../../values/markup.js'
import type {ValuesOf} from '../../values/parameter.js'
import {type Auto, auto} from '../../values/value.js'
import {fontSize, resolveLength, textElement} from './text.js'

/** How a `sub` or `super` moves its text. Where a value is `auto`, the font says. */
export interface Shift {
  readonly kind: 'sub' | 'super'
  /** Use the font's own `subs` or `sups` glyphs, if it has them for all of the text. */
  readonly typographic: boolean
  /** Upwards, in `em` of the unshifted text. */
  readonly shift: number | Auto
  /** In `em` of the unshifted text. */
  readonly size: number | Auto
}

const fields = {
  typographic: setting(bool, true),
  baseline: setting(autoOr(length), auto),
  size: setting(autoOr(length), auto),
  body: required(content)
}

export function shiftOf(kind: Shift['kind'], it: Content<ValuesOf<typeof fields>>, styles: StyleChain): Shift {
  const baseline = it.get('baseline', styles)
  const size = it.get('size', styles)
  return {
    kind,
    typographic: it.get('typographic', styles),
    shift: baseline === auto ? auto : -resolveLength(baseline, styles) / fontSize(styles) || 0,
    size: size === auto ? auto : resolveLength(size, styles) / fontSize(styles) || 0
  }
}

/** Small text below the baseline. */
export const subElement = defineElement('sub', fields, {
  show: (it, styles) => styled(it.fields.body, [textElement.set('shift', shiftOf('sub', it, styles))])
})

/** Small text above the baseline. */
export const superElement = defineElement('super', fields, {
  show: (it, styles) => styled(it.fields.body, [textElement.set('shift', shiftOf('super', it, styles))])
})
