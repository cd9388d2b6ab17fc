import {autoOr, content, either, func, noneOr} from '../../declare/casts.js'
import type {Call} from '../../engine/engine.js'
import type {Content} from '../../values/content.js'
import {Func} from '../../values/func.js'
import {emptyContent, isEmpty, sequence, text} from '../../values/markup.js'
import {display} from '../display.js'

/** The word before a number in a reference, or a function that makes it from the element. */
export const supplementSetting = autoOr(noneOr(either(content, func)))

/** A supplement that the document gave, as content. `none` is empty. */
export function resolveSupplement(supplement: Content | Func | null, subject: Content, call: Call): Content {
  return supplement instanceof Func ? display(supplement.apply(call, subject)) : (supplement ?? emptyContent)
}

/** "Figure 1", on one line. */
export function withSupplement(supplement: Content, number: Content): Content {
  return isEmpty(supplement) ? number : sequence([supplement, text('\u00a0'), number])
}
