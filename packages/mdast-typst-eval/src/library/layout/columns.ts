import {bool, content, positive} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {relative} from '../../declare/geometry.js'
import {required, setting} from '../../declare/parameters.js'
import {Relative, zeroLength} from '../../values/length.js'

/** Sets its body in columns of equal width. */
export const columnsElement = defineElement('columns', {
  count: setting(positive, 2, {positional: true}),
  gutter: setting(relative, new Relative(0.04, zeroLength)),
  body: required(content)
})

/** Goes on in the next column. A weak one does nothing in an empty column. */
export const colbreakElement = defineElement('colbreak', {weak: setting(bool, false)})
