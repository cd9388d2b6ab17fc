import {content, either, label} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {length} from '../../declare/geometry.js'
import {required, setting} from '../../declare/parameters.js'
import type {Engine} from '../../engine/engine.js'
import {at, fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content, ContentOf} from '../../values/content.js'
import type {Element} from '../../values/element.js'
import {Label} from '../../values/label.js'
import {em, Relative, zeroLength} from '../../values/length.js'
import type {Location} from '../../values/location.js'
import {emptyContent, sequence} from '../../values/markup.js'
import type {ValuesOf} from '../../values/parameter.js'
import {Counter} from '../introspection/counter.js'
import {queryLabel} from '../introspection/query.js'
import {numbering, pattern} from '../numbering/numbering.js'
import {superElement} from '../text/shift.js'
import {textElement} from '../text/text.js'
import {lineElement} from '../visualize/line.js'
import {elementOr} from './item.js'
import {linkTo, locationOf} from './link.js'
import {parElement} from './par.js'
import {hairline, noGap} from './spacing.js'

const fields = {numbering: setting(numbering, pattern('1')), body: required(either(label, content))}

export type Footnote = Content<ValuesOf<typeof fields>>

/** A note at the foot of the page, or a further mark for the note with a label. On the web it is an endnote. */
export const footnoteElement: Element<Footnote['fields']> = defineElement('footnote', fields, {
  locatable: 'always',
  members: () => [footnoteEntryElement],
  count: (note) => (note.fields.body instanceof Label ? 0 : 1),
  plainText: () => '',
  show(note, styles, engine) {
    const declared = locationOf(declaration(note, styles, engine))
    const mark = footnoteMark(note, declared, entryLocation(declared), styles, engine)
    return sequence([noGap, mark], note.span)
  }
})

/** A footnote's text in the list of notes. */
export const footnoteEntryElement = defineElement(
  'entry',
  {
    note: required(elementOr(footnoteElement, (body) => footnoteElement.create({body}))),
    separator: setting(
      content,
      lineElement.create({length: new Relative(0.3, zeroLength), stroke: hairline(em(0.05))})
    ),
    clearance: setting(length, em(1)),
    gap: setting(length, em(0.5)),
    indent: setting(length, em(1))
  },
  {locatable: 'always', showSet: () => [parElement.set('leading', em(0.5)), textElement.set('size', em(0.85))]}
)

function entryLocation(note: Location): Location {
  return note.child(footnoteEntryElement)
}

/** The footnote that holds the text, at the end of a chain of labels. */
function declaration(note: Footnote, styles: StyleChain, engine: Engine): Footnote {
  const {span} = note
  const seen = new Set([note.location])
  let current = note
  while (current.fields.body instanceof Label) {
    const target = current.fields.body
    const next = at(span, () => queryLabel(target, {engine, context: {styles}, span}))
    if (!next.is(footnoteElement)) return fail(`${target.repr()} is not the label of a footnote`, {span})
    if (seen.has(next.location)) fail('this footnote refers to itself', {span})
    seen.add(next.location)
    current = next
  }
  return current
}

function footnoteMark(note: Footnote, location: Location, to: Location, styles: StyleChain, engine: Engine): Content {
  const {span} = note
  const call = {engine, context: {location, styles}, span}
  const number = Counter.of(footnoteElement).displayAt(location, note.get('numbering', styles), call)
  return superElement.create({body: linkTo(to, number, span)}, span)
}

/** The entry for a located footnote, at the location that its marks link to; nothing if it only refers to another. */
export function footnoteEntry(note: Footnote): Content | undefined {
  if (note.fields.body instanceof Label) return undefined
  return footnoteEntryElement.create({note}, note.span).located(entryLocation(locationOf(note)))
}

/** An entry's raised number, which links back to the text, and its body. */
export function footnoteEntryParts(
  entry: ContentOf<typeof footnoteEntryElement>,
  styles: StyleChain,
  engine: Engine
): {readonly mark: Content; readonly body: Content} {
  const {note} = entry.fields
  const location =
    note.location ??
    fail('this entry has no footnote in the document', {
      span: entry.span,
      hints: ['write `#footnote[…]`; entries are made for you, and styled with rules']
    })
  const {body} = note.fields
  return {
    mark: footnoteMark(note, location, location, styles, engine),
    body: body instanceof Label ? emptyContent : body
  }
}
