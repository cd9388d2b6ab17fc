import {defineModule} from '../../declare/define.js'
import type {Member} from '../../values/scope.js'
import {symModule} from '../symbols/index.js'
import {accentElement} from './accent.js'
import {attachElement, limitsElement, primesElement, scriptsElement, stretchElement} from './attach.js'
import {cancelElement} from './cancel.js'
import {mathClassElement} from './class.js'
import {equationElement} from './equation.js'
import {binomElement, fracElement} from './frac.js'
import {absFunction, lrElement, midElement, normFunction, roundFunction} from './lr.js'
import {namedOperators, opElement} from './op.js'
import {rootElement, sqrtFunction} from './root.js'
import {mathStyleFunctions} from './style.js'
import {mathOverlineElement, mathUnderlineElement, spreaderElements} from './underover.js'

export {equationElement} from './equation.js'

/** Everything that an equation can name without a prefix. */
export const mathModule = defineModule('math', () => [
  equationElement,
  lrElement,
  midElement,
  attachElement,
  stretchElement,
  scriptsElement,
  limitsElement,
  accentElement,
  mathUnderlineElement,
  mathOverlineElement,
  ...spreaderElements.keys(),
  cancelElement,
  fracElement,
  binomElement,
  rootElement,
  mathClassElement,
  opElement,
  primesElement,
  absFunction,
  normFunction,
  roundFunction,
  sqrtFunction,
  ...mathStyleFunctions,
  ...namedOperators(),
  ...[...symModule.scope.keys()].map((name): Member => [name, symModule.scope.get(name) ?? null])
])

/** This chapter's global names. */
export const mathMembers: readonly Member[] = [mathModule]
