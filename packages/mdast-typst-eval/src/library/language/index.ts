import {dictionary, oneOf, spanned, str} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import type {Member} from '../../values/scope.js'
import {contentDefinition} from './content.js'
import {functionDefinition} from './function.js'

/** Evaluates a string as code, markup or math. */
const evalFunction = defineFunction(
  'eval',
  {
    source: required(spanned(str)),
    mode: named(oneOf('code', 'markup', 'math'), 'code'),
    scope: named(dictionary, new Map())
  },
  ({source, mode, scope}, call) => call.engine.evaluateText(source.value, mode, scope, {...call, span: source.span})
)

/** The global names that belong to the language itself. */
export const languageMembers: readonly Member[] = [contentDefinition, evalFunction, functionDefinition]
