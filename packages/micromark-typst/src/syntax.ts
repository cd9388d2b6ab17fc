import type {ConstructRecord, Extension} from 'micromark-util-types'
import {enumConstruct} from './constructs/enum.js'
import {fileExtension} from './constructs/file.js'
import {inlineConstruct} from './constructs/inline.js'
import {labelPlanner, linesPlanner} from './constructs/lines.js'
import {type Planner, plannedFlow} from './constructs/plan.js'
import {termsPlanner} from './constructs/terms.js'
import {accepts, type Candidate, type MarkdownOptions} from './markdown/candidate.js'
import {Char} from './scanner/characters.js'
import {Kind} from './scanner/kind.js'

/** The parts of Typst that Markdown gains. Each is on unless `false`. */
export type Constructs = Partial<Record<'code' | 'math' | 'enum' | 'terms' | 'raw' | 'labels', boolean | undefined>>

export interface Options extends MarkdownOptions {
  /** `'typst'` reads the whole input as Typst. Default: `'markdown'`. */
  syntax?: 'markdown' | 'typst' | null | undefined
  constructs?: Constructs | null | undefined
}

type Given = MarkdownOptions | null | undefined
type Part = 'terms' | 'code' | 'math' | 'enum' | 'raw' | 'label' | 'reference'

/** The micromark extension for Typst: all its constructs in Markdown, or a whole file. */
export function typst(options?: Options | null): Extension {
  if (options?.syntax === 'typst') return fileExtension(options)
  const on = options?.constructs ?? {}
  const parts = (['terms', 'code', 'math', 'enum', 'raw'] as const).filter((name) => on[name] !== false)
  return assemble(on.labels === false ? parts : [...parts, 'label', 'reference'], options)
}

/** `#code`, with announcements unless they are turned off. */
export function typstCode(options?: Given): Extension {
  return assemble(['code'], options)
}

/** `#callee: [body]` and no other code. */
export function typstAnnouncement(options?: Given): Extension {
  const accept = (candidate: Candidate): boolean =>
    candidate.scan?.kindOf(candidate.scan.count - 1) === Kind.Announced && accepts(options ?? {}, candidate)
  return assemble(['code'], {...options, announcements: true, accept})
}

/** `$math$` */
export function typstMath(options?: Given): Extension {
  return assemble(['math'], options)
}

/** `+` as the marker of a numbered list. */
export function typstEnum(options?: Given): Extension {
  return assemble(['enum'], options)
}

/** `/ Term: description` */
export function typstTerms(options?: Given): Extension {
  return assemble(['terms'], options)
}

/** Raw text with a language, on one line between three backticks. */
export function typstRaw(options?: Given): Extension {
  return assemble(['raw'], options)
}

/** `<label>` */
export function typstLabel(options?: Given): Extension {
  return assemble(['label'], options)
}

/** `@reference` */
export function typstReference(options?: Given): Extension {
  return assemble(['reference'], options)
}

function assemble(parts: Part[], given: Given): Extension {
  const options = given ?? {}
  const text: ConstructRecord = {}
  const planners: Planner[] = []
  if (parts.includes('terms')) planners.push(termsPlanner(options))
  if (parts.includes('code')) {
    text[Char.Hash] = inlineConstruct('typstCode', 'code', options)
    planners.push(linesPlanner('typstCode', 'code', options))
  }
  if (parts.includes('math')) {
    text[Char.Dollar] = inlineConstruct('typstMath', 'math', options)
    planners.push(linesPlanner('typstMath', 'math', options))
  }
  if (parts.includes('label')) {
    text[Char.Less] = inlineConstruct('typstLabel', 'label', options)
    planners.push(labelPlanner(options))
  }
  if (parts.includes('raw')) text[Char.Backtick] = inlineConstruct('typstRaw', 'raw', options)
  if (parts.includes('reference')) text[Char.At] = inlineConstruct('typstReference', 'reference', options)

  const {document = {}, flow = {}} = planners.length > 0 ? plannedFlow(planners) : {}
  if (parts.includes('enum')) document[Char.Plus] = enumConstruct(options)
  return {document, flow, text}
}
