// Scopes, the selectors that match them, and how a theme turns them into looks.
import type {TokenLook} from '../raw-tokens.js'
import {spendSteps} from './matcher.js'

interface ScopePath {
  readonly path: readonly string[]
  readonly excluded: readonly (readonly string[])[]
}

/** Alternatives, as in `comment, string - string.unquoted`. */
export type ScopeSelector = readonly ScopePath[]

export interface ThemeRule {
  readonly selector: ScopeSelector
  /** As `#rrggbb` or `#rrggbbaa`; `null` for the colour of the text around. */
  readonly color?: string | null | undefined
  /** The name of the custom CSS property that overrides the colour. */
  readonly role?: string | undefined
  readonly fontStyle?: string | undefined
}

export type Theme = readonly ThemeRule[]

export function parseSelector(source: string): ScopeSelector {
  // `a - (b, c)` is `a - b - c`.
  const flat = source.replace(/-\s*\(([^()]*)\)/g, (_, inner: string) => `- ${inner.replace(/[,|]/g, ' - ')}`)
  return flat.split(/[,|]/).flatMap((alternative) => {
    const [path, ...excluded] = alternative.split(/(?:^|\s)-/).map((part) => part.match(/[^\s()&>]+/g) ?? [])
    return path.length > 0 ? [{path, excluded: excluded.filter((names) => names.length > 0)}] : []
  })
}

function isWithin(name: string, prefix: string): boolean {
  return name.startsWith(prefix) && (name.length === prefix.length || name[prefix.length] === '.')
}

const plain: TokenLook = {color: undefined, role: undefined, bold: false, italic: false, underline: false}
const MAXIMUM_DEPTH = 200

/** A stack of scopes. Equal stacks are one object, so each is styled once. */
export class Scope {
  /** Nothing for plain text. */
  readonly look: TokenLook | undefined
  private readonly children = new Map<string, Scope>()
  private readonly depth: number

  /** The root of the stacks for a theme. */
  constructor(
    private readonly theme: Theme,
    readonly parent?: Scope,
    private readonly name = ''
  ) {
    this.depth = parent ? parent.depth + 1 : 0
    this.look = parent && this.findLook(parent.look)
  }

  /** This with some more scopes, which are separated by spaces. */
  with(names: string | undefined): Scope {
    if (!names || this.depth > MAXIMUM_DEPTH) return this
    let child = this.children.get(names)
    if (!child) {
      const parts = names.split(' ')
      child =
        parts.length > 1
          ? parts.reduce<Scope>((scope, name) => scope.with(name), this)
          : new Scope(this.theme, this, names)
      this.children.set(names, child)
    }
    return child
  }

  matches(selector: ScopeSelector): boolean {
    return selector.some(({path, excluded}) => this.has(path) && !excluded.some((names) => this.has(names)))
  }

  /** Whether the names are in the stack, in their order. */
  private has(path: readonly string[]): boolean {
    spendSteps(this.depth)
    let left = path.length
    for (let scope: Scope | undefined = this; scope && left > 0; scope = scope.parent) {
      if (isWithin(scope.name, path[left - 1])) left--
    }
    return left === 0
  }

  /** The rules that name the innermost scope change the look; the more exact the name, the stronger the rule. */
  private findLook(outer: TokenLook | undefined): TokenLook | undefined {
    let look = outer ?? plain
    let [colorRank, styleRank] = [0, 0]
    for (const {selector, color, role, fontStyle} of this.theme) {
      spendSteps(selector.length)
      for (const alternative of selector) {
        const last = alternative.path[alternative.path.length - 1]
        if (!isWithin(this.name, last) || !this.matches([alternative])) continue
        const rank = last.length * 1000 + alternative.path.join('').length
        if (color !== undefined && rank > colorRank)
          [look, colorRank] = [{...look, color: color ?? undefined, role}, rank]
        if (fontStyle === undefined || rank <= styleRank) continue
        const [bold, italic, underline] = ['bold', 'italic', 'underline'].map((word) => fontStyle.includes(word))
        ;[look, styleRank] = [{...look, bold, italic, underline}, rank]
      }
    }
    return look.color || look.bold || look.italic || look.underline ? look : undefined
  }
}

/** Says that the text up to an offset of the line is in a scope. */
export type Emit = (end: number, scope: Scope) => void

/** Reads lines one after another. Each ends in a line feed. */
export type LineReader = (line: string, emit: Emit) => void

export interface Grammar {
  start(root: Scope): LineReader
}
