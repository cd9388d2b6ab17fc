import {defineModule} from '../declare/define.js'
import type {Module} from '../values/module.js'
import {type Member, MemberScope, type Scope} from '../values/scope.js'
import {SymbolValue, symbolType} from '../values/symbol.js'
import type {Dictionary} from '../values/value.js'
import {Version} from '../values/version.js'
import {bibliographyMembers} from './bibliography/index.js'
import {foundationsMembers} from './foundations/index.js'
import {htmlMembers} from './html/index.js'
import {introspectionMembers} from './introspection/index.js'
import {languageMembers} from './language/index.js'
import {layoutMembers} from './layout/index.js'
import {loadingMembers} from './loading/index.js'
import {mathMembers} from './math/index.js'
import {symbolFunction} from './math/symbol-function.js'
import {modelMembers} from './model/index.js'
import {numberingMembers} from './numbering/index.js'
import {symbolsMembers} from './symbols/index.js'
import {textMembers} from './text/index.js'
import {visualizeMembers} from './visualize/index.js'

/** The release of Typst that we implement. */
export const typstVersion: readonly number[] = [0, 15, 0]

/** The global names, by chapter of the reference. */
export const chapters: Readonly<Record<string, readonly Member[]>> = {
  foundations: [...foundationsMembers, ...languageMembers],
  model: [...modelMembers, ...numberingMembers, ...bibliographyMembers],
  text: textMembers,
  math: mathMembers,
  symbols: symbolsMembers,
  layout: layoutMembers,
  visualize: visualizeMembers,
  introspection: introspectionMembers,
  loading: loadingMembers,
  html: htmlMembers
}

// Symbols come before math in the order of imports, so their type is completed here.
symbolType.asFunction = (value) => (value instanceof SymbolValue ? symbolFunction(value.text) : undefined)

const members = Object.values(chapters).flat()

/** The global names that are the same for every document: all but `sys` and `std`. */
export const globals: Scope = new MemberScope(members)

export function systemModule(inputs: Dictionary): Module {
  return defineModule('sys', [
    ['version', new Version([...typstVersion])],
    ['inputs', inputs]
  ])
}

export function standardModule(system: Module): Module {
  return defineModule('global', () => [...members, system])
}
