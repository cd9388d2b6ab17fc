// The engine of one run over one document.
import {fromTypst} from 'mdast-typst'
import {
  type Call,
  type Engine,
  type Measurer,
  type Memo,
  noContext,
  type Realization,
  type RealizeKind,
  type Settings,
  type Target
} from '../engine/engine.js'
import {type Details, type Diagnostic, fail, placed, TypstError} from '../engine/error.js'
import type {Lazy} from '../engine/lazy.js'
import {Budget, defaultLimits, LimitError} from '../engine/limits.js'
import type {Output} from '../engine/output.js'
import type {Source, Span} from '../engine/span.js'
import {type Mode, Program} from '../eval/program.js'
import {Introspector} from '../introspect/introspector.js'
import {documentElement} from '../library/model/document.js'
import {textElement} from '../library/text/text.js'
import {realize} from '../realize/realize.js'
import type {RealizeHost} from '../realize/state.js'
import {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import type {Element} from '../values/element.js'
import type {Location, Site} from '../values/location.js'
import type {RootedPath} from '../values/path.js'
import type {Property, Style} from '../values/styles.js'
import {type Dictionary, isDictionary, type Value} from '../values/value.js'
import {fromHost} from './host-values.js'
import {Modules} from './modules.js'
import type {EvaluateOptions} from './options.js'
import {Pass} from './pass.js'
import {Recall} from './recall.js'
import {surveyed} from './survey.js'

const WARNING_LIMIT = 10_000
const STEPS_PER_CONTAINER = 160
const STEPS_PER_PARSED_CHARACTER = 4

export class Compilation implements RealizeHost {
  readonly budget: Budget
  readonly runtime: Modules
  readonly settings: Settings
  readonly queried = new Set<Element>()
  /** What must be loaded before the run is worth finishing. */
  readonly wanted = new Set<Lazy<unknown>>()
  readonly lastingWarnings: Diagnostic[] = []
  pass = new Pass(new Introspector())
  target: Target
  showDepth = 0
  private depth = 0
  private readonly calls: Recall
  private readonly memos = new Map<Memo<unknown>, unknown>()
  private readonly files = new Map<string, Uint8Array>()
  private readonly programs = new Map<Span | undefined, Map<string, Program>>()

  constructor(
    readonly mainSource: Source,
    private readonly output: Pick<Output<unknown, unknown>, 'target' | 'measurer'>,
    private readonly options: EvaluateOptions
  ) {
    const limits = Object.entries(options.limits ?? {}).filter(([, value]) => value !== undefined)
    this.budget = new Budget({...defaultLimits, ...Object.fromEntries(limits)})
    this.calls = new Recall(this.budget)
    this.target = output.target
    this.runtime = new Modules(this, options)
    this.settings = toSettings(options, this.runtime)
  }

  get documentStyles(): StyleChain {
    return StyleChain.root(this.pass.rootStyles)
  }

  get influences(): number {
    const {readings, errors, warnings} = this.pass
    return readings.length + errors.length + warnings.length
  }

  get warnings(): Diagnostic[] {
    return [...this.lastingWarnings, ...this.pass.warnings]
  }

  noteRootStyles(styles: readonly Style[]): void {
    const {rootStyles} = this.pass
    const {lang, region} = textElement.fields
    const isFirst = (style: Property): boolean => !rootStyles.some(({field}) => field === style.field)
    const noted = styles.filter(
      (style): style is Property =>
        style.kind === 'property' &&
        (style.field.element === documentElement ||
          ((style.field === lang || style.field === region) && style.liftable && isFirst(style)))
    )
    if (noted.length > 0) rootStyles.push(...noted)
  }

  warn(message: string, details: Details & {readonly lasting?: boolean} = {}): void {
    const warning = {message, span: details.span, hints: details.hints, ruleId: details.ruleId}
    this.budget.spend(16)
    const list = details.lasting ? this.lastingWarnings : this.pass.warnings
    if (list.length < WARNING_LIMIT) list.push(warning)
    this.runtime.noteWarning(warning)
  }

  delay<T>(operation: () => T, fallback: T): T {
    try {
      return operation()
    } catch (error) {
      this.postpone(error)
      return fallback
    }
  }

  postpone(error: unknown): void {
    if (!(error instanceof TypstError) || error instanceof LimitError) throw error
    this.budget.spend(200)
    this.pass.errors.push(error)
  }

  attempt<T>(operation: () => T): T | undefined {
    const {errors} = this.pass
    const {length} = errors
    const result = this.delay<T | undefined>(operation, undefined)
    errors.length = length
    return result
  }

  introspect<T>(read: (introspector: Introspector) => T, subject: string, span: Span | undefined): T {
    const {introspector, readings} = this.pass
    this.budget.spend(24)
    try {
      const outcome = read(introspector)
      readings.push({read, outcome, subject, span})
      return outcome
    } catch (error) {
      if (error instanceof TypstError) readings.push({read, outcome: error, subject, span})
      throw error
    }
  }

  want<T>(lazy: Lazy<T>): T | undefined {
    const value = lazy.peek()
    if (value === undefined) {
      this.wanted.add(lazy)
      this.runtime.noteSpecific()
    }
    return value
  }

  memo<T>(key: Memo<T>): T {
    if (!this.memos.has(key)) this.memos.set(key, key(this))
    return this.memos.get(key) as T
  }

  readFile(file: RootedPath): Uint8Array {
    const {world} = this.options
    if (file.key === this.mainSource.file.key) {
      // The document may differ from what is on disk, or not be there at all.
      this.runtime.noteSpecific()
      return this.memo(mainBytes)
    }
    if (!world) fail(`${file.key} cannot be read, since the document has no files`, {ruleId: 'file-not-found'})
    const bytes = this.files.get(file.key) ?? world.read(file)
    if (bytes.length > this.budget.limits.inputSize) this.budget.exceed('inputSize', `${file.key} is too large`)
    this.files.set(file.key, bytes)
    this.runtime.noteRead(file, bytes)
    return bytes
  }

  realize(content: Content, styles: StyleChain, site: Site, kind: RealizeKind): Realization {
    const whole = realize(this, content, styles, site, kind)
    const {pass} = this
    if (!pass.maySurvey || pass.readings.length === 0 || this.target.name !== 'html') return whole
    const kept = surveyed(whole, this.queried)
    pass.isPartial ||= kept !== whole
    return kept
  }

  recall(location: Location, inputs: readonly unknown[], run: () => Value): Value {
    return this.calls.call(location, [this.target.name, ...inputs], run, this.pass)
  }

  nested<T>(span: Span | undefined, operation: () => T): T {
    this.depth++
    try {
      this.budget.spend(STEPS_PER_CONTAINER)
      if (this.depth > this.budget.limits.nesting) this.budget.exceed('nesting', 'content is nested too deeply')
      return operation()
    } catch (error) {
      throw placed(error, span)
    } finally {
      this.depth--
    }
  }

  withTarget<T>(target: Target, operation: () => T): T {
    const outer = this.target
    this.target = target
    try {
      return operation()
    } finally {
      this.target = outer
    }
  }

  measurer(): Measurer {
    const measurer = this.output.measurer ?? this.options.measurer?.get()
    return measurer ?? fail('this needs the layout stage, which is not installed here', {ruleId: 'unsupported'})
  }

  evaluateText(text: string, mode: Mode, scope: Dictionary, {span}: Call): Value {
    const {runtime, budget} = this
    // The same program in each pass gives the same closures, so that introspection can settle.
    const known = this.programs.get(span) ?? new Map<string, Program>()
    const key = JSON.stringify([mode, ...scope.keys()]) + text
    let program = known.get(key)
    if (!program) {
      budget.spend(text.length * STEPS_PER_PARSED_CHARACTER)
      const tree = fromTypst(text, {mode, announcements: this.options.announcements, maxDepth: budget.limits.nesting})
      const options = {source: span?.source ?? this.mainSource, hostNames: runtime.hostNames, fixedSpan: span}
      program = new Program(tree, mode, options, scope.keys())
      this.programs.set(span, known.set(key, program))
    }
    if (runtime.callDepth >= budget.limits.callDepth) budget.exceed('callDepth', 'too many calls are nested')
    runtime.callDepth++
    try {
      return program.run(this, noContext, scope.values()).value
    } finally {
      runtime.callDepth--
    }
  }
}

function mainBytes({mainSource}: Engine): Uint8Array {
  return new TextEncoder().encode(mainSource.text)
}

function toSettings(options: EvaluateOptions, modules: Modules): Settings {
  const now = options.now ?? new Date()
  let inputs: Value | undefined
  return {
    allowDangerousHtml: options.allowDangerousHtml ?? false,
    plugins: options.plugins ?? true,
    idPrefix: options.idPrefix ?? '',
    fontPaths: options.fontPaths ?? [],
    fonts: options.fonts ?? [],
    imageUrl: (file, bytes) => options.world?.imageUrl?.(file, bytes),
    get inputs() {
      inputs ??= fromHost(options.inputs ?? {}, 'inputs')
      return isDictionary(inputs) ? inputs : new Map()
    },
    get now() {
      modules.noteSpecific()
      return now
    }
  }
}
