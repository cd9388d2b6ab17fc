import type {Element, Field} from '../values/element.js'
import {bareTextElement, sequenceElement, spaceElement, styledElement} from '../values/markup.js'
import type {Selector} from '../values/selector.js'
import type {Recipe, Style} from '../values/styles.js'

/** The show rules in force, innermost first. */
export interface RecipeLink {
  readonly recipe: Recipe
  /** Its position from the root, by which an element remembers that the rule was applied. */
  readonly index: number
  readonly next: RecipeLink | undefined
}

const SHARED_CACHES = 16
const UNCACHED_LINKS = 3
const noRecipes: readonly RecipeLink[] = []

const basicElements: readonly Element[] = [bareTextElement, spaceElement, sequenceElement, styledElement]

function selectsBasics(selector: Selector): boolean {
  const {pattern} = selector
  return pattern.kind === 'element' ? basicElements.includes(pattern.element) : selector.parts().some(selectsBasics)
}

/** The styles at a place in the document: a list of styles, and the chain around it. */
export class StyleChain {
  readonly depth: number
  readonly recipes: RecipeLink | undefined
  /** The text show rules in force, without the revoked ones. */
  readonly textRecipes: readonly RecipeLink[]
  /** Whether a rule in force selects unlabelled text, spaces, sequences or styled content. */
  readonly hasBasicRecipes: boolean
  private cache: Map<Field, unknown> | undefined = undefined

  private sharedCaches: Map<readonly Style[], Map<Field, unknown>> | undefined = undefined

  private constructor(
    readonly parent: StyleChain | undefined,
    readonly styles: readonly Style[],
    /** Set outside any container and show rule, so that these styles may apply to the page. */
    readonly outside: boolean
  ) {
    this.depth = parent ? parent.depth + 1 : 0
    let recipes = parent?.recipes
    let textRecipes = parent?.textRecipes ?? noRecipes
    this.hasBasicRecipes = parent?.hasBasicRecipes ?? false
    for (const style of styles) {
      if (style.kind === 'revocation') textRecipes = textRecipes.filter((link) => link.index !== style.index)
      if (style.kind !== 'recipe') continue
      this.hasBasicRecipes ||= selectsBasics(style.selector)
      recipes = {recipe: style, index: (recipes?.index ?? 0) + 1, next: recipes}
      if (style.selector.pattern.kind === 'text') textRecipes = [recipes, ...textRecipes]
    }
    this.recipes = recipes
    this.textRecipes = textRecipes
  }

  static root(styles: readonly Style[] = []): StyleChain {
    return new StyleChain(undefined, styles, true)
  }

  /** The chain inside some more styles. Later styles in the list win over earlier ones. */
  chain(styles: readonly Style[], outside = false): StyleChain {
    if (styles.length === 0) return this
    const link = new StyleChain(this, styles, outside)
    link.cache = this.sharedCaches?.get(styles)
    return link
  }

  /**
   * Like `chain`, for a list that many elements bring along. Their links share one cache, but each is a link of its
   * own: styles that neighbours have in one link count as those of their paragraph or list.
   */
  chainReused(styles: readonly Style[]): StyleChain {
    this.sharedCaches ??= new Map()
    if (this.sharedCaches.size < SHARED_CACHES && !this.sharedCaches.has(styles))
      this.sharedCaches.set(styles, new Map())
    return this.chain(styles)
  }

  /** A setting's value here: folded where declared, and its default if nothing sets it. Repeated reads are cached. */
  get<T>(field: Field<T>): T {
    // Most links are short, live for one word or item, and set something else. They get no cache of their own.
    let link: StyleChain = this
    for (let skipped = 0; skipped < UNCACHED_LINKS && !link.cache && link.parent; skipped++) {
      if (link.styles.length > 1 || link.sets(field)) break
      link = link.parent
    }
    const cached = link.cache?.get(field)
    return cached === undefined ? link.resolve(field) : (cached as T)
  }

  private sets(field: Field): boolean {
    for (const style of this.styles) if (style.kind === 'property' && style.field === field) return true
    return false
  }

  /** A loop, not recursion: a document may have thousands of set rules in a row. */
  private resolve<T>(field: Field<T>): T {
    const found: T[] = []
    let value = field.fallback as T
    for (let link: StyleChain | undefined = this; link && (field.fold || found.length === 0); link = link.parent) {
      const known = link.cache?.get(field)
      if (known !== undefined) {
        value = known as T
        break
      }
      for (let index = link.styles.length - 1; index >= 0; index--) {
        const style = link.styles[index]
        if (style.kind === 'property' && style.field === field) found.push(style.value as T)
      }
    }
    for (let index = found.length - 1; index >= 0; index--)
      value = field.fold ? field.fold(found[index], value) : found[index]
    this.remember(field, value)
    // Siblings of this link are likely to ask the same.
    if (found.length === 0) this.parent?.remember(field, value)
    return value
  }

  private remember(field: Field, value: unknown): void {
    this.cache ??= new Map()
    this.cache.set(field, value)
  }

  /** Whether anything in the chain sets a field, between here and an outer link if one is given. */
  has(field: Field, until?: StyleChain): boolean {
    for (let link: StyleChain | undefined = this; link && link !== until; link = link.parent) {
      if (link.sets(field)) return true
    }
    return false
  }

  /** The styles from an outer link, which is left out, down to here; outermost first. */
  since(outer: StyleChain | undefined): Style[] {
    const lists: (readonly Style[])[] = []
    const depth = outer?.depth ?? -1
    for (let link: StyleChain | undefined = this; link && link.depth > depth; link = link.parent)
      lists.push(link.styles)
    return lists.reverse().flat()
  }

  /** The innermost link that this chain and another have in common. */
  shared(other: StyleChain): StyleChain {
    if (other === this || other.parent === this) return this
    let [left, right]: [StyleChain, StyleChain] = [this, other]
    while (left !== right) {
      if (left.depth < right.depth) [left, right] = [right, left]
      if (!left.parent) break
      left = left.parent
    }
    return left
  }
}
