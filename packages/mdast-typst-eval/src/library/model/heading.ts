import {autoOr, bool, content, natural, noneOr, positive} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {length} from '../../declare/geometry.js'
import {hiddenSetting, required, setting, synthesized} from '../../declare/parameters.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content} from '../../values/content.js'
import {em} from '../../values/length.js'
import {plainText, text} from '../../values/markup.js'
import type {ValuesOf} from '../../values/parameter.js'
import type {Style} from '../../values/styles.js'
import {auto} from '../../values/value.js'
import {blockElement} from '../layout/block.js'
import {hideElement} from '../layout/hide.js'
import {numbering} from '../numbering/numbering.js'
import {localName} from '../text/local-name.js'
import {textElement} from '../text/text.js'
import {blockSpacing} from './spacing.js'
import {resolveSupplement, supplementSetting} from './supplement.js'

const fields = {
  level: setting(autoOr(positive), auto),
  depth: setting(positive, 1),
  offset: setting(natural, 0),
  numbering: setting(noneOr(numbering), null),
  supplement: setting(supplementSetting, auto),
  outlined: setting(bool, true),
  bookmarked: setting(autoOr(bool), auto),
  hangingIndent: setting(autoOr(length), auto),
  body: required(content),
  /** It comes from Markdown, where level 1 is `h1`. */
  keepsLevel: hiddenSetting(false),
  /** It stands in `hide`, so its text must not show in an id either. */
  concealed: synthesized<boolean>()
}

export type Heading = Content<ValuesOf<typeof fields>>

/** The title of a section. */
export const headingElement = defineElement('heading', fields, {
  locatable: 'always',
  showSet(heading, styles) {
    const level = headingLevel(heading, styles)
    const scale = level === 1 ? 1.4 : level === 2 ? 1.2 : 1
    return headlineStyles(scale, (level === 1 ? 1.8 : 1.44) / scale, 0.75 / scale)
  },
  synthesize(heading, styles, engine) {
    const given = heading.get('supplement', styles)
    const call = {engine, context: {styles}, span: heading.span}
    const supplement = given === auto ? text(localName('heading', styles)) : resolveSupplement(given, heading, call)
    return {level: headingLevel(heading, styles), supplement, concealed: styles.get(hideElement.fields.hidden)}
  },
  count: ({fields}) => (fields.numbering && typeof fields.level === 'number' ? fields.level : 0),
  plainText: ({fields}) => plainText(fields.body)
})

export function isConcealed(heading: Content): boolean {
  return heading.is(headingElement) && heading.fields.concealed === true
}

export function headingLevel(heading: Heading, styles: StyleChain): number {
  const level = heading.get('level', styles)
  return level === auto ? heading.get('offset', styles) + heading.get('depth', styles) : level
}

/** Large bold text that stays with what follows. All three sizes are in em. */
export function headlineStyles(scale: number, above: number, below: number): Style[] {
  return [
    textElement.set('size', em(scale)),
    textElement.set('weight', 700),
    ...blockSpacing(em(above), em(below)),
    blockElement.set('sticky', true)
  ]
}
