// How the elements that give a document its structure look on a page.
import {
  Alignment,
  alignElement,
  allSides,
  auto,
  blockElement,
  type Content,
  type ContentOf,
  captionBody,
  checkFigureScope,
  citeElement,
  dividerElement,
  type Element,
  type Engine,
  elementNumber,
  em,
  emptyContent,
  enumElement,
  figureCaptionElement,
  figureElement,
  footnoteEntryElement,
  footnoteEntryParts,
  type Heading,
  hElement,
  headingElement,
  htmlElemElement,
  htmlFrameElement,
  Label,
  type Length,
  lineElement,
  listElement,
  locationOf,
  outlineElement,
  outlineEntries,
  outlineTitle,
  padElement,
  parbreak,
  placeElement,
  pt,
  quoteAttribution,
  quoteBody,
  quoteElement,
  resolveLength,
  type ShowRule,
  Site,
  type Span,
  type StyleChain,
  sequence,
  showRule,
  space,
  styled,
  termsElement,
  textDirection,
  titleBody,
  titleElement,
  toRelative,
  vElement,
  weakGap
} from 'mdast-typst-eval/internal'
import {sharesOf} from '../frame/alignment.js'
import {unbounded} from '../frame/regions.js'
import {inRole} from '../frame/role.js'
import {showEnum, showList} from './list.js'
import {showTerms} from './terms.js'

const AFTER_HEADING_NUMBER = em(0.3)
const AFTER_FOOTNOTE_NUMBER = em(0.05)
const BEFORE_ATTRIBUTION = em(0.9)

function block(body: Content, span: Span | undefined): Content {
  return blockElement.create({body}, span)
}

function weakVertical(amount: Length): Content {
  return vElement.create({amount: toRelative(amount), weak: true})
}

function showHeading(heading: Heading, styles: StyleChain, engine: Engine): Content {
  const {span} = heading
  const direction = textDirection(styles)
  const given = heading.get('hangingIndent', styles)
  const number = elementNumber(heading, {engine, context: {styles}, span})
  const parts = number ? [number, weakGap(AFTER_HEADING_NUMBER), heading.fields.body] : [heading.fields.body]
  let indent = given === auto ? 0 : resolveLength(given, styles)
  // Typst hangs the lines only at the left, whichever way the text runs.
  if (number && given === auto && sharesOf(styles).x === 0) {
    const {width} = engine
      .measurer()
      .measure(number, styles, Site.below(locationOf(heading), 'number'), unbounded, engine)
    indent = width + resolveLength(AFTER_HEADING_NUMBER, styles)
  }
  if (indent === 0) return block(sequence(parts), span)
  const body = sequence([hElement.create({amount: toRelative(pt(-indent))}), ...parts])
  return blockElement.create({inset: {...allSides(undefined), [direction.start]: toRelative(pt(indent))}, body}, span)
}

function showFigure(figure: ContentOf<typeof figureElement>, styles: StyleChain): Content {
  const {span} = figure
  checkFigureScope(figure, styles)
  const caption = figure.get('caption', styles)
  const parts = [figure.fields.body, ...(caption ? [weakVertical(figure.get('gap', styles)), caption] : [])]
  if (caption?.get('position', styles).y === 'top') parts.reverse()
  // The break makes a paragraph of a body that is only text.
  const body = block(sequence([...parts, parbreak]), span)
  const placement = figure.get('placement', styles)
  if (!placement) return body
  const alignment = placement === auto ? auto : new Alignment('center', placement.y)
  return placeElement.create({alignment, scope: figure.get('scope', styles), float: true, body}, span)
}

function showQuote(quote: ContentOf<typeof quoteElement>, styles: StyleChain): Content {
  const {span} = quote
  const body = quoteBody(quote, styles)
  if (!quote.get('block', styles)) {
    const key = quote.get('attribution', styles)
    return key instanceof Label ? sequence([body, space, citeElement.create({key}, span)]) : body
  }
  const parts = [block(body, span)]
  const attribution = quoteAttribution(quote, styles)
  if (attribution) {
    const atEnd = alignElement.set('alignment', new Alignment('end'))
    parts.push(weakVertical(BEFORE_ATTRIBUTION), styled(block(attribution, span), [atEnd]))
  }
  return inRole(padElement.create({body: sequence(parts)}, span), 'blockquote')
}

function showFootnoteEntry(entry: ContentOf<typeof footnoteEntryElement>, styles: StyleChain, engine: Engine): Content {
  const {mark, body} = footnoteEntryParts(entry, styles, engine)
  const indent = hElement.create({amount: toRelative(entry.get('indent', styles))})
  return sequence([indent, mark, weakGap(AFTER_FOOTNOTE_NUMBER), body], entry.span)
}

export const modelShowRules: readonly [Element, ShowRule][] = [
  showRule(listElement, showList),
  showRule(enumElement, showEnum),
  showRule(termsElement, showTerms),
  showRule(headingElement, showHeading),
  showRule(titleElement, (title, styles) => inRole(block(titleBody(title, styles), title.span), 'h1')),
  showRule(figureElement, showFigure),
  showRule(figureCaptionElement, (caption, styles, engine) =>
    inRole(block(captionBody(caption, styles, engine), caption.span), 'figcaption')
  ),
  showRule(quoteElement, showQuote),
  showRule(dividerElement, ({span}) => lineElement.create({}, span)),
  showRule(outlineElement, (outline, styles, engine) =>
    sequence([outlineTitle(outline, styles) ?? emptyContent, ...outlineEntries(outline, styles, engine)], outline.span)
  ),
  showRule(footnoteEntryElement, showFootnoteEntry),
  showRule(htmlFrameElement, ({fields}) => fields.body),
  showRule(htmlElemElement, ({fields, span}, _, engine) => {
    engine.warn(`a page cannot hold the HTML element \`${fields.tag}\`, so it is left out`, {
      span,
      ruleId: 'unsupported'
    })
    return emptyContent
  })
]
