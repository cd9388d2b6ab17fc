import {autoOr, content} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {setting} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content, ContentOf} from '../../values/content.js'
import {auto} from '../../values/value.js'
import {documentElement} from './document.js'
import {headlineStyles} from './heading.js'

/** The title of the whole document. Without a body it shows `document.title`. */
export const titleElement = defineElement(
  'title',
  {body: setting(autoOr(content), auto, {positional: true})},
  {locatable: 'when-queried', showSet: () => headlineStyles(1.7, 1.125, 0.75)}
)

export function titleBody(title: ContentOf<typeof titleElement>, styles: StyleChain): Content {
  const body = title.get('body', styles)
  if (body !== auto) return body
  return (
    styles.get(documentElement.fields.title) ??
    fail('the document has no title to show', {
      span: title.span,
      hints: ['write `#title[…]`, or `#set document(title: […])` before this']
    })
  )
}
