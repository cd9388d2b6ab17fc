// Reading a variable normally gives up its ownership, so that the next `push` copies it. A read that cannot keep the
// collection, such as `list.len()` or `key in seen`, only peeks: a loop that reads and writes in turn stays linear.
import type {TypstExpression} from 'mdast-typst'
import type {Compiler} from './compiler.js'
import {getField} from './field.js'
import type {Run} from './frame.js'
import {compileIdentifier} from './identifier.js'

export interface Peek {
  readonly run: Run
  /** The slot of the variable that was peeked into, whose parts must be released if they are kept; else -1. */
  readonly slot: number
}

export function compilePeek(node: TypstExpression, compiler: Compiler): Peek {
  if (node.type === 'typstIdentifier') {
    const variable = compiler.scope.resolve(node.name)
    const read = compileIdentifier(node, compiler)
    if (!variable || variable.captured || variable.uncertain) return {run: read, slot: -1}
    const {slot} = variable
    return {slot, run: (frame) => frame.slots[slot] ?? read(frame)}
  }
  if (node.type === 'typstFieldAccess' && isLocalPath(node.target, compiler)) {
    const {run, slot} = compilePeek(node.target, compiler)
    const span = compiler.span(node.field)
    const {name} = node.field
    return {slot, run: (frame) => getField(run(frame), name, span, frame)}
  }
  return {run: compiler.expression(node), slot: -1}
}

function isLocalPath(node: TypstExpression, compiler: Compiler): boolean {
  if (node.type === 'typstFieldAccess') return isLocalPath(node.target, compiler)
  return node.type === 'typstIdentifier' && compiler.scope.resolve(node.name) !== undefined
}

/** The peek as an ordinary read, for when what runs next may change the variable. */
export function disowning({run, slot}: Peek): Run {
  if (slot < 0) return run
  return (frame) => {
    const value = run(frame)
    if (frame.owned) frame.owned[slot] = undefined
    return value
  }
}
