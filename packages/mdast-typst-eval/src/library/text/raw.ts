import {bool, natural, noneOr, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {horizontalAlignment} from '../../declare/geometry.js'
import {required, setting, synthesized} from '../../declare/parameters.js'
import type {StyleChain} from '../../styles/chain.js'
import {Alignment} from '../../values/alignment.js'
import type {Cast} from '../../values/cast.js'
import type {Content, ContentOf} from '../../values/content.js'
import {em} from '../../values/length.js'
import {sequence, styled} from '../../values/markup.js'
import type {Style} from '../../values/styles.js'
import {auto} from '../../values/value.js'
import {alignElement} from '../layout/align.js'
import {blockElement} from '../layout/block.js'
import {parElement} from '../model/par.js'
import type {FontFamily} from './font-settings.js'
import {linebreakElement} from './linebreak.js'
import {RawLines, rawLineElement, splitLines} from './raw-lines.js'
import {foldSyntaxes, readSyntaxes, readTheme, syntaxSources, themeSource} from './raw-sources.js'
import {textElement} from './text.js'

export {rawLineElement}

/** The font of raw text, unless the document chooses one. */
export const rawFont: readonly FontFamily[] = [{name: 'dejavu sans mono'}]

const inlineStyles: readonly Style[] = [
  textElement.set('overhang', false),
  textElement.set('lang', 'en'),
  textElement.set('hyphenate', false),
  textElement.set('size', em(0.8)),
  textElement.set('font', rawFont),
  textElement.set('cjkLatinSpacing', null)
]
let blockStyles: readonly Style[] | undefined

const lines: Cast<RawLines> = {expected: ['array'], from: () => undefined, to: (value) => value.elements()}

/** Text shown as it is, in a monospaced font, and coloured if its language is known. */
export const rawElement = defineElement(
  'raw',
  {
    text: required(str),
    block: setting(bool, false),
    lang: setting(noneOr(str), null),
    align: setting(horizontalAlignment, new Alignment('start')),
    syntaxes: setting(syntaxSources, [], {parse: readSyntaxes, fold: foldSyntaxes}),
    theme: setting(themeSource, auto, {parse: readTheme}),
    tabSize: setting(natural, 2),
    lines: synthesized(lines)
  },
  {
    locatable: 'when-queried',
    members: [rawLineElement],
    plainText: ({fields}) => fields.text,
    showSet(raw, styles) {
      blockStyles ??= [...inlineStyles, parElement.set('justify', false)]
      return raw.get('block', styles) ? blockStyles : inlineStyles
    },
    synthesize(raw, styles, engine) {
      const theme = raw.get('theme', styles)
      const sources = raw.get('syntaxes', styles)
      const code = {
        lines: splitLines(raw.fields.text, raw.get('tabSize', styles), engine),
        lang: theme === null ? '' : (raw.get('lang', styles) ?? ''),
        theme: theme === auto ? undefined : theme?.parsed,
        syntaxes: sources.length === 0 ? [] : sources.flatMap((source) => source.parsed ?? []),
        span: raw.span
      }
      return {lines: new RawLines(code, engine)}
    }
  }
)

export type Raw = ContentOf<typeof rawElement>

/** The lines of prepared raw text, with breaks between them. */
export function rawBody({fields, span}: Raw): Content {
  const linebreak = linebreakElement.create({}, span)
  return sequence((fields.lines?.elements() ?? []).flatMap((line, index) => (index === 0 ? [line] : [linebreak, line])))
}

/** The rule for pages. */
export function showRaw(raw: Raw, styles: StyleChain): Content {
  if (!raw.get('block', styles)) return rawBody(raw)
  const body = styled(rawBody(raw), [alignElement.set('alignment', raw.get('align', styles))])
  return blockElement.create({body}, raw.span)
}
