import type {Content} from '../../values/content.js'
import {em, toRelative} from '../../values/length.js'
import {sequence, styled, symbolElement} from '../../values/markup.js'
import {Module} from '../../values/module.js'
import {type Member, MemberScope} from '../../values/scope.js'
import {hElement} from '../layout/spacing.js'
import {symModule} from '../symbols/index.js'
import {textElement} from '../text/text.js'
import {accentElement} from './accent.js'
import {attachElement, limitsElement, primesElement, scriptsElement, stretchElement} from './attach.js'
import {cancelElement} from './cancel.js'
import {mathClassElement} from './class.js'
import {equationElement} from './equation.js'
import {binomElement, fracElement} from './frac.js'
import {absFunction, lrElement, midElement, normFunction, roundFunction} from './lr.js'
import {casesElement, matElement, vecElement} from './matrix.js'
import {namedOperators, opElement} from './op.js'
import {rootElement, sqrtFunction} from './root.js'
import {mathStyleElement} from './settings.js'
import {mathStyleFunctions} from './style.js'
import {MEDIUM_SPACE, THICK_SPACE, THIN_SPACE} from './tree/spacing.js'
import {mathOverlineElement, mathUnderlineElement, spreaderElements} from './underover.js'

const gaps = {thin: THIN_SPACE, med: MEDIUM_SPACE, thick: THICK_SPACE, quad: 1, wide: 2}

/** An upright letter that clings to its variable and keeps its distance from what comes before. */
function differential(letter: string): Content {
  const body = styled(symbolElement.create({text: letter}), [mathStyleElement.set('italic', false)])
  return sequence([
    hElement.create({amount: toRelative(em(THIN_SPACE)), weak: true}),
    mathClassElement.create({class: 'unary', body})
  ])
}

const own = new MemberScope(() => [
  equationElement,
  textElement,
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
  vecElement,
  matElement,
  casesElement,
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
  ['dif', differential('d')],
  ['Dif', differential('D')],
  ...Object.entries(gaps).map(([name, size]): Member => [name, hElement.create({amount: toRelative(em(size))})])
])

/** Everything that an equation can name without a prefix: the functions of math, and all of `sym`. */
export const mathModule = new Module('math', {
  get: (name) => own.get(name) ?? symModule.scope.get(name),
  keys: () => new Set([...own.keys(), ...symModule.scope.keys()]),
  deprecation: (name) => (own.get(name) === undefined ? symModule.scope.deprecation(name) : undefined)
})
