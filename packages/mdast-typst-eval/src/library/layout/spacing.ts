import {bool} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {spacing} from '../../declare/geometry.js'
import {hiddenSetting, required, setting} from '../../declare/parameters.js'

/** A gap within a line. A weak one gives way at the ends of the line and beside a larger one. */
export const hElement = defineElement('h', {amount: required(spacing), weak: setting(bool, false)})

/** A gap between blocks. A weak one gives way at the ends of the flow and beside a larger one. */
export const vElement = defineElement('v', {
  amount: required(spacing),
  weak: setting(bool, false),
  /** It counts only right after a paragraph. */
  attach: hiddenSetting(false)
})
