import type {Root} from 'mdast'
import {frontMatterFields} from 'mdast-typst'
import type {Compiler} from '../eval/compiler.js'
import type {Step} from '../eval/sequence.js'
import {documentElement} from '../library/model/document.js'
import {textElement} from '../library/text/text.js'
import type {Content} from '../values/content.js'
import {styled, text} from '../values/markup.js'
import type {Style} from '../values/styles.js'

/** The title, description and language of the main file's front matter, as set rules before the document's own. */
export function frontMatterRule(root: Root, compiler: Compiler): Step[] {
  const {title, description, lang = ''} = frontMatterFields(root)
  const [, language, region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?$/i.exec(lang) ?? []
  const styles: Style[] = []
  if (title) styles.push(documentElement.set('title', text(title)))
  if (description) styles.push(documentElement.set('description', text(description)))
  if (language) styles.push(textElement.set('lang', language.toLowerCase()))
  if (region) styles.push(textElement.set('region', region.toUpperCase()))
  if (styles.length === 0) return []
  const {source} = compiler.options
  return [
    {
      rule:
        ({engine}) =>
        (rest: Content) =>
          source === engine.mainSource || source.text === engine.mainSource.text ? styled(rest, styles) : rest
    }
  ]
}
