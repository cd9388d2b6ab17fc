import type {Member} from '../../values/scope.js'
import {mathModule} from './module.js'

export * from './equation.js'
export * from './settings.js'
export {spansItsRow} from './tree/delimiters.js'
export * from './tree/node.js'
export * from './tree/resolve.js'
export {rowItems, splitAtBreaks} from './tree/row.js'
export {mathLeading, mathSize, sharedChain} from './tree/sizes.js'
export {mathModule}

/** This chapter's global names. */
export const mathMembers: readonly Member[] = [mathModule]
