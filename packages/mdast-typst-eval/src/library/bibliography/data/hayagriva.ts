// Reads and checks a bibliography in the Hayagriva format.
import type {Budget} from '../../../engine/limits.js'
import {suggest} from '../../../engine/suggest.js'
import type {DataFile} from '../../loading/data-file.js'
import type {YamlTree} from '../../loading/yaml-tree.js'
import {type HayagrivaEntry, toWork} from './hayagriva-variables.js'
import {
  type Chunk,
  normalUrl,
  type Person,
  parseDate,
  present,
  type RichText,
  type Work,
  type WorkDate
} from './work.js'

const types =
  'article chapter entry anthos report thesis web scene artwork patent case newspaper legislation manuscript original post misc performance periodical proceedings book blog reference conference anthology repository thread video audio exhibition'.split(
    ' '
  )
const roles =
  'translator afterword foreword introduction annotator commentator holder compiler founder collaborator organizer cast-member composer producer executive-producer writer cinematography director illustrator narrator'.split(
    ' '
  )
const textFields =
  'title location organization issue volume volume-total edition chapter page-range page-total runtime language archive archive-location call-number note abstract genre'.split(
    ' '
  )

/** The type of a parent that does not say its own. */
const parentTypes = new Map(
  Object.entries({
    article: 'periodical',
    chapter: 'book',
    entry: 'reference',
    anthos: 'anthology',
    web: 'web',
    scene: 'video',
    artwork: 'exhibition',
    legislation: 'anthology',
    post: 'post',
    video: 'video',
    audio: 'audio'
  })
)

/** A value in the file, which knows its place. */
class Value {
  constructor(
    private readonly data: unknown,
    private readonly path: readonly unknown[],
    private readonly report: (problem: string, path: readonly unknown[], hints?: readonly string[]) => never
  ) {}

  get isMapping(): boolean {
    return this.data instanceof Map
  }

  fail(problem: string, hints?: readonly string[]): never {
    return this.report(problem, this.path, hints)
  }

  get(key: unknown): Value | undefined {
    const item = this.data instanceof Map ? this.data.get(key) : undefined
    return item === undefined || item === '' ? undefined : new Value(item, [...this.path, key], this.report)
  }

  /** For fields that are either a value or a mapping with that value under a key. */
  main(key: string): Value {
    return this.isMapping ? (this.get(key) ?? this.fail(`\`${key}\` is missing here`)) : this
  }

  items(): Value[] {
    return Array.isArray(this.data)
      ? this.data.map((it, index) => new Value(it, [...this.path, index], this.report))
      : [this]
  }

  string(): string {
    return typeof this.data === 'string' ? this.data : this.fail('this must be text or a number')
  }

  choice(choices: readonly string[], what: string): string {
    const name = this.string().toLowerCase()
    return choices.includes(name) ? name : this.fail(`there is no ${what} \`${name}\``, suggest(name, choices))
  }
}

/** Braces keep the case of what they hold, and dollar signs hold math. */
function richText(value: Value | undefined): RichText | undefined {
  const source = value?.main('value').string()
  if (source === undefined || value?.get('verbatim')?.string() === 'true')
    return source ? [{text: source, kind: 'verbatim'}] : undefined
  const chunks: Chunk[] = []
  let depth = 0
  for (const [whole, escaped, math] of source.matchAll(/\\([\\{}$])|\$([^$]+)\$|[^\\{}$]+|./gs)) {
    if (whole === '{' || whole === '}') depth = Math.max(0, depth + (whole === '{' ? 1 : -1))
    else chunks.push({text: math ?? escaped ?? whole, kind: math ? 'math' : depth > 0 ? 'verbatim' : undefined})
  }
  return chunks
}

function person(value: Value): Person {
  if (value.isMapping) {
    const [given, prefix, suffix] = ['given-name', 'prefix', 'suffix'].map((key) => value.get(key)?.string())
    return {family: value.main('name').string(), given, prefix, suffix}
  }
  const parts = value
    .string()
    .split(',')
    .map((part) => part.trim())
  if (parts.length > 3) value.fail('a name has at most three parts: `Family, Given, Suffix`')
  const words = parts[0].split(/\s+/)
  const familyStart = parts.length > 1 ? words.slice(0, -1).findLastIndex((word) => /^\p{Ll}/u.test(word)) + 1 : 0
  const prefix = words.slice(0, familyStart).join(' ') || undefined
  return {family: words.slice(familyStart).join(' '), prefix, given: parts[1], suffix: parts[2]}
}

function date(value: Value | undefined): WorkDate | undefined {
  if (!value) return undefined
  const parts = value.isMapping
    ? ['year', 'month', 'day'].flatMap((key) => value.get(key)?.string() ?? [])
    : [value.string()]
  return parseDate(parts.join('-')) ?? value.fail('this is no date', ['write it as `2001`, `2001-02` or `2001-02-03`'])
}

function readEntry(value: Value, defaultType: string | undefined, depth: number, budget: Budget): HayagrivaEntry {
  budget.spend(200)
  if (depth > 16) value.fail('the parents are nested too deeply')
  if (!value.isMapping) value.fail('an entry must be a mapping, with a `type` and fields')
  const type = value.get('type')?.choice(types, 'type') ?? defaultType ?? value.fail('this entry has no `type`')
  const [url, serial, publisher] = ['url', 'serial-number', 'publisher'].map((key) => value.get(key))
  const people = present({
    author: value.get('author')?.items().map(person),
    editor: value.get('editor')?.items().map(person)
  })
  for (const group of value.get('affiliated')?.items() ?? []) {
    const role = group.main('role').choice(roles, 'role')
    people.set(role, [...(people.get(role) ?? []), ...group.main('names').items().map(person)])
  }
  const identifiers = ['doi', 'isbn', 'issn', 'pmid', 'pmcid', 'version'].map((key) => [
    key,
    richText(serial?.get(key))
  ])
  const texts = present<RichText>({
    ...Object.fromEntries([...textFields.map((key) => [key, richText(value.get(key))]), ...identifiers]),
    'short-title': richText(value.get('title')?.get('short')),
    serial: richText(serial?.isMapping ? serial.get('serial') : serial),
    publisher: richText(publisher?.get('name') ?? (publisher?.get('location') ? undefined : publisher)),
    'publisher-place': richText(publisher?.get('location')),
    url: url && (normalUrl(url.main('value').string()) ?? url.fail('this is no URL', ['start it with `https://`']))
  })
  const parents = value.get('parent')?.items() ?? []
  return {
    type,
    texts,
    people,
    date: date(value.get('date')),
    accessed: date(url?.get('date')),
    parents: parents.map((parent) => readEntry(parent, parentTypes.get(type) ?? 'misc', depth + 1, budget))
  }
}

/** The works by their keys. The YAML must have been read with every scalar as a string. */
export function readHayagriva({data, offsetOf}: YamlTree, file: DataFile, budget: Budget): Map<string, () => Work> {
  const top = new Value(data, [], (problem, path, hints) => file.fail(problem, offsetOf(path), hints))
  if (!data) return new Map()
  if (!(data instanceof Map)) return top.fail('a bibliography must be a mapping from keys to entries')
  return new Map(
    [...data.keys()].map((key) => {
      if (typeof key !== 'string' || key === '') return (top.get(key) ?? top).fail('an entry needs a key')
      const work = toWork(
        key,
        readEntry(top.get(key) ?? top.fail(`the entry \`${key}\` is empty`), undefined, 0, budget)
      )
      return [key, () => work]
    })
  )
}
