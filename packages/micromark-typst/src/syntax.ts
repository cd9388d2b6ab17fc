import type {ConstructRecord, Extension} from 'micromark-util-types'
import {enumConstruct} from './constructs/enum.js'
import {fileExtension} from './constructs/file.js'
import {inlineConstruct} from './constructs/inline.js'
import {heldLinesExtension, labelLineExtension} from './constructs/lines.js'
import {termsExtension} from './constructs/terms.js'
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

type Maybe<Value> = Value | null | undefined

/** The micromark extension for Typst: all its constructs in Markdown, or a whole file. */
export function typst(options?: Maybe<Options>): Extension {
  if (options?.syntax === 'typst') return fileExtension(options)
  const on = options?.constructs ?? {}
  return merge([
    on.terms !== false && typstTerms(options),
    on.code !== false && typstCode(options),
    on.math !== false && typstMath(options),
    on.enum !== false && typstEnum(options),
    on.raw !== false && typstRaw(options),
    on.labels !== false && typstLabel(options),
    on.labels !== false && typstReference(options)
  ])
}

/** `#code`, with announcements unless they are turned off. */
export function typstCode(options?: Maybe<MarkdownOptions>): Extension {
  const text = {[Char.Hash]: inlineConstruct('typstCode', 'code', options ?? {})}
  return {...heldLinesExtension('typstCode', 'code', options ?? {}), text}
}

/** `#callee: [body]` and no other code. */
export function typstAnnouncement(options?: Maybe<MarkdownOptions>): Extension {
  return typstCode({
    ...options,
    announcements: true,
    accept: (candidate) => isAnnounced(candidate) && accepts(options ?? {}, candidate)
  })
}

/** `$math$` */
export function typstMath(options?: Maybe<MarkdownOptions>): Extension {
  const text = {[Char.Dollar]: inlineConstruct('typstMath', 'math', options ?? {})}
  return {...heldLinesExtension('typstMath', 'math', options ?? {}), text}
}

/** `+` as the marker of a numbered list. */
export function typstEnum(options?: Maybe<MarkdownOptions>): Extension {
  return {document: {[Char.Plus]: enumConstruct(options ?? {})}}
}

/** `/ Term: description` */
export function typstTerms(options?: Maybe<MarkdownOptions>): Extension {
  return termsExtension(options ?? {})
}

/** Raw text with a language, on one line between three backticks. */
export function typstRaw(options?: Maybe<MarkdownOptions>): Extension {
  return {text: {[Char.Backtick]: inlineConstruct('typstRaw', 'raw', options ?? {})}}
}

/** `<label>` */
export function typstLabel(options?: Maybe<MarkdownOptions>): Extension {
  const text = {[Char.Less]: inlineConstruct('typstLabel', 'label', options ?? {})}
  return {...labelLineExtension(options ?? {}), text}
}

/** `@reference` */
export function typstReference(options?: Maybe<MarkdownOptions>): Extension {
  return {text: {[Char.At]: inlineConstruct('typstReference', 'reference', options ?? {})}}
}

function isAnnounced({scan}: Candidate): boolean {
  return scan?.kindOf(scan.count - 1) === Kind.Announced
}

/** Unlike micromark's own combination, this keeps the constructs for one code in the order given. */
function merge(extensions: Array<Extension | false>): Extension {
  const merged: Record<'document' | 'flow' | 'text', ConstructRecord> = {document: {}, flow: {}, text: {}}
  for (const extension of extensions.filter((each) => each !== false)) {
    for (const hook of ['document', 'flow', 'text'] as const) {
      for (const [code, constructs] of Object.entries(extension[hook] ?? {})) {
        merged[hook][code] = [merged[hook][code] ?? [], constructs ?? []].flat()
      }
    }
  }
  return merged
}
