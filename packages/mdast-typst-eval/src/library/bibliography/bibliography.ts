import {autoOr, bool, content, noneOr, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {hiddenField, required, setting, synthesized} from '../../declare/parameters.js'
import type {Engine} from '../../engine/engine.js'
import type {Span} from '../../engine/span.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content, ContentOf} from '../../values/content.js'
import type {Label} from '../../values/label.js'
import {em, toRelative} from '../../values/length.js'
import {text} from '../../values/markup.js'
import {auto} from '../../values/value.js'
import {locatableSelector} from '../introspection/selector.js'
import {padElement} from '../layout/pad.js'
import {headingElement} from '../model/heading.js'
import {localName} from '../text/local-name.js'
import {languageTag} from '../text/text.js'
import type {Work} from './data/work.js'
import {databaseSources, defaultStyle, processor, readDatabases, readStyle, styleSource} from './sources.js'

/** The list of the works that the document cites, from BibLaTeX or Hayagriva files. */
export const bibliographyElement = defineElement(
  'bibliography',
  {
    sources: required(databaseSources, {parse: readDatabases}),
    title: setting(autoOr(noneOr(content)), auto),
    full: setting(bool, false),
    style: setting(styleSource, defaultStyle, {parse: readStyle}),
    target: setting(autoOr(locatableSelector), auto),
    group: setting(autoOr(noneOr(str)), auto),
    language: synthesized<string>()
  },
  {
    locatable: 'always',
    showSet: () => [headingElement.set('numbering', null), padElement.set('left', toRelative(em(1)))],
    synthesize: (_, styles) => ({language: languageTag(styles)})
  }
)

export type Bibliography = ContentOf<typeof bibliographyElement>

export function findWork({fields}: Bibliography, key: string): (() => Work) | undefined {
  return fields.sources.find(({parsed}) => parsed?.has(key))?.parsed?.get(key)
}

/** Whether any bibliography of the document has a work with this key. */
export function bibliographyHas({name}: Label, engine: Engine, span: Span | undefined): boolean {
  const has = ({content: it}: {content: Content}): boolean =>
    it.is(bibliographyElement) && findWork(it, name) !== undefined
  return engine.introspect(
    (introspector) => introspector.ofElement(bibliographyElement).some(has),
    'the bibliography',
    span
  )
}

/** The bibliography's heading, if it has one. */
export function bibliographyTitle(bibliography: Bibliography, styles: StyleChain): Content | undefined {
  const {span} = bibliography
  const given = bibliography.get('title', styles)
  const body = given === auto ? text(localName('bibliography', styles), span) : given
  return body ? headingElement.create({body, depth: 1}, span) : undefined
}

/** One work in a bibliography. Citations link to it. */
export const bibliographyEntryElement = defineElement(
  'bibliography-entry',
  {
    /** What stands in a column of its own, such as the number. It links to the first citation. */
    prefix: hiddenField<Content | undefined>(),
    body: required(content)
  },
  {internal: true, locatable: 'always', unqueriable: true}
)

export type BibliographyEntry = ContentOf<typeof bibliographyEntryElement>

export interface BibliographyEntries {
  readonly entries: readonly BibliographyEntry[]
  /** Whether the style indents all lines of an entry but its first. */
  readonly hangs: boolean
}

export function bibliographyEntries(
  bibliography: Bibliography,
  styles: StyleChain,
  engine: Engine
): BibliographyEntries {
  return processor.get().listEntries(bibliography, styles, engine)
}
