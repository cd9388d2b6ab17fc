import type {Member} from '../../values/scope.js'
import {numberingFunction} from './numbering.js'

export {applyNumbering, type Numbering, NumberingPattern, numbering, pattern, trimmed} from './numbering.js'

/** This chapter's global names. */
export const numberingMembers: readonly Member[] = [numberingFunction]
