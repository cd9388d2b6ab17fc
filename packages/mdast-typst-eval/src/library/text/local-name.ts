import type {StyleChain} from '../../styles/chain.js'
import {localNameKeys, namesByLanguage} from './languages.generated.js'
import {languageTag, textElement} from './text.js'

export type LocalNameKey = (typeof localNameKeys)[number]

/** A table's row for the language and region here, else for the language, else for English. */
export function forLanguage(table: ReadonlyMap<string, readonly string[]>, styles: StyleChain): readonly string[] {
  return table.get(languageTag(styles)) ?? table.get(styles.get(textElement.fields.lang)) ?? table.get('en') ?? []
}

/** What the language here calls a figure, a section, the outline and so on. */
export function localName(key: LocalNameKey, styles: StyleChain): string {
  return forLanguage(namesByLanguage, styles)[localNameKeys.indexOf(key)]
}
