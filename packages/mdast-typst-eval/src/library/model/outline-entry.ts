import {content, convert, noneOr, positive} from '../../declare/casts.js'
import {contextStyles, defineElement, defineFunction} from '../../declare/define.js'
import {length, relative} from '../../declare/geometry.js'
import {hiddenField, named, required, setting, synthesized} from '../../declare/parameters.js'
import type {Call} from '../../engine/engine.js'
import {at, fail} from '../../engine/error.js'
import type {Introspector} from '../../introspect/introspector.js'
import {castValue} from '../../values/cast.js'
import type {Content} from '../../values/content.js'
import type {Element} from '../../values/element.js'
import {Func} from '../../values/func.js'
import {em, Fraction, type Length, pt, type Relative, toRelative} from '../../values/length.js'
import {type Location, Site} from '../../values/location.js'
import {emptyContent, sequence, space, text} from '../../values/markup.js'
import type {ValuesOf} from '../../values/parameter.js'
import {allSides} from '../../values/sides.js'
import {type Auto, auto} from '../../values/value.js'
import {blockElement} from '../layout/block.js'
import {boxElement} from '../layout/box.js'
import {repeatElement} from '../layout/repeat.js'
import {hElement} from '../layout/spacing.js'
import {equationElement} from '../math/equation.js'
import {pattern} from '../numbering/numbering.js'
import {fontSize, textDirection} from '../text/text.js'
import {headingElement} from './heading.js'
import {linkTo} from './link.js'
import {elementNumber, type Numbered, numbered} from './numbered.js'
import {pageNumbered} from './ref.js'
import {withSupplement} from './supplement.js'

/** The outline that an entry belongs to. */
interface Parent {
  readonly location: Location
  readonly indent: Auto | Relative | Func
}

const DEFAULT_GAP = em(0.5)
const UNNUMBERED_INDENT = em(1.2)

const fields = {
  level: required(positive),
  element: required(content),
  fill: setting(noneOr(content), repeatElement.create({body: text('.'), gap: em(0.15)})),
  parent: synthesized<Parent>()
}

export type OutlineEntry = Content<ValuesOf<typeof fields>>

/** One line of an outline. Its methods give the parts from which a show rule can build another. */
export const outlineEntryElement: Element<OutlineEntry['fields']> = defineElement('entry', fields, {
  locatable: 'when-queried',
  members: () => methods,
  show: (entry, styles, engine) =>
    at(entry.span, () => {
      const call = {engine, context: {styles}, span: entry.span}
      const [prefix, inner] = [entryPrefix(entry, call), entryInner(entry, call)]
      const line = entry.fields.element.is(equationElement)
        ? blockElement.create({body: sequence([prefix ?? emptyContent, inner])}, entry.span)
        : indented(entry, prefix, inner, DEFAULT_GAP, call)
      return linkTo(entryTarget(entry), line, entry.span)
    })
})

/** Tells the other entries of an outline how much room one entry's prefix needs. */
const prefixWidthElement = defineElement(
  'prefix-info',
  {outline: hiddenField<Location>(), level: hiddenField<number>(), width: hiddenField<number>()},
  {internal: true, locatable: 'always', unqueriable: true, show: () => emptyContent}
)

/** For each outline, the widest prefix of each level. */
function widestPrefixes(introspector: Introspector): Map<Location, Map<number, number>> {
  const outlines = new Map<Location, Map<number, number>>()
  for (const {content: info} of introspector.ofElement(prefixWidthElement)) {
    if (!info.is(prefixWidthElement)) continue
    const {outline, level, width} = info.fields
    const levels = outlines.get(outline) ?? new Map<number, number>()
    outlines.set(outline, levels.set(level, Math.max(width, levels.get(level) ?? 0)))
  }
  return outlines
}

function listed({fields: {element}}: OutlineEntry): Numbered {
  return numbered(element) ?? fail(`an outline cannot list ${element.element.name}`)
}

export function entryTarget({fields: {element}}: OutlineEntry): Location {
  return element.location ?? fail(`this ${element.element.name} has no place in the document`)
}

export function entryBody(entry: OutlineEntry): Content {
  return listed(entry).body
}

export function entryPrefix(entry: OutlineEntry, call: Call): Content | null {
  const {element} = entry.fields
  const {supplement} = listed(entry)
  const number = elementNumber(element, call)
  if (!number) return null
  return element.is(headingElement) ? number : withSupplement(supplement, number)
}

function entryPage(entry: OutlineEntry, call: Call): Content {
  const location = entryTarget(entry)
  const {counter, numbering} = pageNumbered(location, call)
  const context = {location, styles: contextStyles(call)}
  return counter.displayAt(location, numbering ?? pattern('1'), {...call, context})
}

function entryInner(entry: OutlineEntry, call: Call): Content {
  const styles = contextStyles(call)
  const body = entryBody(entry)
  const page = entryPage(entry, call)
  // A flowing page has no page numbers to lead to.
  if (call.engine.target.name === 'html') return body
  const fill = entry.get('fill', styles)
  const rest = new Fraction(1)
  const leader = fill
    ? [space, boxElement.create({body: fill, width: rest}, entry.span), space]
    : [hElement.create({amount: rest}, entry.span)]
  // The embedding keeps left-to-right titles from pulling the leader and the number to their side.
  const title = textDirection(styles).isPositive ? [body] : [text('\u202b'), body, text('\u202c')]
  return sequence([...title, ...leader, text('\u2060'), page])
}

function horizontal(amount: Length): Content {
  return hElement.create({amount: toRelative(amount)})
}

function indented(entry: OutlineEntry, prefix: Content | null, inner: Content, gap: Length, call: Call): Content {
  const {engine, span} = call
  const styles = contextStyles(call)
  const {level, parent} = entry.fields
  const {location: outline, indent} = parent ?? fail('only the entries that an outline makes can be indented', {span})
  // Nested lists do the indenting there.
  if (engine.target.name === 'html') {
    return blockElement.create({body: prefix ? sequence([prefix, horizontal(gap), inner]) : inner}, span)
  }
  const size = fontSize(styles)
  const region = {width: Number.POSITIVE_INFINITY, height: Number.POSITIVE_INFINITY}
  const site = Site.below(outline, prefixWidthElement)
  const prefixWidth = prefix ? engine.measurer().measure(prefix, styles, site, region, engine).width : 0
  const width = prefix ? prefixWidth + gap.resolve(size) : 0
  const [base, hanging] =
    indent === auto ? alignedIndents(outline, level, width, size, call) : [givenIndent(indent, level, call), width]
  const report = indent === auto ? [prefixWidthElement.create({outline, level, width})] : []
  const lead = prefix ? [...report, horizontal(pt(-hanging)), prefix, horizontal(pt(hanging - prefixWidth))] : []
  const side = textDirection(styles).isPositive ? 'left' : 'right'
  const inset = {...allSides(undefined), [side]: base.plus(toRelative(pt(prefix ? hanging : 0)))}
  return blockElement.create({inset, body: sequence([...lead, inner])}, span)
}

/** The indent that puts an entry under its parent's title, and the room for the prefixes of its level. */
function alignedIndents(outline: Location, level: number, width: number, size: number, call: Call): [Relative, number] {
  const widths = call.engine.introspect(
    (introspector) => [...(introspector.memo(widestPrefixes).get(outline) ?? [])],
    'the widths of the numbers in an outline',
    call.span
  )
  const fallback = UNNUMBERED_INDENT.resolve(size)
  const outer = widths.filter(([other]) => other < level)
  const base = outer.reduce((sum, [, widest]) => sum + widest, (level - 1 - outer.length) * fallback)
  return [toRelative(pt(base)), Math.max(width, widths.find(([other]) => other === level)?.[1] ?? fallback)]
}

export function givenIndent(indent: Relative | Func, level: number, call: Call): Relative {
  return indent instanceof Func
    ? castValue(relative, indent.apply(call, level - 1), call.span)
    : indent.times(level - 1)
}

const self = required(
  convert(
    content,
    (value): OutlineEntry => (value.is(outlineEntryElement) ? value : fail('this must be an entry of an outline')),
    (value) => value
  )
)

const methods = [
  /** Lay a prefix and the rest of an entry out at the entry's indent. */
  defineFunction(
    'indented',
    {self, prefix: required(noneOr(content)), inner: required(content), gap: named(length, DEFAULT_GAP)},
    ({self: entry, prefix, inner, gap}, call) => indented(entry, prefix, inner, gap, call)
  ),
  /** The element's number, after its supplement unless it is a heading; `none` if it has no number. */
  defineFunction('prefix', {self}, ({self: entry}, call) => entryPrefix(entry, call)),
  /** The body, the fill and the page number. On a flowing page it is the body alone. */
  defineFunction('inner', {self}, ({self: entry}, call) => entryInner(entry, call)),
  /** A heading's body, or that of a figure's caption. */
  defineFunction('body', {self}, ({self: entry}) => entryBody(entry)),
  /** The number of the element's page. */
  defineFunction('page', {self}, ({self: entry}, call) => entryPage(entry, call))
]
