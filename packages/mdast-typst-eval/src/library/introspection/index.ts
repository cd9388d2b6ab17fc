import type {Member} from '../../values/scope.js'
import {targetFunction} from './context.js'
import {counterDefinition} from './counter-methods.js'
import {locationDefinition} from './location.js'
import {metadataElement} from './metadata.js'
import {hereFunction, locateFunction, queryFunction} from './query.js'
import {selectorDefinition} from './selector.js'
import {stateDefinition} from './state.js'

export {display} from '../display.js'
export {contextElement} from './context.js'
export {Counter, counterDisplayElement, counterUpdateElement, pageCounterAfter} from './counter.js'
export {pageInfoAt} from './location.js'
export {metadataElement} from './metadata.js'
export {query, queryLabel, resolveUnique} from './query.js'

/** This chapter's global names. */
export const introspectionMembers: readonly Member[] = [
  counterDefinition,
  hereFunction,
  locateFunction,
  locationDefinition,
  metadataElement,
  queryFunction,
  selectorDefinition,
  stateDefinition,
  targetFunction
]
