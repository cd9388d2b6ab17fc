import {Lazy} from '../../engine/lazy.js'
import type {StyleChain} from '../../styles/chain.js'
import type {LanguageTable} from './language-table.js'
import {commonNames, localNameKeys} from './languages.generated.js'
import {languageTag, textElement} from './text.js'

export type LocalNameKey = (typeof localNameKeys)[number]

const otherNames = new Lazy(
  'the names of figures and sections in this language',
  async () => (await import('./other-names.generated.js')).otherNames
)

/** A table's row for the language and region here, else for the language, else the one for English in `fallback`. */
export function forLanguage(table: LanguageTable, styles: StyleChain, fallback = table): readonly string[] {
  return table.get(languageTag(styles)) ?? table.get(styles.get(textElement.fields.lang)) ?? fallback.get('en') ?? []
}

/** What the language here calls a figure, a section, the outline and so on. */
export function localName(key: LocalNameKey, styles: StyleChain): string {
  const table = commonNames.has(styles.get(textElement.fields.lang)) ? commonNames : otherNames.get()
  return forLanguage(table, styles, commonNames)[localNameKeys.indexOf(key)]
}
