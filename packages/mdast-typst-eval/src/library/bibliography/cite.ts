import {anything, autoOr, content, label, noneOr, oneOf} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting, variadic} from '../../declare/parameters.js'
import {auto} from '../../values/value.js'

/** A citation of a work in a bibliography. */
export const citeElement = defineElement(
  'cite',
  {
    key: required(label),
    supplement: setting(noneOr(content), null),
    form: setting(noneOr(oneOf('normal', 'prose', 'full', 'author', 'year')), 'normal'),
    style: setting(autoOr(anything), auto)
  },
  {locatable: 'always'}
)

/** Citations in a row, with the spaces between them. */
export const citeGroupElement = defineElement(
  'cite-group',
  {children: variadic(content)},
  {locatable: 'always', internal: true}
)
