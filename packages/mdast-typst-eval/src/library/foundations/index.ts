import type {Member} from '../../values/scope.js'
import {argumentsDefinition} from './arguments.js'
import {arrayDefinition, range} from './array.js'
import {assert, panic} from './assert.js'
import {bytesDefinition} from './bytes.js'
import {calcModule} from './calc.js'
import {datetimeDefinition} from './datetime.js'
import {decimalDefinition} from './decimal.js'
import {dictionaryDefinition} from './dictionary.js'
import {durationDefinition} from './duration.js'
import {floatDefinition} from './float.js'
import {intDefinition} from './int.js'
import {
  boolDefinition,
  labelDefinition,
  moduleDefinition,
  pathDefinition,
  reprFunction,
  typeDefinition
} from './reflection.js'
import {regexDefinition} from './regex.js'
import {strDefinition} from './str.js'
import {symbolDefinition} from './symbol.js'
import {versionDefinition} from './version.js'

export {graphemeAt, graphemes, lastGrapheme} from '../../values/graphemes.js'
export {Regex} from '../../values/regex.js'

/** This chapter's global names. */
export const foundationsMembers: readonly Member[] = [
  boolDefinition,
  intDefinition,
  floatDefinition,
  strDefinition,
  labelDefinition,
  bytesDefinition,
  arrayDefinition,
  dictionaryDefinition,
  argumentsDefinition,
  typeDefinition,
  moduleDefinition,
  regexDefinition,
  datetimeDefinition,
  decimalDefinition,
  symbolDefinition,
  durationDefinition,
  versionDefinition,
  pathDefinition,
  reprFunction,
  panic,
  assert,
  calcModule,
  range
]
