import type {Engine} from '../engine/engine.js'
import type {Introspector} from '../introspect/introspector.js'
import {documentElement} from '../library/model/document.js'
import {headingElement, isConcealed} from '../library/model/heading.js'
import {elementIds} from '../library/model/ids.js'
import {languageTag} from '../library/text/text.js'
import {Datetime} from '../values/datetime.js'
import {plainText} from '../values/markup.js'
import {foundMainText, type MainText} from './main-text.js'

export interface HeadingData {
  /** The heading's level, from 1. In a Typst file, level 1 is `h2`. */
  readonly depth: number
  /** Without its number. */
  readonly text: string
  readonly id: string
}

/** What a document says about itself. What it does not set is absent or empty. */
export interface DocumentData {
  readonly title: string | undefined
  readonly author: readonly string[]
  readonly description: string | undefined
  readonly keywords: readonly string[]
  /** In ISO 8601. */
  readonly date: string | undefined
  /** A BCP 47 tag. */
  readonly lang: string
  readonly headings: readonly HeadingData[]
  /** For flowing output only. A page can suit its width and scale to it. */
  readonly mainText: MainText | undefined
}

export function documentData(engine: Engine, introspector: Introspector): DocumentData {
  const {documentStyles: styles, settings} = engine
  const {fields} = documentElement
  const [title, description, date] = [styles.get(fields.title), styles.get(fields.description), styles.get(fields.date)]
  const shown = introspector.ofElement(headingElement).filter(({content}) => !isConcealed(content))
  const headings = shown.map(({content, location}) => ({
    depth: Number(content.field('level')),
    text: plainText(content).trim(),
    id: settings.idPrefix + elementIds(introspector).of(location)
  }))
  return {
    title: title ? plainText(title) : undefined,
    author: styles.get(fields.author),
    description: description ? plainText(description) : undefined,
    keywords: styles.get(fields.keywords),
    date: date instanceof Datetime ? date.toString() : undefined,
    lang: languageTag(styles),
    headings,
    mainText: engine.memo(foundMainText).value
  }
}
