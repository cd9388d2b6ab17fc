import {content, label, noneOr, oneOf} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting, synthesized, variadic} from '../../declare/parameters.js'
import type {Content, ContentOf} from '../../values/content.js'
import {auto} from '../../values/value.js'
import {languageTag} from '../text/text.js'

import {citeStyleSource, processor, readCiteStyle} from './sources.js'

/** A citation of a work in a bibliography. With `form: none` the work is only listed. */
export const citeElement = defineElement(
  'cite',
  {
    key: required(label),
    supplement: setting(noneOr(content), null),
    form: setting(noneOr(oneOf('normal', 'prose', 'full', 'author', 'year')), 'normal'),
    style: setting(citeStyleSource, auto, {parse: readCiteStyle}),
    language: synthesized<string>()
  },
  {locatable: 'always', synthesize: (_, styles) => ({language: languageTag(styles)}), plainText: () => ''}
)

export type CiteContent = ContentOf<typeof citeElement>

/** Citations in a row, which a style may sort and merge. */
export const citeGroupElement = defineElement(
  'cite-group',
  {children: variadic(content)},
  {
    locatable: 'always',
    internal: true,
    show: (group, styles, engine): Content => processor.get().showCitations(group, styles, engine)
  }
)
