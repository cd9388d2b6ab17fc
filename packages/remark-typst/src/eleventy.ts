import {createHash} from 'node:crypto'
import {existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join, parse, relative, resolve} from 'node:path'
import {compile, type SiteOptions} from './adapters/compile.js'
import {compileWithoutCascade, inputsOf} from './adapters/eleventy-data.js'
import {slashed} from './adapters/module.js'
import {Problem} from './adapters/problem.js'
import {stylesheetPath} from './adapters/stylesheets.js'

export interface Options extends SiteOptions {
  /** The folder of the output that takes images, the stylesheet and the math font. The default is `'typst'`. */
  readonly assetFolder?: string | undefined
}

/** The parts of Eleventy's configuration that we use. */
export interface EleventyConfig {
  readonly directories: {readonly input: string}
  addTemplateFormats(formats: string): void
  addExtension(extension: string, engine: object): void
  addShortcode(name: string, render: () => string): void
  addWatchTarget(target: string): void
  on(event: 'eleventy.after', listener: (build: {directories: {output: string}; outputMode: string}) => void): void
}

interface Engine {
  addDependencies(template: string, files: string[]): void
}

/** Eleventy takes no new watch targets after its first build, so the kinds of file that documents read are watched. */
const READABLE = '**/*.{bib,cbor,csl,csv,gif,jpeg,jpg,json,png,svg,toml,txt,wasm,webp,xml,yaml,yml}'
const YAML_FRONT_MATTER = /^\uFEFF?---\w*\r?\n(?:.*?\n)?---\r?(?:\n|$)/s

/** An Eleventy plugin for `.typ` templates. */
export default function typst(config: EleventyConfig, {assetFolder = 'typst', ...options}: Options = {}): void {
  const cwd = process.cwd()
  const assets = new Assets(assetFolder)
  const watched = new Set<string>()
  const watch = (dependencies: readonly string[]): string[] => {
    const files = dependencies
      .map((file) => `./${slashed(relative(cwd, file))}`)
      .filter((file) => !file.includes('/../'))
    for (const file of files) if (!watched.has(file) && watched.add(file)) config.addWatchTarget(file)
    return files
  }

  config.addTemplateFormats('typ')
  config.addWatchTarget(`${config.directories.input}${READABLE}`)
  config.addShortcode('typstStylesheet', () => `<link rel="stylesheet" href="${assets.addStylesheet()}">`)
  config.on('eleventy.after', ({directories, outputMode}) => outputMode === 'fs' && assets.write(directories.output))
  config.addExtension('typ', {
    async getData(inputPath: string): Promise<Record<string, unknown>> {
      const path = resolve(inputPath)
      if (!existsSync(path)) return {}
      const source = readFileSync(path, 'utf8').replace(YAML_FRONT_MATTER, '')
      return (await compileWithoutCascade({cwd, path, source}, options)).frontmatter
    },
    compile(this: Engine, source: string, inputPath: string) {
      return async (cascade: Record<string, unknown>): Promise<string> => {
        const linkImage = (diskPath: string, bytes: Uint8Array): string => assets.add(diskPath, bytes)
        const document = {cwd, path: resolve(inputPath), source, inputs: inputsOf(cascade), linkImage}
        const {html, frontmatter, dependencies, warnings, error} = await compile(document, options)
        this.addDependencies(inputPath, watch(dependencies))
        for (const warning of warnings) warn(new Problem(warning, document).withFrame().message)
        if (error) throw Object.assign(new Problem(error, document).withFrame(), {skipOriginalStack: true})
        for (const key of Object.keys(frontmatter).filter((key) => !(key in cascade))) {
          warn(`${inputPath}: Eleventy does not see \`${key}\`, since it is set after \`sys.inputs\` is read`)
        }
        return html
      }
    }
  })
}

function warn(message: string): void {
  console.warn(`[remark-typst] ${message}`)
}

/** The files that go beside the pages. Each has its digest in its name, so a browser may keep it for ever. */
class Assets {
  private readonly files = new Map<string, Uint8Array>()
  private readonly folder: string
  private stylesheet: string | undefined

  constructor(folder: string) {
    this.folder = `/${folder}/`.replace(/\/+/g, '/')
  }

  /** Gives the file's URL. */
  add(path: string, bytes: Uint8Array): string {
    const {name, ext} = parse(path)
    const digest = createHash('sha256').update(bytes).digest('hex').slice(0, 8)
    const fileName = `${name}-${digest}${ext}`.replace(/[^\w.-]+/g, '-')
    this.files.set(fileName, bytes)
    return this.folder + fileName
  }

  addStylesheet(): string {
    if (this.stylesheet) return this.stylesheet
    const fontSheet = stylesheetPath('math-font')
    const face = readFileSync(fontSheet, 'utf8').replace(/(?<=url\()[^)]+/, (url) => {
      const path = join(dirname(fontSheet), url)
      return this.add(path, readFileSync(path)).slice(this.folder.length)
    })
    this.stylesheet = this.add('style.css', Buffer.from(readFileSync(stylesheetPath('style'), 'utf8') + face))
    return this.stylesheet
  }

  write(output: string): void {
    for (const [name, bytes] of this.files) {
      const path = join(output, this.folder, name)
      if (existsSync(path)) continue
      mkdirSync(dirname(path), {recursive: true})
      writeFileSync(path, bytes)
    }
  }
}
