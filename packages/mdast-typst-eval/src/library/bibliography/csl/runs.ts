// What a style's elements give: runs of formatted text. Their seams are mended once a citation or entry is whole.
import type {Chunk} from '../data/work.js'
import type {Locale} from './locale.js'

export interface Run {
  readonly text: string
  /** `locator` stands for the citation's supplement; `open` and `close` for quotation marks. */
  readonly kind?: Chunk['kind'] | 'locator' | 'open' | 'close'
  readonly isPrefix?: boolean
  readonly url?: string | undefined
  readonly italic?: boolean | undefined
  readonly bold?: boolean | undefined
  readonly light?: boolean | undefined
  readonly smallCaps?: boolean | undefined
  readonly underline?: boolean | undefined
  readonly script?: string | undefined
  /** The block that it stands in, as `indent 3`: its kind, and a number that tells it from its neighbours. */
  readonly display?: string | undefined
  /** The index of the cite that it belongs to. */
  readonly cite?: number | undefined
}

export type Runs = readonly Run[]

export function textRuns(text: string | undefined): Runs {
  return text ? [{text}] : []
}

export function plainRuns(runs: Runs): string {
  return runs.map((run) => run.text).join('')
}

export function join(parts: readonly Runs[], delimiter: string | undefined): Runs {
  const runs: Run[] = []
  for (const part of parts) {
    if (delimiter && part.length > 0 && runs.length > 0) runs.push({text: delimiter})
    for (const run of part) runs.push(run)
  }
  return runs
}

/** Apply an element's formatting. What the elements inside it have set stays. */
export function formatted(runs: Runs, attributes: ReadonlyMap<string, string>): Runs {
  const style = attributes.get('font-style')
  const weight = attributes.get('font-weight')
  const variant = attributes.get('font-variant')
  const decoration = attributes.get('text-decoration')
  const script = attributes.get('vertical-align')
  if (!style && !weight && !variant && !decoration && !script) return runs
  return runs.map((run) => ({
    ...run,
    italic: run.italic ?? (style ? style !== 'normal' : undefined),
    bold: run.bold ?? (weight ? weight === 'bold' : undefined),
    light: run.light ?? (weight ? weight === 'light' : undefined),
    smallCaps: run.smallCaps ?? (variant ? variant === 'small-caps' : undefined),
    underline: run.underline ?? (decoration ? decoration === 'underline' : undefined),
    script: run.script ?? script
  }))
}

export function affixed(runs: Runs, attributes: ReadonlyMap<string, string>): Runs {
  const prefix = attributes.get('prefix')
  const suffix = attributes.get('suffix')
  return runs.length === 0 || (!prefix && !suffix)
    ? runs
    : [...(prefix ? [{text: prefix, isPrefix: true}] : []), ...runs, ...textRuns(suffix)]
}

function isLiteral(run: Run): boolean {
  return run.kind === 'math' || run.kind === 'locator'
}

/** Drop a mark that repeats or contradicts the one before it. Gives what is left of both sides. */
function mendSeam(before: string, after: string): [string, string] {
  const left = /^[.,\])]/.test(after) ? before.trimEnd() : before
  const [last, first] = [left.at(-1) ?? '', after[0]]
  if (/\s/.test(last)) return [left, after.trimStart()]
  if (!'.,;:!?'.includes(first)) return [left, after]
  if (last === first) return [left.slice(0, -1), after]
  if ((first === '.' && /[:;!?]/.test(last)) || (first === ':' && /[;!?]/.test(last))) return [left, after.slice(1)]
  return /[:;]/.test(last) && /[!?]/.test(first) ? [left.slice(0, -1), after] : [left, after]
}

/** Choose the quotation marks, and mend the punctuation and spaces between runs. */
export function finish(runs: Runs, locale: Locale): Run[] {
  const result: Run[] = []
  const movesPunctuation = locale.option('punctuation-in-quote')
  let depth = 0
  const add = (run: Run): void => {
    const last = result.at(-1)
    const [before, after] =
      last && !isLiteral(last) && !isLiteral(run) && !(run.isPrefix && run.text[0] === ' ')
        ? mendSeam(last.text, run.text)
        : [last?.text, run.text]
    if (last && before !== last.text) result.splice(-1, 1, ...(before ? [{...last, text: before}] : []))
    if (after) result.push(after === run.text ? run : {...run, text: after})
  }
  for (let run of runs) {
    if (run.kind === 'open' || run.kind === 'close') {
      const isInner = (run.kind === 'open' ? depth++ : --depth) % 2 === 1
      run = {...run, text: locale.term(`${run.kind}-${isInner ? 'inner-' : ''}quote`)}
    } else if (movesPunctuation && !isLiteral(run) && /^[.,!?]/.test(run.text) && result.at(-1)?.kind === 'close') {
      const marks = result.splice(result.findLastIndex((it) => it.kind !== 'close') + 1)
      add({...marks[0], kind: undefined, text: run.text[0]})
      result.push(...marks)
      run = {...run, text: run.text.slice(1)}
    }
    if (run.text) add(result.length === 0 ? {...run, text: run.text.trimStart()} : run)
  }
  return result
}
