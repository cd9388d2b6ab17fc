import {content, noneOr} from '../../declare/casts.js'
import {defineElement, defineFunction} from '../../declare/define.js'
import {required, setting} from '../../declare/parameters.js'

/** A root of any degree. */
export const rootElement = defineElement(
  'root',
  {index: setting(noneOr(content), null, {positional: true}), radicand: required(content)},
  {math: true}
)

/** A root without an index. */
export const sqrtFunction = defineFunction('sqrt', {radicand: required(content)}, ({radicand}, {span}) =>
  rootElement.create({radicand}, span)
)
