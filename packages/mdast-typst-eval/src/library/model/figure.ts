import {autoOr, bool, content, either, element, noneOr, oneOf, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignmentOf, length, verticalAlignment} from '../../declare/geometry.js'
import {required, setting, synthesized} from '../../declare/parameters.js'
import type {Call, Engine} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import {Alignment} from '../../values/alignment.js'
import type {Content, ContentOf} from '../../values/content.js'
import type {Element} from '../../values/element.js'
import {Func} from '../../values/func.js'
import {em} from '../../values/length.js'
import type {Location} from '../../values/location.js'
import {sequence, someContent, text} from '../../values/markup.js'
import type {ValuesOf} from '../../values/parameter.js'
import {Selector} from '../../values/selector.js'
import {auto} from '../../values/value.js'
import {Counter, counterCast} from '../introspection/counter.js'
import {alignElement} from '../layout/align.js'
import {blockElement} from '../layout/block.js'
import {numbering, pattern} from '../numbering/numbering.js'
import {localName} from '../text/local-name.js'
import {rawElement} from '../text/raw.js'
import {textElement} from '../text/text.js'
import {imageElement} from '../visualize/image.js'
import {elementOr} from './item.js'
import {resolveSupplement, supplementSetting, withSupplement} from './supplement.js'
import {tableElement} from './table.js'

const figureKind = either(element, str)
const topOrBottom = alignmentOf('top', 'bottom')
const separators = new Map(Object.entries({fr: '.\u00a0– ', ru: '. ', zh: '\u2003'}))

const captionFields = {
  position: setting(topOrBottom, new Alignment(undefined, 'bottom')),
  separator: setting(autoOr(content), auto),
  body: required(content),
  kind: synthesized(figureKind),
  supplement: synthesized(noneOr(content)),
  numbering: synthesized(noneOr(numbering)),
  counter: synthesized(noneOr(counterCast)),
  figureLocation: synthesized<Location>()
}

export type Caption = Content<ValuesOf<typeof captionFields>>

/** A figure's caption. It knows the figure's kind, supplement, numbering and counter. */
export const figureCaptionElement = defineElement('caption', captionFields, {
  locatable: 'when-queried',
  synthesize: (caption, styles) => ({separator: captionSeparator(caption, styles)})
})

export function captionSeparator(caption: Caption, styles: StyleChain): Content {
  const given = caption.get('separator', styles)
  return given === auto ? text(separators.get(styles.get(textElement.fields.lang)) ?? ': ') : given
}

/** A caption's text, after the supplement and the number if its figure has one. */
export function captionBody(caption: Caption, styles: StyleChain, engine: Engine): Content {
  const {body, supplement, numbering: scheme, counter, figureLocation: location} = caption.fields
  if (!supplement || !scheme || !counter || !location) return body
  const number = counter.displayAt(location, scheme, {engine, context: {location, styles}, span: caption.span})
  return sequence([withSupplement(supplement, number), captionSeparator(caption, styles), body], caption.span)
}

const figureFields = {
  body: required(content),
  alt: setting(noneOr(str), null),
  placement: setting(noneOr(autoOr(verticalAlignment)), null),
  scope: setting(oneOf('column', 'parent'), 'column'),
  caption: setting(noneOr(elementOr(figureCaptionElement, (body) => figureCaptionElement.create({body}))), null),
  kind: setting(autoOr(figureKind), auto),
  supplement: setting(supplementSetting, auto),
  numbering: setting(noneOr(numbering), pattern('1')),
  gap: setting(length, em(0.65)),
  outlined: setting(bool, true),
  counter: synthesized(noneOr(counterCast))
}

export type Figure = Content<ValuesOf<typeof figureFields>>

/** Content that is set apart, numbered among figures of its kind, and perhaps captioned. */
export const figureElement: Element<Figure['fields']> = defineElement('figure', figureFields, {
  locatable: 'always',
  members: [figureCaptionElement],
  showSet: () => [blockElement.set('breakable', false), alignElement.set('alignment', new Alignment('center'))],
  synthesize(figure, styles, engine) {
    const given = figure.get('kind', styles)
    const kind = given === auto ? (findWithin(figure.fields.body, isFigureBody)?.element ?? imageElement) : given
    const supplement = figureSupplement(figure, kind, styles, {engine, context: {styles}, span: figure.span})
    const counter = new Counter(Selector.element(figureElement, [[figureElement.fields.kind, kind]]))
    const caption = figure.get('caption', styles)
    const shared = {kind, supplement, counter, numbering: figure.get('numbering', styles)}
    const completed = caption?.with({
      ...shared,
      separator: captionSeparator(caption, styles),
      figureLocation: figure.location
    })
    return {...shared, caption: completed ?? null}
  },
  count: ({fields}) => (fields.numbering ? 1 : 0)
})

function isFigureBody(kind: Element): boolean {
  return kindName(kind) !== undefined
}

function kindName(kind: Element | string): 'figure' | 'table' | 'raw' | undefined {
  return kind === imageElement ? 'figure' : kind === tableElement ? 'table' : kind === rawElement ? 'raw' : undefined
}

function findWithin(body: Content, test: (element: Element) => boolean): Content | undefined {
  let found: Content | undefined
  someContent(body, (candidate) => {
    if (test(candidate.element)) found = candidate
    return found !== undefined
  })
  return found
}

/** Elements other than the three detected kinds that have a name in each language, by their Typst names. */
const otherNamedKinds = ['heading', 'equation', 'outline', 'bibliography', 'page'] as const

function figureSupplement(figure: Figure, kind: Element | string, styles: StyleChain, call: Call): Content | null {
  const given = figure.get('supplement', styles)
  const {body} = figure.fields
  if (given instanceof Func) return resolveSupplement(given, findWithin(body, (it) => it === kind) ?? body, call)
  if (given !== auto) return given
  const name = kindName(kind) ?? otherNamedKinds.find((it) => typeof kind !== 'string' && it === kind.name)
  if (!name && figure.get('numbering', styles)) {
    fail('a figure of this kind needs a supplement', {span: figure.span, hints: ['add, say, `supplement: [Diagram]`']})
  }
  return text(name ? localName(name, styles) : '')
}

/** Fail on a figure that cannot go where it asks to. */
export function checkFigureScope(figure: ContentOf<typeof figureElement>, styles: StyleChain): void {
  const placement = figure.get('placement', styles)
  if (placement instanceof Alignment && placement.y === 'horizon') {
    fail('a figure can float only to `top` or `bottom`', {span: figure.span})
  }
  if (figure.get('scope', styles) === 'parent' && placement === null) {
    fail('only a floating figure can have `scope: "parent"`', {span: figure.span, hints: ['add `placement: auto`']})
  }
}
