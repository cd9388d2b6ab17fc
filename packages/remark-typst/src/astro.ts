import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {componentExports} from './adapters/astro-component.js'
import {Freshness} from './adapters/astro-freshness.js'
import {asMessage, compile, type SiteOptions} from './adapters/compile.js'
import {Dependents, type Watcher} from './adapters/dependents.js'
import {literal, modulePlugin, slashed} from './adapters/module.js'
import {Problem} from './adapters/problem.js'
import {stylesheetPath} from './adapters/stylesheets.js'
import {remarkTypst} from './plugin.js'

export interface Options extends SiteOptions {
  /** `false` leaves the site's Markdown as it is. */
  readonly markdown?: boolean | undefined
  /** `false` stops the stylesheet and the math font from being added to every page. */
  readonly stylesheet?: boolean | undefined
}

/** The parts of Astro's interfaces that we use. They are written out so that our types need no tool installed. */
export interface AstroIntegration {
  name: string
  hooks: {
    'astro:config:setup'(setup: Setup): void
    'astro:server:setup'(setup: {server: {watcher: Watcher}; refreshContent?(options: object): Promise<void>}): void
    'astro:build:start'(): void
  }
}

interface Setup {
  readonly command: string
  readonly config: {root: URL; srcDir: URL; cacheDir: URL; base: string; trailingSlash: string}
  readonly logger: {warn(message: string): void; error(message: string): void}
  updateConfig(config: object): unknown
  injectScript(stage: 'page-ssr', code: string): void
  // Astro's own MDX integration uses these two, which its types leave out.
  addPageExtension?(extension: string): void
  addContentEntryType?(type: object): void
}

/** What the hooks share. */
interface Site {
  readonly cwd: string
  readonly options: SiteOptions
  readonly logger: Setup['logger']
  readonly dependents: Dependents
  readonly freshness: Freshness
  readonly markdownErrors: Problem[]
}

const contentModuleTypes = `declare module 'astro:content' {
  interface Render {
    '.typ': Promise<{
      Content: import('astro').MarkdownInstance<{}>['Content']
      headings: import('astro').MarkdownHeading[]
      remarkPluginFrontmatter: Record<string, any>
    }>
  }
}`

/** An Astro integration for `.typ` pages and collection entries, and for Typst in Markdown. */
export default function typst({markdown = true, stylesheet = true, ...options}: Options = {}): AstroIntegration {
  let site: Site
  return {
    name: 'remark-typst',
    hooks: {
      'astro:config:setup'({
        command,
        config,
        logger,
        updateConfig,
        injectScript,
        addPageExtension,
        addContentEntryType
      }) {
        if (!addPageExtension || !addContentEntryType) throw new Error('remark-typst/astro needs Astro 5')
        const freshness = new Freshness(fileURLToPath(new URL('remark-typst.json', config.cacheDir)))
        site = {
          cwd: fileURLToPath(config.root),
          options,
          logger,
          freshness,
          dependents: new Dependents(),
          markdownErrors: []
        }
        const routing = {...config, pages: fileURLToPath(new URL('pages', config.srcDir))}
        const plugin = modulePlugin(options, site.dependents, (compiled, path) =>
          componentExports(compiled, path, routing)
        )
        const remarkPlugin = markdown ? markdownPlugin(site) : (): undefined => undefined
        addPageExtension('.typ')
        addContentEntryType(entryType(site, command === 'dev'))
        updateConfig({
          vite: {plugins: [plugin]},
          markdown: {remarkPlugins: [[remarkPlugin, {toJSON: () => freshness.current()}]]}
        })
        const sheets = stylesheet ? [stylesheetPath('style'), stylesheetPath('math-font')] : []
        for (const path of sheets) injectScript('page-ssr', `import ${literal(slashed(path))};`)
      },
      'astro:server:setup'({server, refreshContent}) {
        const report = (error: unknown): void =>
          site.logger.error(error instanceof Error ? error.message : String(error))
        server.watcher.on('all', (_, path) => {
          if (site.freshness.has(resolve(path))) refreshContent?.({}).catch(report)
        })
      },
      'astro:build:start'() {
        // Astro only logs the error of a collection's Markdown, and would publish the entry empty.
        if (site.markdownErrors.length > 0) throw site.markdownErrors[0]
      }
    }
  }
}

/** An entry's data is read here. Its content is rendered later, as a module. */
function entryType({cwd, options, freshness, dependents}: Site, isServing: boolean): object {
  const lastGood = new Map<string, Record<string, unknown>>()
  return {
    extensions: ['.typ'],
    contentModuleTypes,
    handlePropagation: true,
    async getEntryInfo({fileUrl, contents}: {fileUrl: URL; contents: string}): Promise<object> {
      const document = {cwd, path: fileURLToPath(fileUrl), source: contents}
      const {frontmatter, dependencies, error} = await compile(document, options)
      freshness.note(dependencies)
      dependents.note(document.path, dependencies)
      // While the author types, the entry stays, and its page shows the error.
      if (error && !(isServing && lastGood.has(document.path))) throw new Problem(error, document)
      if (!error) lastGood.set(document.path, frontmatter)
      const data = lastGood.get(document.path)
      return {data, body: contents, slug: data?.slug, rawData: ''}
    }
  }
}

type Transformer = (tree: Root, file: VFile) => Promise<Root>

function markdownPlugin({
  cwd,
  options,
  logger,
  dependents,
  freshness,
  markdownErrors
}: Site): (this: Processor) => Transformer {
  return function remarkTypstInAstro() {
    const transform = remarkTypst.call(this, {root: cwd, ...options})
    return async (tree, file) => {
      const document = {cwd, path: file.path ?? 'markdown.md', source: String(file)}
      try {
        return await transform(tree, file)
      } catch (error) {
        const problem = new Problem(asMessage(error), document)
        markdownErrors.push(problem)
        freshness.expire()
        throw problem
      } finally {
        const dependencies = file.data.typst?.dependencies ?? []
        freshness.note(dependencies)
        dependents.note(document.path, dependencies)
        const warnings = file.messages.filter(({fatal, source}) => !fatal && source === 'remark-typst')
        for (const warning of warnings) logger.warn(new Problem(warning, document).withFrame().message)
      }
    }
  }
}
