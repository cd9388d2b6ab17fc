import {content, either, label, location, positive, record, refine, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {length} from '../../declare/geometry.js'
import {hiddenField, required} from '../../declare/parameters.js'
import type {Engine} from '../../engine/engine.js'
import {at, fail} from '../../engine/error.js'
import type {Span} from '../../engine/span.js'
import type {Position} from '../../introspect/introspector.js'
import type {StyleChain} from '../../styles/chain.js'
import {type Cast, castValue} from '../../values/cast.js'
import type {Content, ContentOf} from '../../values/content.js'
import {Label} from '../../values/label.js'
import {pt} from '../../values/length.js'
import {Location} from '../../values/location.js'
import {plainText, text} from '../../values/markup.js'
import type {Style} from '../../values/styles.js'
import {queryLabel} from '../introspection/query.js'
import {textElement} from '../text/text.js'

/** A URL, an element, or a point on a page. */
export type LinkDestination = string | Location | Position

const LONGEST_URL = 8000

const url = refine(
  refine(str, (value) => value !== '', 'a URL cannot be empty'),
  (value) => value.length <= LONGEST_URL,
  `a URL can have at most ${LONGEST_URL} characters`
)
const simpleTarget = either(url, label, location)
const point = record({page: positive, x: length, y: length})

const linkTarget: Cast<LinkDestination | Label> = {
  expected: ['string', 'dictionary', 'location', 'label'],
  from(value, span) {
    const given = point.from(value, span)
    if (!given) return simpleTarget.from(value, span)
    const {page, x, y} = given
    return page && x && y ? {page, x: x.pt, y: y.pt} : fail('a position needs the keys `page`, `x` and `y`')
  },
  to: (value) =>
    typeof value === 'string' || value instanceof Label || value instanceof Location
      ? value
      : point.to({page: value.page, x: pt(value.x), y: pt(value.y)})
}

function bodyFromUrl(address: string, span: Span | undefined): Content {
  return text(address.replace(/^(mailto|tel):/, ''), span)
}

/** A hyphen would look like part of a URL. */
export const linkStyles: readonly Style[] = [textElement.set('hyphenate', false)]

/** A link to a URL, or to a place in the document. */
export const linkElement = defineElement(
  'link',
  {dest: required(linkTarget), body: required(content)},
  {
    locatable: 'when-queried',
    construct(args): Content {
      const dest = args.expect('dest', linkTarget)
      const span = args.lastSpan
      const body =
        typeof dest === 'string' ? (args.eat(content) ?? bodyFromUrl(dest, span)) : args.expect('body', content)
      return linkElement.create({dest, body}, args.span)
    },
    showSet: () => linkStyles,
    plainText: ({fields}) => plainText(fields.body)
  }
)

/** A link that references, footnotes and outlines make. `show link` does not reach it. */
export const directLinkElement = defineElement(
  'direct-link',
  {location: hiddenField<Location>(), body: required(content)},
  {internal: true}
)

export function linkTo(target: Location, body: Content, span?: Span): Content {
  return directLinkElement.create({location: target, body}, span)
}

/** The link that a bare URL in markup makes. */
export function linkFromUrl(address: string, span: Span | undefined): Content {
  return linkElement.create({dest: castValue(url, address, span), body: bodyFromUrl(address, span)}, span)
}

/** Where a link leads, with a label looked up. */
export function linkDestination(
  {fields: {dest}, span}: ContentOf<typeof linkElement>,
  styles: StyleChain,
  engine: Engine
): LinkDestination {
  if (!(dest instanceof Label)) return dest
  return locationOf(at(span, () => queryLabel(dest, {engine, context: {styles}, span})))
}

/** The location of an element that has been placed in the document. */
export function locationOf({location: found, element, span}: Content): Location {
  return found ?? fail(`this ${element.name} has no place in the document`, {hints: ['get it from `query`'], span})
}
