// The Vite plugin that turns a `.typ` file into a JavaScript module. Astro is built on Vite, and shares it.
import {randomUUID} from 'node:crypto'
import {existsSync} from 'node:fs'
import {dirname, relative, sep} from 'node:path'
import {relativeUrl} from '../files/world.js'
import {isInside} from '../node/read.js'
import {type Compiled, compile, type Document, type SiteOptions} from './compile.js'
import type {Dependents, Watcher} from './dependents.js'
import {Problem} from './problem.js'
import {stylesheetPath} from './stylesheets.js'

/** The parts of Vite's interfaces that we use. They are written out so that our types need no tool installed. */
export interface VitePlugin {
  name: string
  enforce: 'pre'
  configResolved(config: ViteConfig): void
  configureServer(server: {watcher: Watcher}): void
  transform(this: ViteContext, source: string, id: string): Promise<{code: string; map: {mappings: ''}} | undefined>
}

interface ViteConfig {
  readonly root: string
  readonly base: string
  readonly publicDir: string
  readonly command: 'build' | 'serve'
  readonly server: {fs: {allow: string[]}}
}

interface ViteContext {
  addWatchFile(path: string): void
  warn(warning: {message: string; frame: string}): void
}

/** Writes a module's exports. The constant `html` is there already. */
type Exporter = (compiled: Compiled, path: string) => string

/** Data as JavaScript. In an object literal, `__proto__` would not be a key. */
export function literal(value: unknown): string {
  const json = JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item))
  return typeof value === 'object' ? `JSON.parse(${JSON.stringify(json)})` : (json ?? 'undefined')
}

export const slashed = (path: string): string => path.replaceAll(sep, '/')

export function modulePlugin(options: SiteOptions, dependents: Dependents, exportsOf: Exporter): VitePlugin {
  let config: ViteConfig
  return {
    name: 'remark-typst',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved
      // The math font may lie outside the project, as it does in a linked package.
      config.server.fs.allow.push(slashed(dirname(stylesheetPath('math-font'))))
    },
    configureServer: ({watcher}) => dependents.watch(watcher),
    async transform(source, path) {
      // With a query, such as `?raw` or `?url`, the import is not ours.
      if (!path.endsWith('.typ') || path.startsWith('\0')) return undefined
      const images = new Images(config)
      const document: Document = {cwd: config.root, path, source, linkImage: (diskPath) => images.link(diskPath)}
      const compiled = await compile(document, options)
      dependents.note(path, compiled.dependencies)
      if (config.command === 'build')
        for (const file of compiled.dependencies.filter(existsSync)) this.addWatchFile(file)
      for (const warning of compiled.warnings) {
        const {message, frame} = new Problem(warning, document)
        this.warn({message, frame})
      }
      if (compiled.error) throw new Problem(compiled.error, document)
      return {code: `${images.declare(compiled.html)}\n${exportsOf(compiled, path)}`, map: {mappings: ''}}
    }
  }
}

/** Only Vite knows an image's URL, and only later. So the HTML gets a mark, and the module puts an import in its place. */
class Images {
  private readonly mark = `image-${randomUUID()}-`
  private readonly paths: string[] = []

  constructor(private readonly config: ViteConfig) {}

  link(diskPath: string): string | undefined {
    const {publicDir, base} = this.config
    if (publicDir && isInside(publicDir, diskPath)) {
      return base.replace(/\/?$/, '/') + relativeUrl('/', `/${slashed(relative(publicDir, diskPath))}`)
    }
    // An import cannot name such a file.
    if (/[#?%]/.test(diskPath)) return undefined
    if (!this.paths.includes(diskPath)) this.paths.push(diskPath)
    return `${this.mark}${this.paths.indexOf(diskPath)}-`
  }

  /** The imports, and the constant `html`. */
  declare(html: string): string {
    const imports = this.paths.map((path, index) => `import image${index} from ${literal(`${slashed(path)}?url`)}\n`)
    const parts = html
      .split(new RegExp(`${this.mark}(\\d+)-`))
      .map((part, index) => (index % 2 === 0 ? literal(part) : `image${part}.replace(/["&'()]/g, escapeInUrl)`))
    const escapeInUrl = "const escapeInUrl = (it) => it === '&' ? '&amp;' : '%' + it.charCodeAt(0).toString(16)\n"
    return `${imports.join('')}${imports.length > 0 ? escapeInUrl : ''}const html = [${parts.join(', ')}].join('')`
  }
}
