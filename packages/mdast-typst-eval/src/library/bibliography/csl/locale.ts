import {childNamed, type Style, type StyleNode} from './style.js'

interface Term {
  readonly single: string
  readonly multiple: string
  readonly attributes: ReadonlyMap<string, string>
}

const fallbackForms = new Map([
  ['verb-short', 'verb'],
  ['symbol', 'short'],
  ['verb', 'long'],
  ['short', 'long']
])

/** The words and date formats of a language, with a style's own before those of the locale files. */
export class Locale {
  private readonly layers: readonly StyleNode[]
  /** By name, form and gender. */
  private readonly terms = new Map<string, Term>()

  /** `files` are the locale files for the language tag, the most fitting first. */
  constructor(
    readonly tag: string,
    style: Style,
    files: readonly StyleNode[]
  ) {
    const own = (lang: string | undefined): StyleNode[] =>
      style.root.children.filter((it) => it.tag === 'locale' && it.attributes.get('xml:lang') === lang)
    const tags = [tag, tag.split('-')[0], undefined]
    this.layers = [...tags.flatMap(own), ...files]
    let hasOrdinals = false
    for (const layer of this.layers) {
      const terms = childNamed(layer, 'terms')?.children ?? []
      // The ordinal suffixes of one layer replace all of those below it.
      const isOrdinal = ({attributes}: StyleNode): boolean => attributes.get('name')?.startsWith('ordinal') ?? false
      for (const term of terms) if (!hasOrdinals || !isOrdinal(term)) this.add(term)
      hasOrdinals ||= terms.some(isOrdinal)
    }
  }

  private add(node: StyleNode): void {
    const {attributes} = node
    const key = `${attributes.get('name')} ${attributes.get('form') ?? 'long'} ${attributes.get('gender-form') ?? ''}`
    const single = (childNamed(node, 'single') ?? node).text
    if (!this.terms.has(key))
      this.terms.set(key, {single, multiple: childNamed(node, 'multiple')?.text ?? single, attributes})
  }

  private find(name: string, form: string | undefined, gender = ''): Term | undefined {
    if (!form) return undefined
    const term = this.terms.get(`${name} ${form} ${gender}`) ?? this.terms.get(`${name} ${form} `)
    return term ?? this.find(name, fallbackForms.get(form), gender)
  }

  term(name: string, form = 'long', plural = false): string {
    return this.find(name, form)?.[plural ? 'multiple' : 'single'] ?? ''
  }

  option(name: string): boolean {
    const values = this.layers.map((layer) => childNamed(layer, 'style-options')?.attributes.get(name))
    return values.find(Boolean) === 'true'
  }

  dateFormat(form: string): StyleNode | undefined {
    return this.layers
      .flatMap((layer) => layer.children)
      .find((it) => it.tag === 'date' && it.attributes.get('form') === form)
  }

  /** A number as an ordinal, in the gender of a term. */
  ordinal(number: number, noun: string, long = false): string {
    const gender = this.find(noun, 'long')?.attributes.get('gender')
    const digits = (value: number): string => String(value).padStart(2, '0')
    const word = long ? this.find(`long-ordinal-${digits(number)}`, 'long', gender) : undefined
    const suffixes = [number % 100, number % 10].flatMap((value) => {
      const term = this.find(`ordinal-${digits(value)}`, 'long', gender)
      const match = term?.attributes.get('match')
      const compared = match === 'whole-number' ? number : match === 'last-two-digits' ? number % 100 : value
      return term && compared === value ? [term] : []
    })
    return word?.single ?? number + ((suffixes[0] ?? this.find('ordinal', 'long', gender))?.single ?? '')
  }
}
