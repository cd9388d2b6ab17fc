// Runs the synchronous engine, loads what it turns out to need, and runs it again.
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {type Engine, noContext} from '../engine/engine.js'
import {TypstError} from '../engine/error.js'
import {Pending} from '../engine/lazy.js'
import {LimitError, withBudget} from '../engine/limits.js'
import type {Output} from '../engine/output.js'
import type {Source} from '../engine/span.js'
import {Program} from '../eval/program.js'
import type {Introspector} from '../introspect/introspector.js'
import {display} from '../library/display.js'
import {metadataElement} from '../library/introspection/metadata.js'
import {markdownDialect} from '../markdown/index.js'
import type {Content} from '../values/content.js'
import {RootedPath} from '../values/path.js'
import {type DocumentData, documentData} from '../web/document-data.js'
import {Compilation} from './compilation.js'
import {converge, rejectWanted} from './converge.js'
import {toHost} from './host-values.js'
import {Reporter} from './messages.js'
import type {EvaluateOptions} from './options.js'

/** `file.data.typst` */
export interface TypstData extends Partial<DocumentData> {
  /** The value of each labelled `metadata`, by its label. */
  metadata?: Record<string, unknown>
  /** Every file that was read. */
  dependencies?: string[]
  /** With the layout stage. All numbers are points, and a run is placed from the top left to the start of its baseline. */
  pages?: readonly {
    readonly width: number
    readonly height: number
    readonly runs: readonly {readonly text: string; readonly x: number; readonly y: number}[]
  }[]
}

declare module 'vfile' {
  interface DataMap {
    typst: TypstData
  }
}

/** Evaluate a syntax tree and render it. The result is a promise only if something had to be loaded. */
export function compileTree<T, R>(
  tree: Root,
  output: Output<T, R>,
  file: VFile,
  options: EvaluateOptions
): R | Promise<R> {
  let program: Program | undefined
  const evaluate = (engine: Engine): Content => {
    const dialect = options.syntax === 'markdown' ? markdownDialect : undefined
    const hostNames = new Set(Object.keys(options.scope ?? {}))
    program ??= new Program(tree, 'markup', {source: engine.mainSource, hostNames, dialect})
    return display(program.run(engine, noContext).value)
  }
  return compileContent(evaluate, output, file, options)
}

/** Render content that comes from somewhere else than Typst source. */
export function compileContent<T, R>(
  makeContent: (engine: Engine) => Content,
  output: Output<T, R>,
  file: VFile,
  options: EvaluateOptions = {}
): R | Promise<R> {
  const source: Source = {file: new RootedPath(options.world?.mainPath ?? '/main.typ'), text: String(file)}
  const reporter = new Reporter(file, source, options.world)
  const reject = (error: unknown): never => {
    const known = error instanceof RangeError ? beyondEngine(error) : error
    throw known instanceof TypstError ? reporter.report([known, ...known.others], true) : known
  }
  const attempt = (): R | Promise<R> => {
    const engine = new Compilation(source, output, options)
    return withBudget(engine.budget, () => run(engine))
  }
  const run = (engine: Compilation): R | Promise<R> => {
    try {
      const content = makeContent(engine)
      rejectWanted(engine)
      const rendered = converge(content, output, engine)
      const result = output.finish(rendered, engine)
      rejectWanted(engine)
      const data = {...documentData(engine, rendered.introspector), metadata: labelledMetadata(rendered.introspector)}
      file.data.typst = Object.assign(file.data.typst ?? {}, data)
      reporter.report(engine.warnings, false)
      return result
    } catch (error) {
      const loads = [...engine.wanted].map((lazy): Promise<unknown> => lazy.load())
      if (error instanceof Pending) loads.push(error.load())
      if (loads.length > 0) return Promise.all(loads).then(attempt, reject)
      reporter.report(engine.warnings, false)
      return reject(error)
    }
  }
  return attempt()
}

/** The limits are meant to come first. This is for a document that reaches the bounds of JavaScript itself. */
function beyondEngine({message}: RangeError): TypstError {
  const isStack = /call stack/i.test(message)
  const problem = isStack
    ? 'values or content are nested too deeply (`limits.nesting`)'
    : 'a value is too large (`limits.valueSize`)'
  return new LimitError(problem, {ruleId: 'limit'})
}

function labelledMetadata(introspector: Introspector): Record<string, unknown> {
  const entries = introspector
    .ofElement(metadataElement)
    .flatMap(({content}) =>
      content.label && content.is(metadataElement) ? [[content.label.name, toHost(content.fields.value)]] : []
    )
  return Object.fromEntries(entries)
}
