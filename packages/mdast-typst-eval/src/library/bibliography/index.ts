import type {Member} from '../../values/scope.js'
import {bibliographyElement} from './bibliography.js'
import {citeElement} from './cite.js'

export * from './bibliography.js'
export * from './cite.js'

/** This chapter's global names. */
export const bibliographyMembers: readonly Member[] = [bibliographyElement, citeElement]
