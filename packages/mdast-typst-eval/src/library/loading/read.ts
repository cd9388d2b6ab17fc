import {noneOr, oneOf, spanned} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import {path} from '../../declare/sources.js'
import {decodeText} from '../../engine/decode.js'
import {at} from '../../engine/error.js'

/** The text of a file; with `encoding: none`, its bytes. */
export const read = defineFunction(
  'read',
  {path: required(spanned(path)), encoding: named(noneOr(oneOf('utf8')), 'utf8')},
  ({path, encoding}, {engine}) =>
    at(path.span, () => {
      const bytes = engine.readFile(path.value)
      if (encoding === null) return bytes
      engine.budget.allocateText(bytes.length)
      return decodeText(bytes)
    })
)
