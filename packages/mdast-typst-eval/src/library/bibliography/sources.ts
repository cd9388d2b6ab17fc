// The files that `bibliography` and `cite` read.
import {autoOr, oneOrMany} from '../../declare/casts.js'
import {type DataSource, dataSource} from '../../declare/sources.js'
import type {Call, Engine} from '../../engine/engine.js'
import {at, fail, TypstError} from '../../engine/error.js'
import {Lazy} from '../../engine/lazy.js'
import type {Span} from '../../engine/span.js'
import type {Args} from '../../values/args.js'
import type {Cast} from '../../values/cast.js'
import {RootedPath} from '../../values/path.js'
import {composed} from '../../values/spelling.js'
import {type Auto, auto} from '../../values/value.js'
import type {DataFile} from '../loading/data-file.js'
import {type ParsedSource, parsedSource, sourceParser} from '../loading/parsed-source.js'
import {readXml} from '../loading/xml-tree.js'
import {readYaml} from '../loading/yaml-tree.js'
import type {Style} from './csl/style.js'
import type {Work} from './data/work.js'

export const processor = new Lazy('the citation processor', () => import('./processor.js'))

/** The works of one file, by their keys. */
export type Database = ReadonlyMap<string, () => Work>

export const databaseSources = oneOrMany(parsedSource<Database>())

function isBiblatex({source: {data}, text}: DataFile): boolean {
  if (!(data instanceof RootedPath)) return /^[ \t]*@\w+\s*[{(]/m.test(text)
  if (/^(?:bib|ya?ml)$/.test(data.extension)) return data.extension === 'bib'
  return fail('a bibliography is a BibLaTeX file, named `.bib`, or a Hayagriva file, named `.yaml` or `.yml`')
}

function readDatabase(file: DataFile, engine: Engine): Database {
  if (isBiblatex(file)) return processor.get().readBiblatex(file, engine.budget)
  engine.want(processor)
  const tree = readYaml(file, engine, 'failsafe')
  return processor.get().readHayagriva(tree, file, engine.budget)
}

// Keys are spelled as labels are.
const parseDatabase = sourceParser(
  (file, engine): Database => new Map([...readDatabase(file, engine)].map(([key, work]) => [composed(key), work]))
)

export function readDatabases(args: Args, {engine}: Call): readonly ParsedSource<Database>[] {
  const sources = args.expect('sources', databaseSources).map((source) => parseDatabase(source, engine))
  const keys = new Set<string>()
  for (const {parsed, span} of sources.length > 1 ? sources : []) {
    engine.budget.spend(parsed.size)
    const repeated = [...parsed.keys()].filter((key) => keys.size === keys.add(key).size)
    if (repeated.length > 0) fail(`more than one source has the key \`${repeated[0]}\``, {span, ruleId: 'invalid-data'})
  }
  return sources
}

/** A citation style: a built-in one by its name, or one in a file. */
export interface StyleSource {
  readonly given: DataSource['given']
  readonly file?: DataSource | undefined
  readonly span?: Span | undefined
  readonly parsed?: Style
}

export const styleSource: Cast<StyleSource> = {
  expected: dataSource.expected,
  from(given, span) {
    if (typeof given === 'string' && !/\.[^./]+$/.test(given)) return {given, span}
    const file = dataSource.from(given, span)
    return file && {given: file.given, file, span}
  },
  to: ({given}) => given
}

const parseStyle = sourceParser((file, engine): Style => {
  engine.want(processor)
  const root = readXml(file, engine)
  const style = processor.get().readStyle(root, file)
  if (typeof style !== 'string') return style
  try {
    return processor.get().builtInStyle(style)
  } catch (error) {
    if (!(error instanceof TypstError)) throw error
    return fail(`this style only points to the style \`${style}\``, {hints: ['give the `.csl` file of that one']})
  }
})

function loadStyle(source: StyleSource, engine: Engine): StyleSource {
  const {given, file, span} = source
  if (file) return {...source, parsed: parseStyle(file, engine).parsed}
  const {builtInStyle, renamedStyles} = processor.get()
  const newName = renamedStyles.get(String(given))
  if (newName) engine.warn(`the style "${given}" is now called "${newName}"`, {span, ruleId: 'deprecated'})
  return {...source, parsed: at(span, () => builtInStyle(newName ?? String(given)))}
}

export function readStyle(args: Args, {engine}: Call): StyleSource | undefined {
  const source = args.named('style', styleSource)
  return source && loadStyle(source, engine)
}

export const citeStyleSource = autoOr(styleSource)

export function readCiteStyle(args: Args, {engine}: Call): StyleSource | Auto | undefined {
  const source = args.named('style', citeStyleSource)
  return source && source !== auto ? loadStyle(source, engine) : source
}

export const defaultStyle: StyleSource = {given: 'ieee'}

export function styleOf({given, parsed}: StyleSource = defaultStyle): Style {
  return parsed ?? processor.get().builtInStyle(String(given))
}
