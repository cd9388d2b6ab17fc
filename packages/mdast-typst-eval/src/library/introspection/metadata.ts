import {anything} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import {emptyContent} from '../../values/markup.js'

/** A value that queries can find, and that shows nothing. */
export const metadataElement = defineElement(
  'metadata',
  {value: required(anything)},
  {locatable: 'always', show: () => emptyContent}
)
