import {content} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {hiddenSetting, required} from '../../declare/parameters.js'
import type {Content} from '../../values/content.js'
import {styled} from '../../values/markup.js'

/** Takes up the room of its body and shows nothing. */
export const hideElement = defineElement(
  'hide',
  {body: required(content), hidden: hiddenSetting(false)},
  {show: ({fields, span}): Content => styled(fields.body, [hideElement.set('hidden', true, span)])}
)
