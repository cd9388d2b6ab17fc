import {content, int} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting} from '../../declare/parameters.js'

/** Strong emphasis, shown by adding `delta` to the font's weight. */
export const strongElement = defineElement(
  'strong',
  {delta: setting(int, 300), body: required(content)},
  {locatable: 'when-queried'}
)
