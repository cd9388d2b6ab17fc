// What the entries of a `.bib` file mean to a citation style. Which field goes where follows Typst.
import type {Budget} from '../../../engine/limits.js'
import type {DataFile} from '../../loading/data-file.js'
import {type BibtexEntry, monthNames, parseBibtex} from './bibtex.js'
import {decodeLatex, parseName, splitList} from './latex.js'
import {normalUrl, type Person, parseDate, plainOf, present, type RichText, type Work, type WorkDate} from './work.js'

function byWord(table: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(table).flatMap(([value, words]) => words.split(' ').map((word) => [word, value])))
}

const cslTypes = byWord({
  'article-journal': 'article',
  book: 'book mvbook bookinbook proceedings mvproceedings',
  chapter: 'inbook incollection',
  'paper-conference': 'inproceedings conference',
  collection: 'collection mvcollection',
  'entry-encyclopedia': 'inreference',
  thesis: 'thesis mastersthesis phdthesis',
  report: 'report techreport',
  manuscript: 'unpublished',
  patent: 'patent',
  webpage: 'online electronic www',
  software: 'dataset',
  reference: 'manual reference mvreference',
  periodical: 'periodical'
})

/** The variable that an entry's `series` becomes, by the entry's type in CSL. */
const seriesVariables = byWord({
  'collection-title':
    'article-journal book chapter paper-conference collection entry-encyclopedia reference periodical',
  'container-title': 'webpage',
  'event-title': 'document',
  source: 'software'
})

const genres = new Map([
  ['phdthesis', 'Doctoral dissertation'],
  ['mastersthesis', "Master's thesis"],
  ['techreport', 'technical report']
])

const languages = byWord({
  en: 'english american british usenglish ukenglish australian canadian',
  de: 'german ngerman austrian naustrian',
  fr: 'french',
  es: 'spanish',
  it: 'italian',
  pt: 'portuguese brazil brazilian',
  nl: 'dutch',
  ru: 'russian',
  pl: 'polish',
  zh: 'chinese',
  ja: 'japanese'
})

const ownFields = /^(?:crossref|xdata|ids|shorttitle|subtitle|entrysubtype)$/

/** An entry's fields, with those of the entries that it names in `crossref` and `xdata`. */
function inherit(entry: BibtexEntry, entries: ReadonlyMap<string, BibtexEntry>, budget: Budget): Map<string, string> {
  const fields = new Map(entry.fields)
  const reached = new Set([entry])
  for (const {fields: own} of reached) {
    for (const key of [own.get('crossref'), ...(own.get('xdata')?.split(',') ?? [])]) {
      const parent = entries.get(key?.trim() ?? '')
      if (!parent || reached.has(parent)) continue
      reached.add(parent)
      for (const [name, value] of parent.fields) {
        budget.spend(value.length + 1)
        const title = /^mv/.test(parent.type) ? 'maintitle' : parent.type === 'periodical' ? 'journal' : 'booktitle'
        const target = name === 'title' && parent.type !== 'xdata' ? title : name
        if (!fields.has(target) && !ownFields.test(name)) fields.set(target, value)
      }
    }
  }
  return fields
}

class Fields {
  constructor(private readonly fields: ReadonlyMap<string, string>) {}

  /** The first of some fields that is there. */
  source(...names: string[]): string {
    return names.map((name) => this.fields.get(name)?.trim()).find(Boolean) ?? ''
  }

  text(...names: string[]): RichText | undefined {
    const source = this.source(...names)
    return source ? decodeLatex(source) : undefined
  }

  /** For identifiers, in which a tilde or two hyphens are just that. */
  verbatim(name: string): string {
    return this.source(name).replace(/^\\url\b|\\(?=[\W_])|[{}]/g, '')
  }

  list(...names: string[]): RichText {
    return splitList(this.source(...names)).flatMap((item, index) => [
      ...(index ? [{text: ', '}] : []),
      ...decodeLatex(item)
    ])
  }

  people(name: string): Person[] {
    return splitList(this.source(name)).map(parseName)
  }

  editors(role: string): Person[] {
    const names = ['editor', 'editora', 'editorb', 'editorc']
    return names
      .filter((name) => (this.source(`${name}type`) || 'editor') === role)
      .flatMap((name) => this.people(name))
  }

  /** Of a range, its end. */
  date(prefix: string): WorkDate | undefined {
    const ends = this.verbatim(`${prefix}date`)
      .split('/')
      .map((end) => parseDate(end.replace(/-XX/g, '').replace(/X/g, '9')))
    const year = plainOf(this.text(`${prefix}year`))
    if (ends.some(Boolean) || !year) return ends.findLast(Boolean)
    const date = parseDate(year.replace(/^(\d{4})[a-z]$/, '$1'))
    const written = plainOf(this.text(`${prefix}month`)).toLowerCase()
    const month = monthNames.indexOf(written.slice(0, 3)) + 1 || Number.parseInt(written, 10)
    if (!date || !(month >= 1 && month <= 12)) return date ?? {literal: year}
    const day = Number.parseInt(this.source(`${prefix}day`) || written.replace(/^\d*\D+/, ''), 10)
    return {...date, month, day: day >= 1 && day <= 31 ? day : undefined}
  }
}

function fromRoman(text: RichText | undefined): RichText | undefined {
  const roman = plainOf(text)
  if (!/^[IVXLC]+$/.test(roman)) return text
  const values = [...roman].map((letter) => [1, 5, 10, 50, 100]['IVXLC'.indexOf(letter)])
  return [{text: String(values.reduce((sum, value, index) => sum + (value < values[index + 1] ? -value : value), 0))}]
}

function literal(text: string | undefined): RichText | undefined {
  return text ? [{text}] : undefined
}

function texts(type: string, kind: string, fields: Fields): Map<string, RichText> {
  const isPart = /^(?:article|in[a-z]+|conference|bookinbook|supp[a-z]+)$/.test(type)
  const hasSerial = /^(?:report|patent|reference)$/.test(kind)
  const series = seriesVariables.get(kind)
  const book = /^(?:chapter|paper-conference|entry-encyclopedia)$/.test(kind) ? fields.text('booktitle') : undefined
  const whole = series === 'collection-title' && type !== 'article' ? fields.text('maintitle') : undefined
  const volume = fromRoman(fields.text('volume'))
  const isBookInSeries = /^(?:mv)?book$/.test(type) && fields.source('maintitle', 'series') !== ''
  const isEvent = /proceedings$|^conference$/.test(type)
  const language = fields.source('langid', 'language').toLowerCase()
  const note = fields.text('note', 'howpublished', 'annotation', 'annote', 'addendum')
  const given = present({
    title: fields.text('title'),
    'title-short': fields.text('shorttitle'),
    'container-title': type === 'article' ? fields.text('issuetitle', 'journaltitle', 'journal') : book,
    'collection-title': type === 'bookinbook' ? fields.text('booktitle') : whole,
    'volume-title': type === 'inbook' ? undefined : book,
    'event-title': isEvent ? fields.text('eventtitle') : undefined,
    'event-place': isEvent ? fields.text('venue') : undefined,
    publisher: fields.list('publisher'),
    'publisher-place': fields.text('location', 'address'),
    authority: isPart ? undefined : fields.list('organization', 'institution', 'school'),
    genre: fields.text('type') ?? literal(genres.get(type)),
    note,
    annote: note,
    abstract: fields.text('abstract'),
    language: literal(languages.get(language) ?? language),
    DOI: literal(fields.verbatim('doi')),
    URL: normalUrl(fields.verbatim('url')),
    ISBN: literal(fields.verbatim('isbn')),
    ISSN: literal(fields.verbatim('issn')),
    PMID: /^pubmed$/i.test(fields.source('eprinttype')) ? fields.text('eprint') : undefined,
    volume,
    'part-number': isBookInSeries ? volume : undefined,
    'chapter-number': fields.text('chapter') ?? (isBookInSeries ? volume : undefined),
    issue: hasSerial ? fields.text('issue') : fields.text('number', 'issue'),
    number: hasSerial ? fields.text('number') : type === 'inbook' ? fields.text('chapter') : undefined,
    edition: fields.text('edition'),
    version: type === 'dataset' ? fields.text('version') : undefined,
    page: fields.text('pages'),
    'number-of-pages': isPart ? undefined : fields.text('pagetotal')
  })
  return new Map([...(series ? present({[series]: fields.text('series')}) : []), ...given])
}

function toWork({type, key}: BibtexEntry, fields: Fields): Work {
  const kind = cslTypes.get(type) ?? 'document'
  const variables = texts(type, kind, fields)
  const types = kind === 'reference' || kind === 'periodical' ? [] : [kind]
  return {
    key,
    types: kind === 'document' && variables.has('URL') ? [kind, 'webpage'] : types,
    texts: variables,
    people: present({
      author: fields.people('author'),
      editor: fields.editors('editor'),
      compiler: fields.editors('compiler'),
      contributor: fields.editors('collaborator'),
      organizer: fields.editors('organizer'),
      translator: fields.people('translator'),
      'container-author': variables.has('container-title') ? fields.people('bookauthor') : undefined
    }),
    dates: present({
      issued: fields.date(''),
      accessed: variables.has('URL') ? fields.date('url') : undefined,
      'event-date': variables.has('event-title') ? fields.date('event') : undefined
    })
  }
}

/** The works by their keys. Most of a large file is never cited, so each is worked out when it is first asked for. */
export function readBiblatex(file: DataFile, budget: Budget): Map<string, () => Work> {
  const entries = parseBibtex(file, budget)
  return new Map(
    [...entries].map(([key, entry]) => {
      let work: Work | undefined
      return [key, () => (work ??= toWork(entry, new Fields(inherit(entry, entries, budget))))]
    })
  )
}
