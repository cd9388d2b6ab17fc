import {type DataSource, loadBytes} from '../../declare/sources.js'
import {decodeText} from '../../engine/decode.js'
import type {Engine} from '../../engine/engine.js'
import {at, fail} from '../../engine/error.js'
import {Span} from '../../engine/span.js'
import {RootedPath} from '../../values/path.js'

/** The text of a file or of bytes, which knows where to place its faults. */
export class DataFile {
  /** With `\n` for every kind of line ending. */
  readonly text: string
  private readonly written: string
  private readonly file: RootedPath | undefined

  constructor(
    readonly source: DataSource,
    engine: Engine
  ) {
    const bytes = loadBytes(source, engine)
    engine.budget.spend(bytes.length)
    this.file = source.data instanceof RootedPath ? source.data : undefined
    this.written = at(source.span, () => decodeText(bytes, this.file))
    this.text = this.written.replace(/\r\n?/g, '\n')
  }

  /** Fail at an offset of the file. For bytes, the error lies on the argument, and says the line. */
  fail(message: string, offset: number, hints?: readonly string[]): never {
    const {file, written: text} = this
    let start = 0
    for (let passed = 0; passed < offset && start < text.length; passed++)
      start += text.startsWith('\r\n', start) ? 2 : 1
    const details = {ruleId: 'invalid-data', hints}
    if (file) return fail(message, {...details, span: new Span({file, text}, start, Math.min(start + 1, text.length))})
    const line = text.slice(0, start).split(/\r\n?|\n/).length
    return fail(`${message} (line ${line} of the bytes)`, {...details, span: this.source.span})
  }
}
