import {existsSync, statSync} from 'node:fs'
import {parseArgs} from 'node:util'
import {defaultLimits, suggest} from 'mdast-typst-eval/internal-files'
import type {Options} from '../options.js'

export const usage = `Usage: remark-typst FILE [-o OUT] [options]
       remark-typst FILE-OR-FOLDER... -o FOLDER [options]

Turns .typ files, and Markdown with Typst in it, into HTML. FILE may be - for standard input.

Output
  -o, --output OUT          the file or folder to write (default: standard output)
      --fragment            write only the document, not a whole page
      --paged               lay the document out on pages
      --tree                write the syntax tree as JSON, without evaluating it
      --images embed|link   put images in the page (default), or refer to their files
      --id-prefix TEXT      put TEXT before every id

Input
      --root DIR            what / means; nothing outside it is read (default: the
                            current folder if it holds FILE, else FILE's folder)
      --input KEY=VALUE     add to sys.inputs; may be repeated
      --syntax typst|markdown
                            the language (default: markdown for .md, else typst)
      --no-announcements    read strict Typst
      --font-path DIR       search DIR for fonts; may be repeated

Packages
      --package-path DIR    take packages from DIR, and download none
      --offline             download no packages
      --registry URL        download packages from URL

Safety
      --allow-dangerous-html
                            keep scripts, frames, event handlers and Markdown's raw HTML
      --no-plugins          refuse WebAssembly plugins
      --limit NAME=NUMBER   change a limit; may be repeated

While you write
  -w, --watch               build again when a file changes
      --serve               watch, and show a live preview on this computer
      --port NUMBER         the preview's port (default: 3000, or a free one)

  -q, --quiet               print no warnings or progress
  -h, --help                print this text
  -v, --version             print the version
`

/** A mistake in how the command was called, or a fault outside any document. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly hints: readonly string[] = []
  ) {
    super(message)
  }
}

const flags = {
  output: {type: 'string', short: 'o'},
  fragment: {type: 'boolean'},
  paged: {type: 'boolean'},
  tree: {type: 'boolean'},
  images: {type: 'string'},
  'id-prefix': {type: 'string'},
  root: {type: 'string'},
  input: {type: 'string', multiple: true},
  syntax: {type: 'string'},
  'no-announcements': {type: 'boolean'},
  'font-path': {type: 'string', multiple: true},
  'package-path': {type: 'string'},
  offline: {type: 'boolean'},
  registry: {type: 'string'},
  'allow-dangerous-html': {type: 'boolean'},
  'no-plugins': {type: 'boolean'},
  limit: {type: 'string', multiple: true},
  watch: {type: 'boolean', short: 'w'},
  serve: {type: 'boolean'},
  port: {type: 'string'},
  quiet: {type: 'boolean', short: 'q'},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean', short: 'v'}
} as const

export type Flags = ReturnType<typeof parseArgs<{options: typeof flags; allowPositionals: true}>>['values']

export function parseFlags(args: string[]): {values: Flags; positionals: string[]} {
  try {
    return parseArgs({args, options: flags, allowPositionals: true})
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error)
    const unknown = /^Unknown option '(.*?)'/.exec(message)?.[1]
    const near = unknown
      ? suggest(
          unknown,
          Object.keys(flags).map((name) => `--${name}`)
        )
      : []
    throw new CommandError(unknown ? `there is no option ${unknown}` : message.split('\n')[0], [
      ...near,
      '`remark-typst --help` lists the options'
    ])
  }
}

function pairs(flag: string, given: readonly string[] = []): [string, string][] {
  return given.map((pair) => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? []
    if (key === undefined) throw new CommandError(`--${flag} takes a name, \`=\` and a value, not \`${pair}\``)
    return [key.trim(), value]
  })
}

export function choice<const T extends string>(flag: string, given: string | undefined, choices: T[]): T | undefined {
  const chosen = choices.find((it) => it === given)
  if (given !== undefined && !chosen)
    throw new CommandError(`--${flag} takes ${choices.join(' or ')}, not \`${given}\``)
  return chosen
}

function folder(flag: string, path: string): string {
  if (!existsSync(path) || !statSync(path).isDirectory())
    throw new CommandError(`--${flag}: there is no folder ${path}`)
  return path
}

function limit([name, text]: [string, string]): [string, number] {
  const names = Object.keys(defaultLimits)
  if (!names.includes(name))
    throw new CommandError(`there is no limit \`${name}\``, [`the limits are ${names.join(', ')}`])
  if (!(Number(text) > 0)) throw new CommandError(`the limit \`${name}\` must be a positive number, not \`${text}\``)
  return [name, Number(text)]
}

/** The plugin's options that the flags stand for. */
export function pluginOptions(values: Flags): Options {
  const packagePath = values['package-path']
  return {
    syntax: choice('syntax', values.syntax, ['typst', 'markdown']),
    announcements: !values['no-announcements'],
    evaluate: !values.tree,
    root: values.root === undefined ? undefined : folder('root', values.root),
    inputs: Object.fromEntries(pairs('input', values.input)),
    packagePath: packagePath === undefined ? undefined : folder('package-path', packagePath),
    download: values.offline || packagePath !== undefined ? false : {registry: values.registry},
    fontPaths: values['font-path']?.map((path) => folder('font-path', path)),
    images: choice('images', values.images, ['embed', 'link']) ?? 'embed',
    allowDangerousHtml: values['allow-dangerous-html'],
    plugins: !values['no-plugins'],
    idPrefix: values['id-prefix'],
    limits: Object.fromEntries(pairs('limit', values.limit).map(limit))
  }
}
