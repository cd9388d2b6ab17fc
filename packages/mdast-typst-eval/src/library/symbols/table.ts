// A table has a line for each symbol: its name, then its variants as `modifiers=text`, all between tabs.
// A `!` marks a variant that Typst has removed. A name with a dot lies in a submodule.
import {Module} from '../../values/module.js'
import type {Scope} from '../../values/scope.js'
import {SymbolValue, type Variant} from '../../values/symbol.js'

interface Entry {
  /** What follows the name on its line; for a submodule, its own table. */
  source: string
  readonly isModule: boolean
  value: SymbolValue | Module | undefined
}

/** The symbols of a table, each parsed when it is first used. */
export class SymbolScope implements Scope {
  private indexed: Map<string, Entry> | undefined = undefined

  constructor(private readonly table: () => string) {}

  private get entries(): Map<string, Entry> {
    if (this.indexed) return this.indexed
    const entries = new Map<string, Entry>()
    for (const line of this.table().split('\n')) {
      const end = line.search(/[.\t]/)
      const [name, source] = [line.slice(0, end), line.slice(end + 1)]
      const known = entries.get(name)
      if (known) known.source += `\n${source}`
      else entries.set(name, {source, isModule: line[end] === '.', value: undefined})
    }
    this.indexed = entries
    return entries
  }

  get(name: string): SymbolValue | Module | undefined {
    const entry = this.entries.get(name)
    if (!entry) return undefined
    entry.value ??= entry.isModule
      ? new Module(name, new SymbolScope(() => entry.source))
      : new SymbolValue(entry.source.split('\t').map((field) => this.variant(name, field)))
    return entry.value
  }

  keys(): Iterable<string> {
    return [...this.entries.keys()].filter((name) => !this.isRemoved(name))
  }

  deprecation(name: string): string | undefined {
    const symbol = this.isRemoved(name) ? this.get(name) : undefined
    return symbol instanceof SymbolValue ? this.warning(name, symbol.text) : undefined
  }

  /** Current variants come first. */
  private isRemoved(name: string): boolean {
    return this.entries.get(name)?.source[0] === '!'
  }

  private variant(name: string, field: string): Variant {
    const isRemoved = field[0] === '!'
    const equals = field.indexOf('=')
    const [path, text] = [field.slice(isRemoved ? 1 : 0, equals), field.slice(equals + 1)]
    const deprecation = isRemoved ? (): string => this.warning(path ? `${name}.${path}` : name, text) : undefined
    return {modifiers: path ? path.split('.') : [], text, deprecation}
  }

  private warning(spelling: string, text: string): string {
    const bare = (character: string): string => character.replace('\ufe0e', '')
    const start = `Typst 0.15 no longer has the symbol \`${spelling}\``
    for (const [name, {source, isModule}] of this.entries) {
      if (isModule || !source.includes(bare(text))) continue
      const field = source.split('\t').find((it) => it[0] !== '!' && bare(it.slice(it.indexOf('=') + 1)) === bare(text))
      if (field) return `${start}: write \`${[name, field.split('=')[0]].filter(Boolean).join('.')}\``
    }
    return `${start}: write the character ${text} itself`
  }
}
