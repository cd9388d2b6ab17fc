import {autoOr, bool} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {relative, sizing, spacing} from '../../declare/geometry.js'
import {external, setting} from '../../declare/parameters.js'
import type {Fraction, Relative} from '../../values/length.js'
import {type Auto, auto} from '../../values/value.js'
import {bodySetting, fillSetting, marginsSetting, radiusSetting, sideStrokesSetting} from './container.js'

const gap = autoOr(spacing)

/** A container that stands apart from the paragraphs around it. */
export const blockElement = defineElement(
  'block',
  {
    width: setting(autoOr(relative), auto),
    height: setting(sizing, auto),
    breakable: setting(bool, true),
    fill: fillSetting,
    stroke: sideStrokesSetting,
    radius: radiusSetting,
    inset: marginsSetting,
    outset: marginsSetting,
    spacing: external(gap),
    above: setting(gap, auto),
    below: setting(gap, auto),
    clip: setting(bool, false),
    sticky: setting(bool, false),
    body: bodySetting
  },
  {
    parse(args): Record<'above' | 'below', Relative | Fraction | Auto | undefined> {
      const both = args.named('spacing', gap)
      return {above: args.named('above', gap) ?? both, below: args.named('below', gap) ?? both}
    }
  }
)
