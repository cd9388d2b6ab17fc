import {Lazy} from '../../engine/lazy.js'
import {Module} from '../../values/module.js'
import type {Member} from '../../values/scope.js'
import {SymbolScope} from './table.js'

const symbols = new Lazy('the table of symbols', () => import('./sym.generated.js'), '#symbols')
const emoji = new Lazy('the table of emoji', () => import('./emoji.generated.js'), '#emoji')

/** Named symbols. */
export const symModule = new Module('sym', new SymbolScope(() => symbols.get().symTable))

/** Named emoji. */
export const emojiModule = new Module('emoji', new SymbolScope(() => emoji.get().emojiTable))

/** This chapter's global names. */
export const symbolsMembers: readonly Member[] = [symModule, emojiModule]
