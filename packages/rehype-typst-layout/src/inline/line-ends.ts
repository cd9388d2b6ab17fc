// What happens to text at the two ends of a line. Measuring and building a line both go by these rules.
import type {Breakpoint} from './breakpoints.js'
import {atLineEnd} from './cjk.js'
import {type Glyph, isSpace} from './glyph.js'
import {itemIndexAt, type Paragraph, type ShapedText} from './items.js'
import {breakClass, endsLine} from './opportunities.js'

const trimmable = /[\p{White_Space}\p{Default_Ignorable_Code_Point}]/u

/** Where a line's text ends, without the white space or the line feed at its break. */
export function trimmedEnd(text: string, start: number, {end, kind}: Breakpoint): number {
  if (kind === 'hyphen') return end
  let index = end
  for (; index > start; index--) {
    const code = text.charCodeAt(index - 1)
    if (code > 0x20 && code < 0x7f) break
    if (kind === 'mandatory' ? !endsLine(breakClass(code)) : code !== 0x20 && !trimmable.test(text[index - 1])) break
  }
  return index
}

/** A `soft` hyphen must be added, and a `hard` one is in the text. */
export type Dash = 'soft' | 'hard' | 'other' | undefined

export function dashAt(text: string, {end, kind}: Breakpoint): Dash {
  const last = text[end - 1]
  if (kind === 'hyphen' || last === '\u00ad') return 'soft'
  return last === '-' ? 'hard' : last === '–' || last === '—' ? 'other' : undefined
}

/** The text that holds the character before an offset. */
export function textBefore({items}: Paragraph, offset: number): ShapedText | undefined {
  const item = items[itemIndexAt(items, offset - 1)]
  return item?.kind === 'text' ? item : undefined
}

const repeatingLanguages = new Set(['cs', 'dsb', 'hr', 'pl', 'pt', 'sk'])

/** Some languages repeat a compound's hyphen at the start of the next line. This gives the text that it belongs to. */
export function repeatedHyphenAt(paragraph: Paragraph, start: number): ShapedText | undefined {
  const {text} = paragraph
  const before = text[start - 1] === '-' && start < text.length ? textBefore(paragraph, start) : undefined
  if (!before) return undefined
  const {language} = before.setting
  return repeatingLanguages.has(language) || (language === 'es' && !/\p{Uppercase}/u.test(text[start]))
    ? before
    : undefined
}

/** A line's last glyph has no gap after it that could stretch or shrink. */
export function lastInLine(glyph: Glyph, item: ShapedText, {config}: Paragraph): Glyph {
  const last = glyph.character < 0x2018 ? glyph : atLineEnd(glyph, item, config.cjkLatinSpacing)
  if (!item.setting.limits || isSpace(last.character)) return last
  return {...last, stretch: 0, shrinkRight: 0}
}
