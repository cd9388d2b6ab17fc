import {bool, content} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {length} from '../../declare/geometry.js'
import {required, setting} from '../../declare/parameters.js'
import {zeroLength} from '../../values/length.js'

/** Fills the width with copies of its body, as the dots in a table of contents do. */
export const repeatElement = defineElement('repeat', {
  body: required(content),
  gap: setting(length, zeroLength),
  justify: setting(bool, true)
})
