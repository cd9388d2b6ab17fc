import {autoOr, bool, content} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {length, pairOf} from '../../declare/geometry.js'
import {hiddenSetting, required, setting, variadic} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {em, zeroLength} from '../../values/length.js'
import {auto} from '../../values/value.js'
import {elementOr} from './item.js'
import {weakGap} from './spacing.js'

/** A term and its description. */
export const termsItemElement = defineElement('item', {term: required(content), description: required(content)})

const pair = pairOf(content)
const onlyItem = elementOr(termsItemElement, () => fail('this must be a `terms.item`, not other content'))
const item: typeof onlyItem = {
  ...onlyItem,
  from(value, span) {
    const parts = pair.from(value, span)
    return parts ? termsItemElement.create({term: parts[0], description: parts[1]}, span) : onlyItem.from(value, span)
  }
}

/** A list of terms with their descriptions. */
export const termsElement = defineElement(
  'terms',
  {
    tight: setting(bool, true),
    separator: setting(content, weakGap(em(0.6))),
    indent: setting(length, zeroLength),
    hangingIndent: setting(length, em(2)),
    spacing: setting(autoOr(length), auto),
    children: variadic(item),
    /** Whether this place is in a term list, where paragraphs are not all indented. */
    within: hiddenSetting(false)
  },
  {locatable: 'when-queried', members: [termsItemElement]}
)
