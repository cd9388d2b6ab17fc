// What every adapter does with a `.typ` file.
import type {TypstData} from 'mdast-typst-eval'
import rehypeStringify from 'rehype-stringify'
import {type RehypeTypstLayoutOptions, rehypeTypst, rehypeTypstLayout} from 'rehype-typst-layout'
import {type PluggableList, unified} from 'unified'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {ImageFile, Options} from '../options.js'
import {remarkTypst} from '../plugin.js'

/** The options of `remarkTypst`, and those that all adapters add. `root` defaults to the project's folder. */
export interface SiteOptions extends Omit<Options, 'syntax' | 'evaluate'> {
  /** Plugins that run on the evaluated tree of a `.typ` file. */
  readonly remarkPlugins?: PluggableList | undefined
  /** Plugins that run on the HTML of a `.typ` file. */
  readonly rehypePlugins?: PluggableList | undefined
  /** Lay `.typ` files out on pages. */
  readonly paged?: boolean | RehypeTypstLayoutOptions | undefined
}

export interface Document {
  /** The project's folder. */
  readonly cwd: string
  readonly path: string
  readonly source: string
  readonly inputs?: Record<string, unknown>
  /** Give the tool an image of the project. The result is its URL, or nothing to embed it. */
  readonly linkImage?: (diskPath: string, bytes: Uint8Array) => string | undefined
}

export interface Compiled {
  readonly html: string
  readonly data: TypstData
  readonly frontmatter: Record<string, unknown>
  /** Known after an error too. */
  readonly dependencies: readonly string[]
  readonly warnings: readonly VFileMessage[]
  readonly error: VFileMessage | undefined
}

export async function compile({cwd, path, source, inputs, linkImage}: Document, site: SiteOptions): Promise<Compiled> {
  const {remarkPlugins = [], rehypePlugins = [], paged = false, images = 'link', ...options} = site
  const link = ({path, diskPath, bytes}: ImageFile): string | undefined =>
    diskPath && path.startsWith('/') ? linkImage?.(diskPath, bytes) : undefined
  const {allowDangerousHtml} = options
  const processor = unified()
    .use(remarkTypst, {...options, syntax: 'typst', images: images === 'link' ? link : images})
    .use(remarkPlugins)
    .use(rehypeTypst, {allowDangerousHtml})
    .use(paged ? [[rehypeTypstLayout, paged === true ? {} : paged]] : [])
    .use(rehypePlugins)
    .use(rehypeStringify, {allowDangerousHtml})
  const file = new VFile({cwd, path, value: source, data: {typstInputs: inputs}})
  const error = await processor.process(file).then(() => undefined, asMessage)
  const {dependencies = [], ...data} = file.data.typst ?? {}
  return {
    html: error ? '' : String(file),
    data,
    frontmatter: frontmatterOf(data),
    dependencies,
    warnings: file.messages.filter(({fatal}) => !fatal),
    error
  }
}

/** Throws any other error again. A tool may have its own copy of `vfile-message`, so `instanceof` would not do. */
export function asMessage(error: unknown): VFileMessage {
  const isMessage = (value: unknown): value is VFileMessage =>
    value instanceof Error && 'reason' in value && 'place' in value
  if (isMessage(error)) return error
  throw error
}

/** What `set document` says, under the dictionary of `#metadata((…)) <frontmatter>`. */
function frontmatterOf({title, description, date, author, keywords, metadata}: TypstData): Record<string, unknown> {
  const described = Object.entries({title, description, date, author, keywords}).filter(([, value]) => value?.length)
  const own = metadata?.frontmatter
  return {...Object.fromEntries(described), ...(typeof own === 'object' && !Array.isArray(own) ? own : {})}
}
