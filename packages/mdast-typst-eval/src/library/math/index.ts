import type {Member} from '../../values/scope.js'
import {mathModule} from './module.js'

export * from './equation.js'
export * from './settings.js'
export {mathModule}

/** This chapter's global names. */
export const mathMembers: readonly Member[] = [mathModule]
