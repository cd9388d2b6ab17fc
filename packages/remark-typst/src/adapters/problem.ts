// Messages in the shape that build tools show.
import {existsSync, readFileSync} from 'node:fs'
import {relative, resolve} from 'node:path'
import type {TypstMessage} from 'mdast-typst-eval'
import type {VFileMessage} from 'vfile-message'
import type {Document} from './compile.js'

/** An error or a warning. `id`, `loc` and `frame` are what Rollup, Vite and Astro read. */
export class Problem extends Error {
  override readonly name = 'TypstError'
  readonly id: string
  readonly loc: {file: string; line: number; column: number} | undefined
  readonly frame: string

  constructor(message: VFileMessage & Partial<TypstMessage>, {cwd, path, source}: Document) {
    const own = resolve(cwd, path)
    const shift = linesBefore(source, own)
    const locate = (name: string | undefined, line = 1, column = 1): {file: string; line: number; column: number} => {
      const file = resolve(cwd, name || own)
      return {file, line: file === own ? line + shift : line, column}
    }
    const show = ({file, line, column}: ReturnType<typeof locate>): string => `${relative(cwd, file)}:${line}:${column}`
    const place = locate(message.file, message.line, message.column)
    const hints = (message.hints ?? []).map((hint) => `  hint: ${hint}`)
    const trace = (message.trace ?? []).map(
      ({description, file, place: {start}}) => `  in ${description}, at ${show(locate(file, start.line, start.column))}`
    )
    super([`${show(place)}: ${message.reason}`, ...hints, ...trace].join('\n'), {cause: message.cause})
    this.id = place.file
    this.loc = message.line === undefined ? undefined : place
    this.frame = frameOf(message, place.line)
    // The fault is in the document, and the frames of our own code would bury it.
    this.stack = `${this.name}: ${this.message}`
  }

  /** For a tool that shows only the message. */
  withFrame(): this {
    if (this.frame) this.message = this.message.replace(/$/m, () => `\n${this.frame}`)
    return this
  }
}

/** A tool takes the front matter off a file before we see it, so our lines may start further down. */
function linesBefore(source: string, path: string): number {
  const whole = existsSync(path) ? readFileSync(path, 'utf8') : source
  const lines = (text: string): number => text.split('\n').length
  return Math.max(0, lines(whole.trimEnd()) - lines(source.trimEnd()))
}

function frameOf({place, lineText}: VFileMessage & Partial<TypstMessage>, line: number): string {
  if (lineText === undefined || !place || !('start' in place)) return ''
  const {start, end} = place
  const width = (end.line === start.line ? end.column : lineText.length + 1) - start.column
  const indent = lineText.slice(0, start.column - 1).replace(/[^\t]/g, ' ')
  return `${line} | ${lineText}\n${' '.repeat(String(line).length)} | ${indent}${'^'.repeat(Math.max(1, width))}`
}
