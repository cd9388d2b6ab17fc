import {content} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignment} from '../../declare/geometry.js'
import {required, setting} from '../../declare/parameters.js'
import {Alignment, foldAlignment} from '../../values/alignment.js'
import type {Content} from '../../values/content.js'
import {styled} from '../../values/markup.js'

/** Says where blocks and lines go within their container. Its body starts and ends a paragraph. */
export const alignElement = defineElement(
  'align',
  {
    alignment: setting(alignment, new Alignment('start', 'top'), {positional: true, fold: foldAlignment}),
    body: required(content)
  },
  {
    show: (align, styles): Content =>
      styled(align.fields.body, [alignElement.set('alignment', align.get('alignment', styles), align.span)])
  }
)
