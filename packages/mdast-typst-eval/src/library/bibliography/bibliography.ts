import {autoOr, bool, content, noneOr, oneOrMany} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting} from '../../declare/parameters.js'
import {dataSource} from '../../declare/sources.js'
import type {Engine} from '../../engine/engine.js'
import type {Span} from '../../engine/span.js'
import type {Label} from '../../values/label.js'
import {auto} from '../../values/value.js'

/** The list of the works that the document cites. */
export const bibliographyElement = defineElement(
  'bibliography',
  {
    sources: required(oneOrMany(dataSource)),
    title: setting(autoOr(noneOr(content)), auto),
    full: setting(bool, false)
  },
  {locatable: 'always'}
)

/** Whether any bibliography of the document has a work with this key. */
export function bibliographyHas(_label: Label, _engine: Engine, _span: Span | undefined): boolean {
  return false
}
