import type {Candidate} from 'micromark-typst/internal'
import type {Survey} from './survey.js'

/** A candidate with its surroundings. */
export interface Sighting extends Omit<Candidate, 'scan'> {
  readonly survey: Survey
  /** The text of its line before it, and after it. Each is cut to a short stretch. */
  readonly before: string
  readonly after: string
  readonly startsLine: boolean
}

/** Whether a candidate is Typst; or that it is not, though it looks so much like it that its author should be told why. */
export type Verdict = boolean | {readonly doubt: string}

/** What is known of a document so far. Facts are only ever added. */
export class Facts {
  /** Whether the document uses `#` code. Its author then knows Typst, and doubtful cases go Typst's way. */
  hasCode = false
  hasMath = false
  hasLatex = false
  /** Whether labels may come from elsewhere: another file, a bibliography, or code that makes them. */
  hasOtherLabels = false
  readonly labels = new Set<string>()
  readonly referenced = new Set<string>()
  /** The first line after a wildcard import, from which any name may be defined. */
  wildcardLine = Number.POSITIVE_INFINITY
  private readonly declaredFrom = new Map<string, number>()
  private readonly localLines = new Map<string, Set<number>>()

  constructor(
    private readonly hostNames: ReadonlySet<string>,
    /** Whether another extension reads dollars too, as remark-math does. */
    readonly sharesDollars: boolean
  ) {}

  defines(name: string, {line, survey}: Sighting): boolean {
    if (this.hostNames.has(name) || survey.local.has(name) || survey.declared.has(name)) return true
    return (
      line >= (this.declaredFrom.get(name) ?? Number.POSITIVE_INFINITY) ||
      (this.localLines.get(name)?.has(line) ?? false)
    )
  }

  /** Take in the names of code that is Typst. */
  learnNames({line, value, survey}: Sighting): void {
    for (const name of survey.declared) this.declaredFrom.set(name, Math.min(line, this.declaredFrom.get(name) ?? line))
    if (survey.hasWildcard) this.wildcardLine = Math.min(this.wildcardLine, line)
    const lines = value
      .split(/\r\n?|\n/)
      .flatMap((text, index) => (/[#$]/.test(text) ? [{text, number: line + index}] : []))
    const local = new Set([...survey.local, ...survey.declared])
    for (const {text, number} of local.size > 0 ? lines : []) {
      for (const word of text.match(/[\p{XID_Continue}-]+/gu) ?? []) {
        for (const name of [word, ...word.split(/[_-]/)].filter((each) => local.has(each))) {
          this.localLines.set(name, (this.localLines.get(name) ?? new Set<number>()).add(number))
        }
      }
    }
  }
}
