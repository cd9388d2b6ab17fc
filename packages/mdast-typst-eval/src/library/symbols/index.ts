import {defineModule} from '../../declare/define.js'
import type {Member} from '../../values/scope.js'

/** Named symbols. */
export const symModule = defineModule('sym', [])

/** Named emoji. */
export const emojiModule = defineModule('emoji', [])

/** This chapter's global names. */
export const symbolsMembers: readonly Member[] = [symModule, emojiModule]
