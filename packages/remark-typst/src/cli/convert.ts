// Turns one document into its output.
import {readFileSync} from 'node:fs'
import {resolve, sep} from 'node:path'
import {buffer} from 'node:stream/consumers'
import rehypeStringify from 'rehype-stringify'
import {rehypeTypst, rehypeTypstLayout} from 'rehype-typst-layout'
import {type PluggableList, unified} from 'unified'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {relativeUrl} from '../files/world.js'
import type {DownloadProgress, ImageFile, Options} from '../options.js'
import {rehypeWholePage} from '../page.js'
import {remarkTypst} from '../plugin.js'
import {CommandError, type Flags} from './flags.js'
import {isSameFile, type Job} from './jobs.js'
import {sayError, sayMessage, status} from './terminal.js'
import {systemReason, writeAtomically} from './write.js'

export interface Outcome {
  /** Absent after an error. */
  readonly text: string | undefined
  /** The first error, in one line. */
  readonly problem: string
  /** The files that it read or looked for, itself included. */
  readonly dependencies: readonly string[]
}

const STANDARD_INPUT = '<stdin>'

function showProgress({package: name, received, total, done}: DownloadProgress): void {
  const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} kB`
  status(done ? '' : `fetching ${name}: ${kilobytes(received)}${total ? ` of ${kilobytes(total)}` : ''}`)
}

async function readInput({input}: Job): Promise<Uint8Array> {
  try {
    return input === undefined ? await buffer(process.stdin) : readFileSync(input)
  } catch (error) {
    throw new CommandError(`${input ?? STANDARD_INPUT} cannot be read: ${systemReason(error)}`)
  }
}

function optionsFor({input = '', output = 'page.html'}: Job, flags: Flags, options: Options): Options {
  const slashed = (path: string): string => resolve(path).replaceAll(sep, '/')
  const link = ({path, diskPath}: ImageFile): string | undefined =>
    diskPath && path.startsWith('/') ? relativeUrl(slashed(output), slashed(diskPath)) : undefined
  const {download} = options
  return {
    ...options,
    syntax: options.syntax ?? (/\.(md|markdown)$/i.test(input) ? 'markdown' : 'typst'),
    images: options.images === 'link' && !flags.serve ? link : 'embed',
    download: typeof download === 'object' && !flags.quiet ? {...download, onProgress: showProgress} : download
  }
}

async function render(file: VFile, flags: Flags, options: Options): Promise<string> {
  // A Typst file needs Markdown's parser only if it includes Markdown, and the parser is slow to load.
  const hasMarkdown = options.syntax === 'markdown' || /\.(md|markdown)"/i.test(String(file))
  const {markdownPlugins} = hasMarkdown ? await import('./markdown.js') : {markdownPlugins: undefined}
  const {allowDangerousHtml} = options
  const start = unified()
    .use(markdownPlugins?.before ?? [])
    .use(remarkTypst, options)
  if (flags.tree) {
    const tree = start.parse(file)
    const {reportSyntaxErrors} = await import('./tree.js')
    reportSyntaxErrors(tree, file)
    return JSON.stringify(tree, undefined, 2)
  }
  const rest: PluggableList = [
    ...(markdownPlugins?.after(options) ?? []),
    [rehypeTypst, {allowDangerousHtml}],
    ...(flags.paged ? [rehypeTypstLayout] : []),
    ...(flags.fragment ? [] : [rehypeWholePage]),
    [rehypeStringify, {allowDangerousHtml}]
  ]
  return String(await start.use(rest).process(file))
}

/** Convert a document, print its messages, and write its output file if it has one and all went well. */
export async function convert(job: Job, flags: Flags, options: Options): Promise<Outcome> {
  const {input, output} = job
  const file = new VFile({path: input})
  const dependencies = (): string[] => [...(input ? [resolve(input)] : []), ...(file.data.typst?.dependencies ?? [])]
  let text: string | undefined
  let problem = ''
  try {
    file.value = await readInput(job)
    const rendered = `${await render(file, flags, optionsFor(job, flags, options))}\n`
    if (output && dependencies().some((path) => isSameFile(path, output))) {
      throw new CommandError(`${output} is read by the document, and is not overwritten`)
    }
    if (output) writeAtomically(output, rendered)
    text = rendered
  } catch (error) {
    problem = String(error instanceof CommandError ? error.message : error)
    if (error instanceof CommandError) sayError(error.message, error.hints)
    else if (!(error instanceof VFileMessage)) throw error
    else if (!file.messages.includes(error)) file.messages.push(error)
  }
  for (const message of file.messages) if (message.fatal || !flags.quiet) sayMessage(message, input ?? STANDARD_INPUT)
  return {text, problem, dependencies: dependencies()}
}
