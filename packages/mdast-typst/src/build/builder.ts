import {Kind, type Problem} from 'micromark-typst/internal'
import type {Position} from 'unist'
import type {TypstDiagnostic, TypstError} from '../nodes.js'
import {codeParents} from './code.js'
import {attachComments} from './comments.js'
import {Groups} from './groups.js'
import {leaves} from './leaves.js'
import {markupParents} from './markup.js'
import {mathParents} from './math.js'
import {type BuildLeaf, type BuildParent, between, endOf, isError, type Part, startOf} from './parts.js'
import {statementParents} from './statements.js'

const leafBuilders = byKind<BuildLeaf>(leaves)
const parentBuilders = byKind<BuildParent>({...markupParents, ...mathParents, ...codeParents, ...statementParents})
const firstOfCode = Kind.CodeBlock
const contentBlock = Kind.ContentBlock
const incomplete: Problem = {ruleId: 'missing-syntax', message: 'this is incomplete', hints: []}

/** Builds nodes from tokens that arrive children first. The scanner and micromark both feed it. */
export class Builder {
  readonly stack: Part[] = []
  readonly groups = new Groups(this)
  private readonly diagnostics: TypstDiagnostic[] = []
  private readonly sourceAt: (position: Position) => string

  constructor(sourceAt: (position: Position) => string) {
    this.sourceAt = sourceAt
  }

  /** Whether a leaf of this kind becomes a node, and so needs its source and position. */
  makesNode(kind: Kind): boolean {
    return leafBuilders[kind] !== undefined
  }

  leaf(kind: Kind, source: string, position: Position): void {
    this.stack.push(leafBuilders[kind]?.(source, position, this) ?? kind)
  }

  error(problem: Problem, source: string, position: Position): void {
    this.report(problem, {position})
    this.stack.push(errorNode(problem, source, position))
  }

  /** Replace the stack from `height` up by its parent. */
  parent(kind: Kind, height: number, position: Position): void {
    let parts = this.stack.splice(height)
    const isCode = kind >= firstOfCode && kind !== contentBlock
    const trailing = isCode ? attachComments(parts) : undefined
    if (trailing) parts = trailing.parts
    const node = parentBuilders[kind]?.(parts, position, this)
    if (node && trailing?.comments.length) Object.assign(node, {trailingComments: trailing.comments})
    this.stack.push(node ?? this.failed(parts.find(isError) ?? incomplete, position))
  }

  /** An error node for all the source at `position`. */
  failed(problem: Problem, position: Position): TypstError {
    return errorNode(problem, this.sourceAt(position), position)
  }

  report(problem: Problem, node: {position?: Position | undefined}, fatal = true): void {
    const {ruleId, message, hints} = problem
    this.diagnostics.push({fatal, ruleId, message, hints: [...hints], position: between(startOf(node), endOf(node))})
  }

  /** The problems so far, in source order. */
  takeDiagnostics(): TypstDiagnostic[] {
    this.groups.check()
    return this.diagnostics.splice(0).sort((a, b) => (startOf(a).offset ?? 0) - (startOf(b).offset ?? 0))
  }
}

function errorNode({ruleId, message, hints}: Problem, value: string, position: Position): TypstError {
  return {type: 'typstError', ruleId, message, hints: [...hints], value, position}
}

function byKind<Build>(builders: Partial<Record<Kind, Build>>): Array<Build | undefined> {
  return Array.from({length: Kind.Return + 1}, (_, kind: Kind) => builders[kind])
}
