import {others, type Person} from '../data/work.js'
import type {Renderer} from './render.js'
import {affixed, formatted, join, plainRuns, type Runs, textRuns} from './runs.js'
import {childNamed, type StyleNode} from './style.js'
import {withCase} from './text-case.js'

const noAttributes: ReadonlyMap<string, string> = new Map()
const inheritedAs = new Map([
  ['form', 'name-form'],
  ['delimiter', 'name-delimiter']
])
const eastAsian = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u

function initials(given: string, mark: string, shortens: boolean, keepsHyphen: boolean): string {
  let result = ''
  for (const [, word, hyphen] of given.matchAll(/([^\s.-]+)\.?(-?)/g)) {
    const [first = ''] = /\P{M}\p{M}*/u.exec(word) ?? []
    const piece = shortens || word === first ? first + mark : `${word} `
    result += hyphen && (keepsHyphen || !shortens) ? `${piece.trimEnd()}-` : piece
  }
  return result.trimEnd()
}

/** Writes the lists of one `names` element. */
class NameWriter {
  private readonly name: StyleNode | undefined

  constructor(
    private readonly node: StyleNode,
    private readonly renderer: Renderer
  ) {
    this.name = childNamed(node, 'name')
  }

  option(key: string): string | undefined {
    return this.name?.attributes.get(key) ?? this.renderer.inherited(inheritedAs.get(key) ?? key)
  }

  /** How many of a list's names show, and whether the last one follows them. */
  shown(people: readonly Person[]): [count: number, withLast: boolean] {
    const {sortKey, cite} = this.renderer
    const isRepeat = cite.position !== 'first'
    const limit = (name: string): number =>
      Number(
        sortKey?.attributes.get(`names-${name}`) ??
          (isRepeat ? this.option(`et-al-subsequent-${name}`) : undefined) ??
          this.option(`et-al-${name}`)
      )
    const all = people.length - (people.at(-1) === others ? 1 : 0)
    const count =
      people.length >= limit('min') ? Math.min(all, (limit('use-first') || 1) + cite.distinction.addedNames) : all
    const usesLast = (sortKey?.attributes.get('names-use-last') ?? this.option('et-al-use-last')) === 'true'
    return [count, usesLast && count + 2 <= people.length && all === people.length]
  }

  list(people: readonly Person[]): Runs {
    const {locale} = this.renderer.setting
    const [count, withLast] = this.shown(people)
    const delimiter = this.option('delimiter') ?? ', '
    const and = this.renderer.sortKey ? undefined : this.option('and')
    const hasDelimiter = (option: string, before: number): boolean => {
      const rule = this.option(option) ?? 'contextual'
      return rule === 'after-inverted-name'
        ? this.isInverted(before - 1)
        : rule === 'always' || (rule === 'contextual' && before > 1)
    }
    const parts = people.slice(0, count).flatMap((person, index) => {
      const isLast = and && index === people.length - 1
      const joiner = isLast
        ? `${hasDelimiter('delimiter-precedes-last', index) ? delimiter : ' '}${and === 'symbol' ? '&' : locale.term('and')} `
        : delimiter
      return [textRuns(index > 0 ? joiner : ''), this.person(person, index)]
    })
    if (withLast) parts.push(textRuns(`${delimiter}… `), this.person(people[people.length - 1], people.length - 1))
    const {attributes = noAttributes} = this.name ?? {}
    const names = affixed(formatted(parts.flat(), attributes), attributes)
    if (withLast || count === people.length || this.renderer.sortKey) return names
    const etAl = childNamed(this.node, 'et-al')?.attributes ?? noAttributes
    const term = formatted(textRuns(locale.term(etAl.get('term') ?? 'et-al')), etAl)
    return join([names, term], hasDelimiter('delimiter-precedes-et-al', count) ? delimiter : ' ')
  }

  private isInverted(index: number): boolean {
    const order = this.option('name-as-sort-order')
    return this.renderer.sortKey !== undefined || order === 'all' || (order === 'first' && index === 0)
  }

  private part(name: string, ...words: (string | undefined)[]): Runs {
    const {attributes = noAttributes} = this.name?.children.find((it) => it.attributes.get('name') === name) ?? {}
    const text = words.reduce(
      (left = '', right) => (right ? left + (/^$|['’-]$/.test(left) ? '' : ' ') + right : left),
      ''
    )
    return affixed(formatted(withCase(textRuns(text), attributes.get('text-case') ?? ''), attributes), attributes)
  }

  private person(person: Person, index: number): Runs {
    const {renderer} = this
    const {family, prefix, suffix} = person
    const detail = renderer.cite.distinction.givenNames.get(person) ?? 0
    renderer.shownPeople.push(person)
    if (this.option('form') === 'short' && detail === 0) return this.part('family', family)
    if (eastAsian.test(family)) return [...this.part('family', family), ...this.part('given', person.given)]
    const mark = detail === 2 ? undefined : this.option('initialize-with')
    const keepsHyphen = renderer.inherited('initialize-with-hyphen') !== 'false'
    const given =
      mark === undefined
        ? person.given
        : initials(person.given ?? '', mark, this.option('initialize') !== 'false', keepsHyphen)
    if (!this.isInverted(index))
      return join([this.part('given', given), this.part('family', prefix, family), textRuns(suffix)], ' ')
    // As in BibLaTeX, a prefix follows the given name, and a short form drops it.
    const parts = [this.part('family', family), this.part('given', given, prefix)]
    return join([...parts, textRuns(suffix)], this.option('sort-separator') ?? ', ')
  }
}

function samePeople(left: readonly Person[], right: readonly Person[]): boolean {
  return JSON.stringify(left) === JSON.stringify(right)
}

function filledVariables(node: StyleNode, renderer: Renderer): [term: string, people: readonly Person[]][] {
  const lists = new Map<string, readonly Person[]>()
  for (const variable of node.attributes.get('variable')?.split(' ') ?? []) {
    const people = renderer.use(variable, renderer.cite.work.people.get(variable))
    if (people) lists.set(variable, people)
  }
  const [editors, translators] = [lists.get('editor'), lists.get('translator')]
  if (!editors || !translators || !samePeople(editors, translators)) return [...lists]
  lists.delete('translator')
  return [...lists].map(([variable, people]) => [variable === 'editor' ? 'editortranslator' : variable, people])
}

function substitute(node: StyleNode, renderer: Renderer): Runs {
  const children = node.children.filter((child) => child.tag !== 'substitute')
  for (const option of childNamed(node, 'substitute')?.children ?? []) {
    const isShorthand = option.tag === 'names' && !childNamed(option, 'name')
    const inherited = children.filter((child) => !childNamed(option, child.tag))
    const runs = renderer.substituting(isShorthand ? {...option, children: [...inherited, ...option.children]} : option)
    if (runs.length > 0) return runs
  }
  return []
}

export function renderNames(node: StyleNode, renderer: Renderer): Runs {
  const isFirst = renderer.firstNames === undefined && renderer.namesDepth === 0
  renderer.namesDepth++
  const lists = filledVariables(node, renderer)
  const writer = new NameWriter(node, renderer)
  const label = renderer.sortKey ? undefined : childNamed(node, 'label')
  const isLabelFirst = label && node.children.indexOf(label) < node.children.findIndex((it) => it.tag === 'name')
  let runs: Runs
  if (lists.length === 0) runs = substitute(node, renderer)
  else if (writer.option('form') === 'count')
    runs = textRuns(String(lists.reduce((sum, [, people]) => sum + writer.shown(people)[0], 0)))
  else {
    const parts = lists.map(([term, people]) => {
      const [names, role] = [writer.list(people), label ? renderer.label(label, term, people.length > 1) : []]
      return isLabelFirst ? [...role, ...names] : [...names, ...role]
    })
    runs = join(parts, node.attributes.get('delimiter') ?? renderer.inherited('names-delimiter'))
  }
  renderer.namesDepth--
  if (!isFirst || runs.length === 0) return runs
  renderer.firstNames = runs
  const {replaceNames} = renderer.cite
  return replaceNames?.(plainRuns(runs)) ?? runs
}
