import {content, oneOf} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'

/** Content that is spaced, and takes its attachments, like a symbol of some class. */
export const mathClassElement = defineElement(
  'class',
  {
    class: required(
      oneOf('normal', 'punctuation', 'opening', 'closing', 'fence', 'large', 'relation', 'unary', 'binary', 'vary')
    ),
    body: required(content)
  },
  {math: true}
)
