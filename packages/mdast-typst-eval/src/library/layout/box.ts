import {autoOr, bool, record} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {relative, sizing, verticalAlignment} from '../../declare/geometry.js'
import {setting} from '../../declare/parameters.js'
import type {Alignment} from '../../values/alignment.js'
import type {Cast} from '../../values/cast.js'
import {type Relative, zeroRelative} from '../../values/length.js'
import {type Auto, auto} from '../../values/value.js'
import {bodySetting, fillSetting, marginsSetting, radiusSetting, sideStrokesSetting} from './container.js'

/** Where a box's baseline lies: at its content's or at an edge, and then so far above that. */
export interface BoxBaseline {
  readonly at?: Alignment | Auto | undefined
  readonly shift?: Relative | undefined
}

const anchor = autoOr(verticalAlignment)
const baselineParts = record({at: anchor, shift: relative})

const baseline: Cast<BoxBaseline> = {
  expected: [...relative.expected, ...anchor.expected, 'dictionary'],
  from(value, span): BoxBaseline | undefined {
    const shift = relative.from(value)
    const at = anchor.from(value)
    return shift ? {shift} : at ? {at} : baselineParts.from(value, span)
  },
  to: ({at, shift}) => baselineParts.to({at, shift})
}

/** A container that sits in a line of text. */
export const boxElement = defineElement('box', {
  width: setting(sizing, auto),
  height: setting(autoOr(relative), auto),
  baseline: setting(baseline, {at: auto, shift: zeroRelative}),
  fill: fillSetting,
  stroke: sideStrokesSetting,
  radius: radiusSetting,
  inset: marginsSetting,
  outset: marginsSetting,
  clip: setting(bool, false),
  body: bodySetting
})
