import type {TypstFieldAccess, TypstMathFieldAccess} from 'mdast-typst'
import {contextStyles} from '../declare/define.js'
import {fail, placed} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {suggest} from '../engine/suggest.js'
import {globals, systemModule} from '../library/index.js'
import {missingContentField} from '../library/language/content.js'
import {Content} from '../values/content.js'
import {Element} from '../values/element.js'
import {Func} from '../values/func.js'
import {Module} from '../values/module.js'
import {repr} from '../values/repr.js'
import {storedKey} from '../values/spelling.js'
import {type Dictionary, isDictionary, ObjectValue, Type, typeName, typeOf, type Value} from '../values/value.js'
import type {Compiler} from './compiler.js'
import type {Frame} from './frame.js'
import {isLibraryName} from './identifier.js'

const ruleId = 'unknown-field'

/** The key under which a dictionary holds a name. It must hold it. */
export function expectKey(dictionary: Dictionary, key: string): string {
  return (
    storedKey(dictionary, key) ??
    fail(`the dictionary has no key ${repr(key)}`, {ruleId, hints: suggest(key, dictionary.keys())})
  )
}

function describe(target: Value): string {
  const isNamed = target instanceof Module || target instanceof Func || target instanceof Type
  return isNamed && target.name ? `the ${typeName(target)} \`${target.name}\`` : `this ${typeName(target)}`
}

/** `target.name`. Its errors are at `span`, the name's. */
export function getField(target: Value, name: string, span: Span, frame: Frame): Value {
  try {
    if (isDictionary(target)) {
      const value = target.get(name)
      return value === undefined ? (target.get(expectKey(target, name)) ?? null) : value
    }
    const isObject = target instanceof ObjectValue
    const value = isObject ? target.field(name) : undefined
    if (isObject && value !== undefined) {
      const warning = target.deprecation(name)
      if (warning) frame.engine.warn(warning, {span, ruleId: 'deprecated'})
      return value
    }
    if (target instanceof Content) missingContentField(target, name)
    const setting = target instanceof Element ? target.fieldNamed(name) : undefined
    if (setting?.kind === 'setting') return setting.cast.to(contextStyles(frame).get(setting))
    const names = [
      ...(isObject ? target.fieldNames() : []),
      ...(target instanceof Element ? target.parameterNames() : [])
    ]
    const hints = typeOf(target).members?.get(name) ? [`it is a method: write \`${name}()\``] : suggest(name, names)
    return fail(`${describe(target)} has no field \`${name}\``, {ruleId, hints})
  } catch (error) {
    throw placed(error, span)
  }
}

/**
 * The value of `std.name` or `sys.version`. They are the same in every document, unlike `std` and `sys` themselves,
 * so a module that uses only these can be cached.
 */
export function constantField(
  {target, field}: TypstFieldAccess | TypstMathFieldAccess,
  compiler: Compiler
): Value | undefined {
  if (!('name' in target) || (target.type !== 'typstIdentifier' && target.type !== 'typstMathIdentifier'))
    return undefined
  const isVersion = target.type === 'typstIdentifier' && target.name === 'sys' && field.name === 'version'
  if ((target.name !== 'std' && !isVersion) || !isLibraryName(target.name, compiler)) return undefined
  if (isVersion) return systemModule(new Map()).field('version')
  return globals.deprecation(field.name) ? undefined : globals.get(field.name)
}
