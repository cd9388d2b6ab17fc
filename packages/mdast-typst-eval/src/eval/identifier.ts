import type {TypstIdentifier, TypstMathIdentifier} from 'mdast-typst'
import {fail} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {suggest} from '../engine/suggest.js'
import {globals} from '../library/index.js'
import {mathModule} from '../library/math/index.js'
import type {Compiler} from './compiler.js'
import type {Run} from './frame.js'
import {readVariable} from './scopes.js'

type Name = TypstIdentifier | TypstMathIdentifier

/** Whether a name means one of the library's globals here, whatever runs before. */
export function isLibraryName(name: string, compiler: Compiler): boolean {
  return !compiler.scope.resolve(name) && !compiler.options.hostNames.has(name)
}

export function compileIdentifier(node: Name, compiler: Compiler): Run {
  const variable = compiler.scope.resolve(node.name)
  if (!variable) return compileGlobal(node, compiler)
  if (variable.uncertain) {
    const global = compileGlobal(node, compiler)
    return (frame) => {
      const value = readVariable(frame, variable)
      return value === undefined ? global(frame) : value
    }
  }
  const {slot, captured} = variable
  const span = compiler.span(node)
  // A slot is empty only if its `let` was skipped, as in `false and let x = 1`.
  const unset = (): never => undefinedName(node, span, [])
  if (captured) {
    return (frame) => {
      const value = frame.captured[slot]
      return value === undefined ? unset() : value
    }
  }
  return (frame) => {
    if (frame.owned !== undefined) frame.owned[slot] = undefined
    const value = frame.slots[slot]
    return value === undefined ? unset() : value
  }
}

function compileGlobal(node: Name, compiler: Compiler): Run {
  const {name} = node
  const inMath = node.type === 'typstMathIdentifier'
  const scope = inMath ? mathModule.scope : globals
  const {hostNames} = compiler.options
  if (hostNames.has(name) || name === 'std' || (name === 'sys' && !inMath)) {
    return (frame) => frame.engine.runtime.documentGlobal(name) ?? null
  }
  const value = scope.get(name)
  const warning = scope.deprecation(name)
  if (value !== undefined && !warning) return () => value
  const span = compiler.span(node)
  if (value === undefined) {
    const visible = compiler.scope.visibleNames()
    return () => undefinedName(node, span, [...visible(), ...hostNames, ...scope.keys()])
  }
  return (frame) => {
    frame.engine.warn(warning ?? '', {span, ruleId: 'deprecated'})
    return value
  }
}

function undefinedName({type, name}: Name, span: Span, candidates: readonly string[]): never {
  const hints = suggest(name, candidates)
  if (type === 'typstIdentifier') {
    if (name.includes('-')) hints.push(`to subtract, put spaces around the sign: \`${name.replaceAll('-', ' - ')}\``)
  } else if (globals.get(name) !== undefined || /^(none|auto|true|false)$/.test(name)) {
    hints.splice(0, 1, `in math it is written \`#${name}\``)
  } else {
    hints.push(`write \`${[...name].join(' ')}\` for single letters, or \`"${name}"\` for text`)
  }
  return fail(`\`${name}\` is not defined`, {span, hints, ruleId: 'undefined-name'})
}
