// What an entry in the Hayagriva format, with its parents, means to a citation style.
import {type Person, present, type RichText, type Work, type WorkDate} from './work.js'

export interface HayagrivaEntry {
  readonly type: string
  readonly texts: ReadonlyMap<string, RichText>
  /** By role. */
  readonly people: ReadonlyMap<string, readonly Person[]>
  readonly date: WorkDate | undefined
  readonly accessed: WorkDate | undefined
  readonly parents: readonly HayagrivaEntry[]
}

/** `type`, or `type>parent`, where either may be `*`. Of one row's patterns, the first that fits decides. */
const typeRows = [
  'article>periodical=article-journal article>newspaper=article-newspaper article>proceedings=paper-conference ' +
    'article>blog= article>report= article>thesis= article=article',
  'chapter>book=chapter chapter>anthology=chapter chapter>proceedings=chapter anthos>anthology=chapter',
  'book>periodical=periodical book=book proceedings=book anthology=collection',
  '*>reference=entry-encyclopedia entry=entry',
  'report=report *>report=report',
  'thesis=thesis *>thesis=thesis',
  'post=post *>thread=post',
  '*>blog=post-weblog',
  'post= *>blog= *>thread= web=webpage blog=webpage thread=webpage *>web=webpage',
  'artwork>article=figure artwork=graphic patent=patent case=legal_case legislation=bill manuscript=manuscript',
  'misc=document repository=software exhibition=event video>*=broadcast video=motion_picture',
  'audio>book=musical_score audio>periodical=musical_score audio>misc=musical_score audio>*=broadcast audio=song'
].map((row) => row.split(' ').map((rule) => /^([\w*]+)>?([\w*]*)=(.*)/.exec(rule) ?? []))

/** The types of parent that contain each type, the likeliest first. */
const containers = new Map(
  Object.entries({
    article: 'book proceedings conference periodical newspaper blog reference web',
    anthos: 'book anthology reference report',
    chapter: 'book anthology reference report',
    case: 'book anthology reference report',
    report: 'book anthology',
    web: 'web',
    scene: 'audio video performance artwork',
    post: 'thread blog web',
    thread: 'thread web blog'
  })
)

const collected = /^(?:anthology|newspaper|performance|periodical|proceedings|book|reference|exhibition)$/

function parentOf(entry: HayagrivaEntry, types: string): HayagrivaEntry | undefined {
  return types.split(' ').flatMap((type) => entry.parents.filter((parent) => parent.type === type))[0]
}

function collectionOf(entry: HayagrivaEntry): HayagrivaEntry | undefined {
  if (collected.test(entry.type)) return parentOf(entry, `${entry.type} anthology`)
  return entry.parents.map(collectionOf).find(Boolean)
}

function cslTypes({type, parents, texts}: HayagrivaEntry): string[] {
  const fits = ([, own, parent]: readonly string[]): boolean =>
    (own === '*' || own === type) && (!parent || parents.some((it) => parent === '*' || it.type === parent))
  const types = typeRows.flatMap((row) => row.find(fits)?.[3] || [])
  return type === 'misc' && texts.has('url') ? [...types, 'webpage'] : types
}

export function toWork(key: string, entry: HayagrivaEntry): Work {
  const family = [entry]
  for (const member of family) family.push(...member.parents)
  const own = (name: string): RichText | undefined => entry.texts.get(name)
  const nearest = (name: string): RichText | undefined => family.find((it) => it.texts.has(name))?.texts.get(name)
  const container = parentOf(entry, containers.get(entry.type) ?? '')
  const collection = collectionOf(entry)
  const event = parentOf(entry, 'exhibition conference misc')
  const original = parentOf(entry, 'original')
  const titled = {article: 'proceedings reference', anthos: 'anthology reference'}
  const volume = parentOf(entry, entry.type === 'article' || entry.type === 'anthos' ? titled[entry.type] : 'reference')
  const role = (name: string): readonly Person[] | undefined => entry.people.get(name)
  return {
    key,
    types: cslTypes(entry),
    texts: present({
      title: own('title'),
      'title-short': own('short-title'),
      'container-title': container?.texts.get('title'),
      'container-title-short': container?.texts.get('short-title'),
      'collection-title': collection?.texts.get('title'),
      'collection-number': collection?.texts.get('volume'),
      'volume-title': (entry.type === 'entry' ? entry.parents[0] : volume)?.texts.get('title'),
      'event-title': event?.texts.get('title'),
      'event-place': event?.texts.get('location'),
      'original-title': original?.texts.get('title'),
      'original-publisher': original?.texts.get('publisher'),
      'original-publisher-place': original?.texts.get('publisher-place'),
      source: parentOf(entry, 'repository')?.texts.get('title'),
      publisher: nearest('publisher'),
      'publisher-place': nearest('publisher-place'),
      authority: own('organization'),
      genre: nearest('genre'),
      note: own('note'),
      annote: nearest('note'),
      abstract: nearest('abstract'),
      archive: nearest('archive'),
      archive_location: own('archive-location'),
      'call-number': own('call-number'),
      dimensions: own('runtime'),
      language: nearest('language'),
      DOI: own('doi'),
      URL: nearest('url'),
      ISBN: own('isbn'),
      ISSN: own('issn'),
      PMID: own('pmid'),
      PMCID: own('pmcid'),
      volume: container?.texts.get('volume') ?? own('volume'),
      'part-number': parentOf(entry, 'article blog book legislation') && own('volume'),
      'chapter-number':
        own('chapter') ?? (entry.type === 'book' ? parentOf(entry, 'book') && own('volume') : undefined),
      issue: nearest('issue'),
      number: own('serial'),
      edition: nearest('edition'),
      version: entry.type === 'repository' ? own('version') : undefined,
      page: own('page-range'),
      'number-of-pages': own('page-total'),
      'number-of-volumes': own('volume-total')
    }),
    people: present({
      author: role('author'),
      editor: role('editor') ?? container?.people.get('editor'),
      'container-author': container?.people.get('author'),
      'collection-editor': collection?.people.get('editor'),
      'original-author': original?.people.get('author'),
      translator: role('translator'),
      compiler: role('compiler'),
      composer: role('composer'),
      contributor: role('collaborator'),
      director: /^(?:video|audio)$/.test(entry.type) ? role('director') : undefined,
      'executive-producer': role('executive-producer'),
      illustrator: role('illustrator'),
      narrator: role('narrator'),
      organizer: role('organizer'),
      performer: role('cast-member'),
      producer: role('producer'),
      'script-writer': role('writer')
    }),
    dates: present({
      issued: family.find((it) => it.date)?.date,
      accessed: family.find((it) => it.texts.has('url'))?.accessed,
      'event-date': event?.date,
      'original-date': original?.date
    })
  }
}
