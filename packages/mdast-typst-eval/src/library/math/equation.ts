import {autoOr, bool, content, either, func, noneOr, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignmentOf} from '../../declare/geometry.js'
import {required, setting} from '../../declare/parameters.js'
import {Alignment} from '../../values/alignment.js'
import {auto} from '../../values/value.js'
import {numbering} from '../numbering/numbering.js'

/** A formula, in running text or as a block of its own. Only blocks are numbered. */
export const equationElement = defineElement(
  'equation',
  {
    block: setting(bool, false),
    numbering: setting(noneOr(numbering), null),
    numberAlign: setting(
      alignmentOf('start', 'left', 'right', 'end', 'top', 'horizon', 'bottom'),
      new Alignment('end', 'horizon')
    ),
    supplement: setting(autoOr(noneOr(either(content, func))), auto),
    alt: setting(noneOr(str), null),
    body: required(content)
  },
  {locatable: 'always'}
)
