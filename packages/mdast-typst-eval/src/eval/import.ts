import type {TypstImport, TypstImportItem, TypstInclude} from 'mdast-typst'
import {fail, traced} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {suggest} from '../engine/suggest.js'
import {Func} from '../values/func.js'
import {emptyContent} from '../values/markup.js'
import {Module} from '../values/module.js'
import {type PackageSpec, RootedPath, resolvePath, stemOf} from '../values/path.js'
import {isIdentifier, repr} from '../values/repr.js'
import {MemberScope, type Scope} from '../values/scope.js'
import {composed} from '../values/spelling.js'
import {Type, typeName, type Value} from '../values/value.js'
import {Closure} from './closure.js'
import type {Compiler} from './compiler.js'
import type {Frame, Run} from './frame.js'

const ruleId = 'invalid-import'
const emptyScope = new MemberScope([])

export function parsePackageSpec(text: string): PackageSpec {
  const [, namespace = '', name = '', version = ''] = /^@([^/]*)(?:\/([^:]*)(?::(.*))?)?$/s.exec(text) ?? []
  const details = {ruleId, hints: ['a package is written like `@preview/name:1.2.3`']}
  if (!isIdentifier(namespace)) fail(`${repr(namespace)} is no valid namespace of packages`, details)
  if (!isIdentifier(name)) fail(`${repr(name)} is no valid name of a package`, details)
  if (!/^\d{1,9}\.\d{1,9}\.\d{1,9}$/.test(version)) fail("a package's version has three numbers", details)
  return {namespace, name, version: version.split('.').map(Number).join('.')}
}

/** The module that a path or a package's name stands for. Any other value stays as it is. */
function load(source: Value, span: Span, {engine: {runtime}}: Frame): Value {
  try {
    if (source instanceof RootedPath) return runtime.importFile(source, span)
    if (typeof source !== 'string') return source
    if (source.startsWith('@')) return runtime.importPackage(parsePackageSpec(source), span)
    return runtime.importFile(resolvePath(source, span), span)
  } catch (error) {
    throw traced(error, 'this import', span)
  }
}

/** The names that can be imported from a value. */
export function scopeOf(value: Value, span?: Span): Scope {
  if (value instanceof Module) return value.scope
  if (value instanceof Type) return value.members ?? emptyScope
  const inner = value instanceof Func && 'inner' in value ? value.inner : value
  if (value instanceof Func && !(inner instanceof Closure)) return value.members ?? emptyScope
  const subject = value instanceof Func ? 'a function that a document defines' : `this ${typeName(value)}`
  return fail(`nothing can be imported from ${subject}`, {span, ruleId})
}

/** The name that `import source` binds, if its source alone tells it. */
function bareName({source}: TypstImport): string | undefined {
  if (source.type === 'typstIdentifier') return source.name
  if (source.type === 'typstFieldAccess') return source.field.name
  if (source.type !== 'typstString') return undefined
  const name = /^@[^/]*\/([^:]*)/.exec(source.value)?.[1] ?? stemOf(source.value)
  return name && isIdentifier(name) ? name : undefined
}

export function compileImport(node: TypstImport, compiler: Compiler): Run {
  const source = compiler.expression(node.source)
  const span = compiler.span(node.source)
  const isBare = !node.name && !node.items && !node.wildcard
  const name = isBare ? bareName(node) : node.name?.name
  const slot = name === undefined ? -1 : compiler.scope.declare(name).slot
  const items = node.items?.map((item) => compileItem(item, compiler)) ?? []
  const wildcard = node.wildcard && compiler.scope.declareWildcard()
  return (frame) => {
    const given = source(frame)
    const value = load(given, span, frame)
    const scope = scopeOf(value, span)
    if (isBare && (slot < 0 || (given !== value && node.source.type !== 'typstString'))) {
      fail('this import needs a name', {
        span,
        ruleId,
        hints: ['give it one with `as`, or list its items after a colon']
      })
    }
    if (isBare && node.source.type === 'typstIdentifier')
      frame.engine.warn('this import has no effect', {span, ruleId: 'no-effect'})
    if (slot >= 0) frame.slots[slot] = value
    for (const item of items) item(frame, scope)
    if (wildcard) {
      frame.slots[wildcard.slot] = value
      for (const [name, variable] of wildcard.variables) frame.slots[variable.slot] = scope.get(name)
    }
    return null
  }
}

function compileItem({path, name}: TypstImportItem, compiler: Compiler): (frame: Frame, scope: Scope) => void {
  const {slot} = compiler.scope.declare((name ?? path[path.length - 1]).name)
  const spans = path.map((part) => compiler.span(part))
  return (frame, outermost) => {
    let value: Value | undefined
    for (const [index, part] of path.entries()) {
      const scope: Scope = value === undefined ? outermost : scopeOf(value, spans[index - 1])
      const span = spans[index]
      value = scope.get(composed(part.name))
      if (value === undefined)
        fail(`there is no \`${part.name}\` to import`, {span, ruleId, hints: suggest(part.name, scope.keys())})
      const warning = scope.deprecation(part.name)
      if (warning) frame.engine.warn(warning, {span, ruleId: 'deprecated'})
    }
    frame.slots[slot] = value
  }
}

export function compileInclude(node: TypstInclude, compiler: Compiler): Run {
  const source = compiler.expression(node.source)
  const span = compiler.span(node.source)
  return (frame) => {
    const value = load(source(frame), span, frame)
    if (value instanceof Module) return value.content ?? emptyContent
    return fail(`this must be a path or a module, not ${typeName(value)}`, {span, ruleId: 'type-mismatch'})
  }
}
