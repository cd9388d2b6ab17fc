import {Module} from '../../values/module.js'
import type {Member} from '../../values/scope.js'
import {emojiTable} from './emoji.generated.js'
import {symTable} from './sym.generated.js'
import {SymbolScope} from './table.js'

/** Named symbols. */
export const symModule = new Module('sym', new SymbolScope(symTable))

/** Named emoji. */
export const emojiModule = new Module('emoji', new SymbolScope(emojiTable))

/** This chapter's global names. */
export const symbolsMembers: readonly Member[] = [symModule, emojiModule]
