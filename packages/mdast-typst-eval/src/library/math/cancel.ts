import {autoOr, bool, content, either, func} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {angle, relative} from '../../declare/geometry.js'
import {stroke} from '../../declare/paint.js'
import {required, setting} from '../../declare/parameters.js'
import {em, Relative} from '../../values/length.js'
import {foldStroke, Stroke} from '../../values/stroke.js'
import {auto} from '../../values/value.js'

/** A slanted line through a term. */
export const cancelElement = defineElement(
  'cancel',
  {
    body: required(content),
    length: setting(relative, new Relative(1, em(0.3))),
    inverted: setting(bool, false),
    cross: setting(bool, false),
    angle: setting(autoOr(either(angle, func)), auto),
    stroke: setting(stroke, new Stroke({thickness: em(0.05)}), {fold: foldStroke})
  },
  {math: true}
)
