import {bool, content, natural, noneOr} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {relative} from '../../declare/geometry.js'
import {required, setting} from '../../declare/parameters.js'
import {wholeSize} from './lr.js'

const attachment = setting(noneOr(content), null)

/** A base with scripts at its corners. `t` and `b` become limits or right-hand scripts, as suits the base. */
export const attachElement = defineElement(
  'attach',
  {
    base: required(content),
    t: attachment,
    b: attachment,
    tl: attachment,
    bl: attachment,
    tr: attachment,
    br: attachment
  },
  {math: true}
)

/** A run of prime marks. */
export const primesElement = defineElement('primes', {count: required(natural)}, {math: true})

/** Keeps the attachments of its body at the side. */
export const scriptsElement = defineElement('scripts', {body: required(content)}, {math: true})

/** Puts the attachments of its body above and below it. */
export const limitsElement = defineElement(
  'limits',
  {body: required(content), inline: setting(bool, true)},
  {math: true}
)

/** Lengthens a glyph along the axis on which the font can stretch it. */
export const stretchElement = defineElement(
  'stretch',
  {body: required(content), size: setting(relative, wholeSize)},
  {math: true}
)
