import {autoOr, bool, content, int, natural, noneOr, oneOrMany, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {horizontalAlignment} from '../../declare/geometry.js'
import {required, setting, synthesized} from '../../declare/parameters.js'
import {dataSource} from '../../declare/sources.js'
import {Alignment} from '../../values/alignment.js'
import type {Content, ContentOf} from '../../values/content.js'
import {em} from '../../values/length.js'
import {sequence, text} from '../../values/markup.js'
import type {Style} from '../../values/styles.js'
import {auto} from '../../values/value.js'
import {linebreakElement} from './linebreak.js'
import {textElement} from './text.js'

/** One line of raw text, for show rules such as one that numbers lines. */
export const rawLineElement = defineElement(
  'line',
  {number: required(int), count: required(int), text: required(str), body: required(content)},
  {show: ({fields}) => fields.body, plainText: ({fields}) => fields.text}
)

const inlineStyles: readonly Style[] = [
  textElement.set('overhang', false),
  textElement.set('lang', 'en'),
  textElement.set('hyphenate', false),
  textElement.set('size', em(0.8)),
  textElement.set('font', [{name: 'dejavu sans mono'}]),
  textElement.set('cjkLatinSpacing', null)
]

/** Text shown as it is, in a monospaced font, and coloured if its language is known. */
export const rawElement = defineElement(
  'raw',
  {
    text: required(str),
    block: setting(bool, false),
    lang: setting(noneOr(str), null),
    align: setting(horizontalAlignment, new Alignment('start')),
    syntaxes: setting(oneOrMany(dataSource), []),
    theme: setting(autoOr(noneOr(dataSource)), auto),
    tabSize: setting(natural, 2),
    lines: synthesized(oneOrMany(content))
  },
  {
    locatable: 'when-queried',
    members: [rawLineElement],
    plainText: ({fields}) => fields.text,
    showSet: () => inlineStyles,
    synthesize({fields, span}) {
      const texts = fields.text.split('\n')
      const count = texts.length
      return {
        lines: texts.map((it, index) =>
          rawLineElement.create({number: index + 1, count, text: it, body: text(it, span)}, span)
        )
      }
    }
  }
)

export type Raw = ContentOf<typeof rawElement>

/** The lines of prepared raw text, with breaks between them. */
export function rawBody(raw: Raw): Content {
  const linebreak = linebreakElement.create({}, raw.span)
  return sequence((raw.fields.lines ?? []).flatMap((line, index) => (index === 0 ? [line] : [linebreak, line])))
}
