// Chooses a grammar for raw text, and has the highlighter loaded when there is one.
import type {Engine} from '../../engine/engine.js'
import {Lazy} from '../../engine/lazy.js'
import type {Span} from '../../engine/span.js'
import {grammarImports} from './grammars.generated.js'
import type {Grammar, Scope, Theme} from './highlight/scopes.js'
import type {SublimeSyntax} from './highlight/sublime-syntax.js'
import type {Token} from './raw-tokens.js'

export const highlighter = new Lazy('the syntax highlighter', () => import('./highlight/index.js'))

const typstModes = new Map<string, 'markup' | 'code' | 'math'>([
  ['typ', 'markup'],
  ['typst', 'markup'],
  ['typc', 'code'],
  ['typm', 'math']
])

let grammars: Map<string, Lazy<Grammar>> | undefined

function bundledGrammar(tag: string): Lazy<Grammar> | undefined {
  grammars ??= new Map(
    grammarImports.flatMap(([list, load]) => {
      const tags = list.split(' ')
      const lazy = new Lazy(`the grammar that highlights \`${tags[0]}\``, async () => {
        const [{TextMateGrammar}, {default: all}] = await Promise.all([highlighter.load(), load()])
        return new TextMateGrammar(all.find((it) => 'name' in it && it.name === tags[0]) ?? {}, all)
      })
      return tags.map((it) => [it, lazy] as const)
    })
  )
  return grammars.get(tag)
}

/** What must be loaded to highlight a language, if anything. A driver that loads it first saves a run. */
export function highlighterFor(lang: string): Lazy<unknown> | undefined {
  const tag = lang.toLowerCase()
  return typstModes.has(tag) ? highlighter : bundledGrammar(tag)
}

export interface Code {
  readonly lines: readonly string[]
  readonly lang: string
  /** Nothing for the default theme. */
  readonly theme: Theme | undefined
  readonly syntaxes: readonly SublimeSyntax[]
  readonly span: Span | undefined
}

type Tokens = readonly (readonly Token[])[]

interface ThemeCache {
  readonly root: Scope
  /** By grammar and text. Introspection comes back to the same code in every pass. */
  readonly results: Map<Grammar | string, Map<string, Tokens>>
}

function themeCaches(): Map<Theme, ThemeCache> {
  return new Map()
}

function customGrammars(): Map<SublimeSyntax, Grammar> {
  return new Map()
}

function cached<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  const value = map.get(key) ?? make()
  map.set(key, value)
  return value
}

function findGrammar(tag: string, syntaxes: readonly SublimeSyntax[], engine: Engine): Grammar | undefined {
  const custom = syntaxes.findLast((syntax) => syntax.tags.includes(tag))
  if (custom) return cached(engine.memo(customGrammars), custom, () => new (highlighter.get().SublimeGrammar)(custom, syntaxes))
  const bundled = bundledGrammar(tag)
  return bundled && engine.want(bundled)
}

/** The tokens of the lines, or of the first lines. There are none if the language is unknown or not loaded yet. */
export function highlight({lines, lang, theme, syntaxes, span}: Code, engine: Engine): Tokens {
  const tag = lang.toLowerCase()
  const grammar = typstModes.get(tag) ?? findGrammar(tag, syntaxes, engine)
  const loaded = grammar && engine.want(highlighter)
  if (!grammar || !loaded) return []
  const colors = theme ?? loaded.defaultTheme
  const {root, results} = cached(engine.memo(themeCaches), colors, () => ({root: new loaded.Scope(colors), results: new Map()}))
  const source = lines.join('\n')
  return cached(cached(results, grammar, () => new Map()), source, () => {
    engine.budget.spend(source.length * 4)
    if (typeof grammar === 'string') return loaded.tokenizeTypst(source, grammar, root)
    const tokens = loaded.tokenize(lines, grammar, root, engine.budget)
    if (tokens.length < lines.length) {
      const message = `line ${tokens.length + 1} of this code takes too long to highlight, so it and the rest stay plain`
      engine.warn(message, {span, ruleId: 'highlighting'})
    }
    return tokens
  })
}
