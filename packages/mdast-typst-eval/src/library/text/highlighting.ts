// Chooses a grammar for raw text, and has the highlighter loaded when there is one.
import type {Engine} from '../../engine/engine.js'
import {Lazy} from '../../engine/lazy.js'
import type {Span} from '../../engine/span.js'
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

const plainTags = new Set(['txt', 'text', 'plain', 'plaintext'])

/** Before the highlighter is there, one wait brings both it and the grammar, so that the run restarts only once. */
function bundledGrammar(tag: string, engine: Engine): Grammar | undefined {
  const loaded = highlighter.peek()
  const load = async (): Promise<Grammar | undefined> => (await highlighter.load()).bundledGrammars.get(tag)?.load()
  const lazy = loaded ? loaded.bundledGrammars.get(tag) : new Lazy(highlighter.what, load)
  return lazy && engine.want<Grammar | undefined>(lazy)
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
  if (custom)
    return cached(engine.memo(customGrammars), custom, () => new (highlighter.get().SublimeGrammar)(custom, syntaxes))
  return plainTags.has(tag) ? undefined : bundledGrammar(tag, engine)
}

/** The tokens of the lines, or of the first lines. There are none if the language is unknown or not loaded yet. */
export function highlight({lines, lang, theme, syntaxes, span}: Code, engine: Engine): Tokens {
  const tag = lang.toLowerCase()
  const grammar = typstModes.get(tag) ?? findGrammar(tag, syntaxes, engine)
  const loaded = grammar && engine.want(highlighter)
  if (!grammar || !loaded) return []
  const colors = theme ?? loaded.defaultTheme
  const {root, results} = cached(engine.memo(themeCaches), colors, () => ({
    root: new loaded.Scope(colors),
    results: new Map()
  }))
  const source = lines.join('\n')
  return cached(
    cached(results, grammar, () => new Map()),
    source,
    () => {
      engine.budget.spend(source.length * 4)
      if (typeof grammar === 'string') return loaded.tokenizeTypst(source, grammar, root)
      const tokens = loaded.tokenize(lines, grammar, root, engine.budget)
      if (tokens.length < lines.length) {
        const message = `line ${tokens.length + 1} of this code takes too long to highlight, so it and the rest stay plain`
        engine.warn(message, {span, ruleId: 'highlighting'})
      }
      return tokens
    }
  )
}
