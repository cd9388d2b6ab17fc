import type {Budget} from '../../engine/limits.js'
import {checkDepth} from './data.js'

const declaration = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')/g
const reference = /&(?:#x([\da-fA-F]{1,6})|#(\d{1,7})|([^\s&;]+));/g

/**
 * Add the entities that a doctype spells out to a parser's table. Each use is counted against the limits.
 * Entities that name another file stay unknown, so nothing is ever fetched.
 */
export function declareEntities(
  doctype: string,
  table: Record<string, string>,
  budget: Budget,
  reject: (problem: string) => never
): void {
  const definitions = new Map<string, string>()
  const expansions = new Map<string, string>()
  let total = 0

  function expand(name: string, depth: number): string {
    checkDepth(depth, budget)
    const definition = definitions.get(name)
    if (definition === undefined) return table[name] ?? reject(`the entity \`${name}\` is not defined`)
    if (definition.includes('<')) reject(`the entity \`${name}\` holds markup, which is not supported`)
    const text =
      expansions.get(name) ??
      definition.replace(reference, (_, hex?: string, digits?: string, inner?: string) => {
        if (inner) return expand(inner, depth + 1)
        const code = hex ? Number.parseInt(hex, 16) : Number(digits)
        return code <= 0x10ffff ? String.fromCodePoint(code) : reject(`no character has the number ${code}`)
      })
    expansions.set(name, text)
    total += text.length
    budget.checkText(total)
    return text
  }

  for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(declaration)) {
    if (name in table) continue
    definitions.set(name, doubleQuoted ?? singleQuoted)
    Object.defineProperty(table, name, {get: () => expand(name, 0)})
  }
}
