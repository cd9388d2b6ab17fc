// Reads a `.sublime-syntax` file, once its YAML has been parsed.
import {fail} from '../../../engine/error.js'
import type {Budget} from '../../../engine/limits.js'
import {Pattern} from './matcher.js'
import {hasReferences} from './pattern-list.js'

/** A context, or the name of one: `main`, `scope:source.c#strings`, `Packages/C/C.sublime-syntax`. */
export type ContextReference = Context | string

export interface MatchRule {
  readonly source: string
  /** Nothing if the source refers to groups of the match that entered the context. */
  readonly pattern: Pattern | undefined
  readonly scope: string | undefined
  readonly captures: ReadonlyMap<number, string>
  readonly pop: number
  readonly push: readonly ContextReference[]
  /** Rules that come first in the pushed contexts, and in all that those push. */
  readonly withPrototype: Context | undefined
  /** For `embed`: the rule that leaves the embedded syntax, however deep it is. */
  readonly escape: MatchRule | undefined
  readonly embedScope: string | undefined
}

export interface Context {
  readonly syntax: SublimeSyntax
  readonly metaScope: string | undefined
  readonly contentScope: string | undefined
  readonly clearScopes: number
  readonly usesPrototype: boolean
  /** Rules, and the contexts that it includes. */
  readonly items: readonly (MatchRule | ContextReference)[]
}

type Mapping = ReadonlyMap<unknown, unknown>

const MAXIMUM_PATTERN_LENGTH = 200_000

function invalid(problem: string): never {
  return fail(`this is no valid syntax definition: ${problem}`, {ruleId: 'invalid-data'})
}

function mapping(value: unknown, what: string): Mapping {
  return value instanceof Map ? value : invalid(`${what} must be a mapping`)
}

function optionalText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

function count(value: unknown, all: number): number {
  return value === true ? all : typeof value === 'number' ? value : 0
}

export class SublimeSyntax {
  readonly name: string
  readonly scope: string
  /** The language tags that choose it, in lower case. */
  readonly tags: readonly string[]
  readonly contexts = new Map<string, Context>()
  private readonly variables: Mapping
  private depth = 0

  /** `data` has `Map`s for YAML's mappings. */
  constructor(
    data: unknown,
    private readonly budget: Budget
  ) {
    const top = mapping(data, 'the file')
    const extensions = [top.get('file_extensions'), top.get('hidden_file_extensions')].flat()
    this.name = optionalText(top.get('name')) ?? ''
    this.scope = optionalText(top.get('scope')) ?? invalid('`scope` is missing')
    this.tags = [...extensions, this.name].flatMap((tag) => optionalText(tag)?.toLowerCase() || [])
    this.variables = mapping(top.get('variables') ?? new Map(), '`variables`')
    for (const [name, items] of mapping(top.get('contexts'), '`contexts`')) {
      this.contexts.set(String(name), this.context(items ?? []))
    }
    if (!this.contexts.has('main')) invalid('the context `main` is missing')
  }

  private context(value: unknown): Context {
    // An alias in YAML can make a context hold itself.
    if (++this.depth > this.budget.limits.nesting) this.budget.exceed('nesting', 'contexts are nested too deeply')
    const context = this.readContext(value)
    this.depth--
    return context
  }

  private readContext(value: unknown): Context {
    if (!Array.isArray(value)) return invalid('a context must be a list')
    const entries = value.map((entry) => mapping(entry, 'each item of a context'))
    const setting = (key: string): unknown => entries.find((entry) => entry.has(key))?.get(key)
    this.budget.spend(entries.length * 10)
    return {
      syntax: this,
      metaScope: optionalText(setting('meta_scope')),
      contentScope: optionalText(setting('meta_content_scope')),
      clearScopes: count(setting('clear_scopes'), Number.POSITIVE_INFINITY),
      usesPrototype: setting('meta_include_prototype') !== false,
      items: entries.flatMap((entry): Context['items'] => {
        if (entry.has('include')) return this.references(entry.get('include'))
        return entry.has('match') ? [this.rule(entry)] : []
      })
    }
  }

  private references(value: unknown): ContextReference[] {
    if (value === undefined) return []
    if (!Array.isArray(value)) return [optionalText(value) ?? invalid('a context is given by its name, or as a list')]
    if (value[0] instanceof Map) return [this.context(value)]
    return value.flatMap((item) => (Array.isArray(item) ? [this.context(item)] : this.references(item)))
  }

  private rule(entry: Mapping): MatchRule {
    const source = this.expand(optionalText(entry.get('match')) ?? invalid('`match` must be a string'), 0)
    const captures = [...mapping(entry.get('captures') ?? new Map(), '`captures`')]
    const pop = count(entry.get('pop'), 1) + (entry.has('set') ? 1 : 0)
    const branch = entry.get('branch')
    const pushed =
      entry.get('push') ?? entry.get('set') ?? entry.get('embed') ?? (Array.isArray(branch) ? branch[0] : branch)
    const escapeEntry = new Map([
      ['match', entry.get('escape')],
      ['captures', entry.get('escape_captures')],
      ['pop', true]
    ])
    this.budget.spend(source.length * 4)
    const pattern = new Pattern(source)
    return {
      source,
      pattern: entry.has('pop') && hasReferences(source) ? undefined : pattern,
      scope: optionalText(entry.get('scope')),
      captures: new Map(captures.map(([group, scope]) => [Number(group), optionalText(scope) ?? ''])),
      pop,
      push: this.references(pushed),
      withPrototype: entry.has('with_prototype') ? this.context(entry.get('with_prototype')) : undefined,
      escape: entry.has('embed') && entry.has('escape') ? this.rule(escapeEntry) : undefined,
      embedScope: optionalText(entry.get('embed_scope'))
    }
  }

  /** Put the values of variables in place of `{{name}}`. */
  private expand(source: string, depth: number): string {
    if (depth > 32) invalid('a variable is defined by itself')
    let length = source.length
    return source.replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
      const value = this.expand(optionalText(this.variables.get(name)) ?? '', depth + 1)
      length += value.length
      this.budget.spend(10)
      return length > MAXIMUM_PATTERN_LENGTH ? invalid('a pattern is too long') : value
    })
  }
}
