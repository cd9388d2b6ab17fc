// Data goes both ways: a template's front matter into Eleventy's cascade, and the cascade into `sys.inputs`.
import {fromTypst} from 'mdast-typst'
import type {TypstMessage} from 'mdast-typst-eval'
import type {VFileMessage} from 'vfile-message'
import {type Compiled, compile, type Document, type SiteOptions} from './compile.js'

const MOST_CUTS = 8

/**
 * Eleventy wants front matter before there is a cascade. A template that fails without one is cut off before the
 * statement that failed. If the fault is real, it shows when the template is rendered.
 */
export async function compileWithoutCascade(document: Document, options: SiteOptions): Promise<Compiled> {
  const quick = {...options, paged: false, remarkPlugins: [], rehypePlugins: [], images: () => '#'}
  let {source} = document
  for (let cuts = 0; ; cuts++) {
    const compiled = await compile({...document, source}, quick)
    const offset = compiled.error && offsetIn(document.path, compiled.error)
    if (offset === undefined || cuts === MOST_CUTS) return compiled
    const starts = fromTypst(source, options).children.map(({position}) => position?.start.offset ?? 0)
    source = source.slice(0, starts.findLast((start) => start <= offset) ?? 0)
  }
}

/** The outermost place in the template that led to an error. */
function offsetIn(path: string, {file, place, trace = []}: VFileMessage & Partial<TypstMessage>): number | undefined {
  const found = [{file, place}, ...trace].findLast((entry) => entry.file === path)?.place
  return found && 'start' in found ? found.start.offset : undefined
}

/** The cascade as inputs. Each is copied only if the template looks at `sys`. */
export function inputsOf(cascade: Record<string, unknown>): Record<string, unknown> {
  const lazily = (key: string): [string, PropertyDescriptor] => [
    key,
    {enumerable: true, get: () => plain(cascade[key], [cascade])}
  ]
  return Object.defineProperties({}, Object.fromEntries(Object.keys(cascade).map(lazily)))
}

/** A copy without cycles, in which a collection's pages are summed up. */
function plain(value: unknown, path: readonly unknown[]): unknown {
  if (typeof value !== 'object' || value === null) return value
  if ([Date, URL, Uint8Array, Map, Set].some((type) => value instanceof type)) return value
  if (path.includes(value)) return null
  const inner = [...path, value]
  if (Array.isArray(value)) return value.map((item) => plain(item, inner))
  if ('inputPath' in value && 'template' in value && 'page' in value && 'data' in value) {
    const page = simpleEntries(value.page).filter(([key]) => key !== 'rawInput')
    return {...Object.fromEntries(page), data: Object.fromEntries(simpleEntries(value.data))}
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, inner)]))
}

/** Each page's data holds all global data and all other pages, so only its simple values are kept. */
function simpleEntries(record: unknown): [string, unknown][] {
  const isSimple = (value: unknown): boolean => value instanceof Date || !['object', 'function'].includes(typeof value)
  return Object.entries(record ?? {}).filter(([, value]) =>
    Array.isArray(value) ? value.every(isSimple) : isSimple(value)
  )
}
