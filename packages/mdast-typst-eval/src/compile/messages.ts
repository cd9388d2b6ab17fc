// Turns diagnostics into the messages of a file.
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Diagnostic} from '../engine/error.js'
import type {Source, Span} from '../engine/span.js'
import type {World} from './options.js'

/** A call, show rule or import that was under way when an error happened. */
export interface TraceEntry {
  description: string
  file: string
  place: Position
}

/** What our messages have beyond a `VFileMessage`. `file` and `place` may be those of an imported file. */
export interface TypstMessage extends VFileMessage {
  hints: string[]
  /** Innermost first. */
  trace: TraceEntry[]
  /** The source line on which `place` starts. */
  lineText: string | undefined
}

const MESSAGE_LIMIT = 200

export class Reporter {
  private readonly lineStarts = new Map<Source, number[]>()
  private readonly reported = new Set<string>()

  constructor(
    private readonly file: VFile,
    private readonly main: Source,
    private readonly world: World | undefined
  ) {}

  /** Add messages to the file, each problem once, and give the first. */
  report(diagnostics: readonly Diagnostic[], fatal: boolean): TypstMessage | undefined {
    const fresh = diagnostics.filter(({message, span}) => {
      const key = `${span?.source.file.key} ${span?.start} ${span?.end} ${message}`
      return !this.reported.has(key) && this.reported.add(key)
    })
    const messages = fresh.slice(0, MESSAGE_LIMIT).map((diagnostic) => this.add(diagnostic, fatal))
    if (fresh.length > MESSAGE_LIMIT) {
      this.add(
        {
          message: `${fresh.length - MESSAGE_LIMIT} more ${fatal ? 'errors' : 'warnings'} are not shown`,
          ruleId: 'limit'
        },
        fatal
      )
    }
    return messages[0]
  }

  private add(diagnostic: Diagnostic, fatal: boolean): TypstMessage {
    const {span, hints = [], trace = [], ruleId = 'typst'} = diagnostic
    const place = span && this.position(span)
    const cause = diagnostic instanceof Error && diagnostic.cause instanceof Error ? diagnostic.cause : undefined
    const message = Object.assign(
      this.file.message(diagnostic.message, {place, ruleId, cause, source: 'remark-typst'}),
      {
        fatal,
        hints: [...hints],
        trace: trace.map((it) => ({
          description: it.description,
          file: this.name(it.span.source),
          place: this.position(it.span)
        })),
        lineText: span && place && /^[^\r\n]*/.exec(span.source.text.slice(span.start - place.start.column + 1))?.[0]
      }
    )
    if (hints.length > 0) message.note = hints.map((hint) => `hint: ${hint}`).join('\n')
    if (span && span.source !== this.main) {
      message.file = this.name(span.source)
      message.name = `${message.file}:${message.line}:${message.column}`
    }
    return message
  }

  private name(source: Source): string {
    return source === this.main ? (this.file.path ?? '') : (this.world?.describe(source.file) ?? source.file.key)
  }

  private position({source, start, end}: Span): Position {
    const starts = this.lineStarts.get(source) ?? [
      0,
      ...Array.from(source.text.matchAll(/\r\n?|\n/g), (it) => it.index + it[0].length)
    ]
    this.lineStarts.set(source, starts)
    const point = (offset: number): Position['start'] => {
      const index = starts.findLastIndex((lineStart) => lineStart <= offset)
      return {line: index + 1, column: offset - starts[index] + 1, offset}
    }
    return {start: point(start), end: point(end)}
  }
}
