import type {Definition, Nodes} from 'mdast'
import type {Compiler} from '../eval/compiler.js'

const definitionsOf = new WeakMap<Compiler, Map<string, Definition>>()

/** Find a file's link definitions, which hold everywhere in it, content blocks included. */
export function collectDefinitions(root: Nodes, compiler: Compiler): void {
  const definitions = new Map<string, Definition>()
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return
    if (isDefinition(value) && !definitions.has(value.identifier)) definitions.set(value.identifier, value)
    for (const [key, field] of Object.entries(value)) if (key !== 'position' && key !== 'data') visit(field)
  }
  if (compiler.options.source.text.includes(']:') || !root.position) visit(root)
  definitionsOf.set(compiler, definitions)
}

export function definitionOf(identifier: string, compiler: Compiler): Definition | undefined {
  return definitionsOf.get(compiler)?.get(identifier)
}

function isDefinition(value: object): value is Definition {
  return 'type' in value && value.type === 'definition'
}
