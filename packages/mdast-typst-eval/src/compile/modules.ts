// Imports files and packages, and shares their modules between documents.
import {fromTypst} from 'mdast-typst'
import {processCache} from '../engine/caches.js'
import {decodeText} from '../engine/decode.js'
import {type Engine, noContext} from '../engine/engine.js'
import {type Diagnostic, fail, TypstError} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {Program} from '../eval/program.js'
import type {Runtime} from '../eval/runtime.js'
import {display} from '../library/display.js'
import {standardModule, systemModule} from '../library/index.js'
import {markdownDialect} from '../markdown/index.js'
import {Module} from '../values/module.js'
import {type PackageSpec, RootedPath, stemOf} from '../values/path.js'
import {MemberScope} from '../values/scope.js'
import type {Value} from '../values/value.js'
import {fromHost} from './host-values.js'
import {entryPoint} from './manifest.js'
import type {EvaluateOptions} from './options.js'

const IMPORT_DEPTH_LIMIT = 64

/** What the evaluation of a module depended on, through its imports too. */
class Footprint {
  readonly reads = new Map<string, readonly [RootedPath, Uint8Array]>()
  readonly warnings = new Set<Diagnostic>()
  /** It saw something that differs between documents, so its module is not shared. */
  isSpecific = false

  absorb(other: Footprint): void {
    for (const [key, read] of other.reads) this.reads.set(key, read)
    for (const warning of other.warnings) this.warnings.add(warning)
    this.isSpecific ||= other.isSpecific
  }
}

interface Evaluated {
  readonly module: Module
  readonly footprint: Footprint
}

interface Cached {
  readonly program: Program
  evaluated: Evaluated | undefined
}

/** By a file's bytes, so an entry goes when the file changes; then by its path and the options that matter to it. */
const cache = processCache(() => new WeakMap<Uint8Array, Map<string, Cached>>())

export class Modules implements Runtime {
  callDepth = 0
  readonly hostNames: ReadonlySet<string>
  private readonly imported = new Map<string, Evaluated>()
  private readonly importing: {readonly key: string; readonly footprint: Footprint}[] = []
  private readonly globals = new Map<string, Value>()
  private variant: string | undefined

  constructor(
    private readonly engine: Engine,
    private readonly options: EvaluateOptions
  ) {
    this.hostNames = new Set(Object.keys(options.scope ?? {}))
  }

  noteRead(file: RootedPath, bytes: Uint8Array): void {
    this.importing.at(-1)?.footprint.reads.set(file.key, [file, bytes])
  }

  noteWarning(warning: Diagnostic): void {
    this.importing.at(-1)?.footprint.warnings.add(warning)
  }

  noteSpecific(): void {
    const current = this.importing.at(-1)
    if (current) current.footprint.isSpecific = true
  }

  documentGlobal(name: string): Value | undefined {
    this.noteSpecific()
    if (!this.globals.has(name)) {
      const system = (): Module => systemModule(this.engine.settings.inputs)
      if (this.hostNames.has(name)) this.globals.set(name, fromHost(this.options.scope?.[name], name))
      else this.globals.set(name, name === 'sys' ? system() : standardModule(system()))
    }
    return this.globals.get(name)
  }

  importPackage(spec: PackageSpec, span: Span): Module {
    const manifest = new RootedPath('/typst.toml', spec)
    const entry = manifest.resolve(entryPoint(decodeText(this.engine.readFile(manifest)), spec))
    const {scope, content} = this.importFile(entry, span)
    return new Module(spec.name, scope, content)
  }

  importFile(file: RootedPath, span: Span): Module {
    const {key} = file
    let evaluated = this.imported.get(key)
    if (!evaluated) {
      if (key === this.engine.mainSource.file.key || this.importing.some((it) => it.key === key)) {
        fail(`${key} imports itself, directly or through other files`, {span, ruleId: 'cyclic-import'})
      }
      if (this.importing.length >= IMPORT_DEPTH_LIMIT)
        fail(`imports are nested more than ${IMPORT_DEPTH_LIMIT} deep`, {span, ruleId: 'limit'})
      evaluated = this.load(file)
      this.imported.set(key, evaluated)
    }
    this.importing.at(-1)?.footprint.absorb(evaluated.footprint)
    return evaluated.module
  }

  private load(file: RootedPath): Evaluated {
    const bytes = this.engine.readFile(file)
    const cached = this.compile(file, bytes)
    if (cached.evaluated && this.isCurrent(cached.evaluated.footprint)) {
      for (const warning of cached.evaluated.footprint.warnings) this.engine.warn(warning.message, warning)
      return cached.evaluated
    }
    const footprint = new Footprint()
    footprint.reads.set(file.key, [file, bytes])
    this.importing.push({key: file.key, footprint})
    try {
      const {value, bindings} = cached.program.run(this.engine, noContext)
      const name = stemOf(file.path)
      const evaluated = {module: new Module(name, new MemberScope([...bindings()]), display(value)), footprint}
      cached.evaluated = footprint.isSpecific ? undefined : evaluated
      return evaluated
    } finally {
      this.importing.pop()
    }
  }

  private isCurrent({reads}: Footprint): boolean {
    try {
      return [...reads.values()].every(([file, bytes]) => this.engine.readFile(file) === bytes)
    } catch (error) {
      // Evaluating it again reports the missing file at its place.
      if (error instanceof TypstError) return false
      throw error
    }
  }

  private compile(file: RootedPath, bytes: Uint8Array): Cached {
    const {announcements, plugins, parseMarkdown} = this.options
    const {limits} = this.engine.budget
    this.variant ??= JSON.stringify([announcements, plugins, limits, [...this.hostNames]])
    const key = this.variant + file.key
    const known = cache().get(bytes)?.get(key)
    if (known) return known
    const isMarkdown = file.extension === 'md' || file.extension === 'markdown'
    // A file that is no text at all is the fault of the import; a text in another encoding is reported at its place.
    const source = {file, text: decodeText(bytes, file.extension === 'typ' || isMarkdown ? file : undefined)}
    const compilerOptions = {source, hostNames: this.hostNames}
    if (isMarkdown && parseMarkdown) {
      // How Markdown parses depends on the processor's plugins, so it is not shared.
      this.noteSpecific()
      const program = new Program(parseMarkdown(source.text), 'markup', {...compilerOptions, dialect: markdownDialect})
      return {program, evaluated: undefined}
    }
    const tree = fromTypst(source.text, {announcements, maxDepth: limits.nesting})
    const cached = {program: new Program(tree, 'markup', compilerOptions), evaluated: undefined}
    cache().set(bytes, (cache().get(bytes) ?? new Map()).set(key, cached))
    return cached
  }
}
