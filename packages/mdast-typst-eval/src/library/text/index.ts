import type {Member} from '../../values/scope.js'
import {lowerFunction, upperFunction} from './case.js'
import {highlightElement, overlineElement, strikeElement, underlineElement} from './deco.js'
import {linebreakElement} from './linebreak.js'
import {loremFunction} from './lorem.js'
import {rawElement} from './raw.js'
import {subElement, superElement} from './shift.js'
import {smallcapsElement} from './smallcaps.js'
import {smartquoteElement} from './smartquote.js'
import {textElement} from './text.js'

export {applyCase} from './case.js'
export * from './deco.js'
export type {BottomEdge, FontFamily, TagValues, TopEdge} from './font-settings.js'

export * from './linebreak.js'
export {localName} from './local-name.js'
export * from './raw.js'
export * from './shift.js'
export * from './smallcaps.js'
export * from './smartquote.js'
export * from './text.js'

/** This chapter's global names. */
export const textMembers: readonly Member[] = [
  textElement,
  linebreakElement,
  smartquoteElement,
  subElement,
  superElement,
  underlineElement,
  overlineElement,
  highlightElement,
  strikeElement,
  smallcapsElement,
  rawElement,
  lowerFunction,
  upperFunction,
  loremFunction
]
