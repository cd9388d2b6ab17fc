import {type Candidate, Kind} from 'micromark-typst/internal'
import type {Point} from 'unist'
import {judgeCode} from './code.js'
import type {Facts, Sighting, Verdict} from './facts.js'
import {isLatex, judgeEnum, judgeLabel, judgeMath, judgeRaw, judgeReference, referenceName} from './markup.js'
import {emptySurvey, survey} from './survey.js'

/** How much of a line on either side of a candidate is looked at. */
const REACH = 200
const LONG_LINE = 2000
const nothing = emptySurvey()

export interface Doubt {
  message: string
  start: Point
}

/**
 * Decides what in one Markdown document is Typst. An answer can depend on what comes later, as a reference does on its
 * label, so the document is parsed again for as long as `isSettled` finds an answer that has changed.
 */
export class Judge {
  private answers: Array<[Sighting, boolean]> = []
  private closingTags: Set<string> | undefined = undefined

  constructor(
    private readonly text: string,
    private readonly facts: Facts
  ) {
    for (const [, name] of text.matchAll(/\]\(#([^\s)]+)\)/g)) facts.referenced.add(name)
  }

  accept({scan, ...candidate}: Candidate): boolean {
    const {offset, value} = candidate
    const before = this.lineBefore(offset)
    const sighting: Sighting = {
      ...candidate,
      survey: scan ? survey(scan) : nothing,
      before,
      after: this.lineAfter(offset, value),
      startsLine: /^[ \t>]*$/.test(before)
    }
    const accepted = this.verdict(sighting) === true
    this.answers.push([sighting, accepted])
    this.learn(sighting, accepted)
    return accepted
  }

  isSettled(): boolean {
    // What an answer that has changed would teach is taken in now, which saves most further parses.
    const changed = this.answers.filter(([sighting, answer]) => (this.verdict(sighting) === true) !== answer)
    for (const [sighting, answer] of changed) this.learn(sighting, !answer)
    return changed.length === 0
  }

  restart(): void {
    this.answers = []
  }

  /** What stayed text though it looks like Typst. */
  doubts(): Doubt[] {
    return this.answers.flatMap(([sighting]) => {
      const verdict = sighting.tentative ? false : this.verdict(sighting)
      if (typeof verdict === 'boolean') return []
      const {line, offset, before} = sighting
      const start = {line, column: before.length + 1, offset}
      return [{message: `this looks like Typst but stays text, since ${verdict.doubt}`, start}]
    })
  }

  private lineAbove({offset, before}: Sighting): string {
    const end = offset - before.length - 1
    return end > 0 ? this.lineBefore(this.text[end - 1] === '\r' ? end - 1 : end, LONG_LINE) : ''
  }

  private lineBefore(offset: number, reach = REACH): string {
    const stretch = this.text.slice(Math.max(0, offset - reach), offset)
    return stretch.slice(Math.max(stretch.lastIndexOf('\n'), stretch.lastIndexOf('\r')) + 1)
  }

  /** A value of several lines lacks their prefixes, so its end is found from its last line. */
  private lineAfter(offset: number, value: string): string {
    const lines = value.split(/\r\n?|\n/)
    const ending = /\r\n?|\n/g
    ending.lastIndex = offset
    for (let left = lines.length - 1; left > 0 && ending.test(this.text); ) left--
    const last = lines[lines.length - 1].trimStart()
    const from = Math.max(ending.lastIndex, offset)
    const end = from + Math.max(0, this.text.slice(from, from + last.length + REACH).indexOf(last)) + last.length
    return /^[^\r\n]*/.exec(this.text.slice(end, end + REACH))?.[0] ?? ''
  }

  private verdict(sighting: Sighting): Verdict {
    const {facts} = this
    switch (sighting.construct) {
      case 'code':
        return judgeCode(sighting, facts)
      case 'math':
        return judgeMath(sighting, facts)
      case 'enum':
        return judgeEnum(sighting, facts, this.lineAbove(sighting))
      case 'raw':
        return judgeRaw(sighting, facts)
      case 'label':
        this.closingTags ??= new Set(Array.from(this.text.matchAll(/<\/([^\s<>]+)/g), ([, name]) => name))
        return judgeLabel(sighting, facts, this.closingTags.has(sighting.value.slice(1, -1)))
      case 'reference':
        return judgeReference(sighting, facts)
      default:
        return sighting.plausible || facts.hasCode
    }
  }

  private learn(sighting: Sighting, accepted: boolean): void {
    const {facts} = this
    const {construct, survey, value, tentative, startsLine} = sighting
    // What is asked ahead may turn out to be inside a link or a code span, unless it starts its line.
    if (tentative && !(startsLine && construct === 'code')) return
    if (construct === 'reference') facts.referenced.add(referenceName(sighting))
    if (construct === 'math') facts.hasLatex ||= isLatex(sighting, facts)
    if (!accepted) return
    if (construct === 'label') facts.labels.add(value.slice(1, -1))
    if (construct === 'math') facts.hasMath = true
    if (construct !== 'code' && construct !== 'math') return
    facts.learnNames(sighting)
    if (construct === 'code') facts.hasCode = true
    facts.hasOtherLabels ||=
      survey.kinds.has(Kind.Include) ||
      survey.kinds.has(Kind.Import) ||
      survey.used.some((name) => name === 'bibliography' || name === 'label' || name === 'eval')
    for (const label of survey.labels) {
      facts.labels.add(label)
      facts.referenced.add(label)
    }
  }
}
