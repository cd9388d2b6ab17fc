import {defineModule} from '../../declare/define.js'
import type {Member} from '../../values/scope.js'
import {htmlElemElement, htmlFrameElement} from './elem.js'
import {typedFunctions} from './typed.js'

export * from './elem.js'
export {safeUrl} from './safety.js'

/** This chapter's global names. */
export const htmlMembers: readonly Member[] = [
  defineModule('html', () => [htmlElemElement, htmlFrameElement, ...typedFunctions()])
]
