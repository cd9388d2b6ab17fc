import {bool, content} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting} from '../../declare/parameters.js'
import {styled} from '../../values/markup.js'
import {textElement} from './text.js'

/** Text in small capitals. With `all`, capitals become small too. */
export const smallcapsElement = defineElement(
  'smallcaps',
  {all: setting(bool, false), body: required(content)},
  {
    show: (it, styles) =>
      styled(it.fields.body, [textElement.set('smallcaps', it.get('all', styles) ? 'all' : 'minuscules')])
  }
)
