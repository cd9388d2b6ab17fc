import type {Member} from '../../values/scope.js'

/** This chapter's global names. */
export const visualizeMembers: readonly Member[] = []
