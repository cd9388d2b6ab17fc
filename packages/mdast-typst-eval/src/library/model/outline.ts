import {autoOr, content, either, func, noneOr, positive} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {relative} from '../../declare/geometry.js'
import {setting} from '../../declare/parameters.js'
import type {Engine} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content, ContentOf} from '../../values/content.js'
import {toRelative} from '../../values/length.js'
import {text} from '../../values/markup.js'
import {Selector} from '../../values/selector.js'
import {auto} from '../../values/value.js'
import {query} from '../introspection/query.js'
import {locatableSelector} from '../introspection/selector.js'
import {blockElement} from '../layout/block.js'
import {localName} from '../text/local-name.js'
import {headingElement} from './heading.js'
import {numbered} from './numbered.js'
import {type OutlineEntry, outlineEntryElement} from './outline-entry.js'
import {parElement} from './par.js'

/** A table of contents, or a list of figures or equations. */
export const outlineElement = defineElement(
  'outline',
  {
    title: setting(autoOr(noneOr(content)), auto),
    target: setting(locatableSelector, Selector.element(headingElement)),
    depth: setting(noneOr(positive), null),
    indent: setting(autoOr(either(relative, func)), auto)
  },
  {
    locatable: 'always',
    members: [outlineEntryElement],
    showSet: (_, styles) => [
      headingElement.set('outlined', false),
      headingElement.set('numbering', null),
      parElement.set('justify', false),
      blockElement.set('above', toRelative(styles.get(parElement.fields.leading)))
    ]
  }
)

type Outline = ContentOf<typeof outlineElement>

/** The outline's heading, if it has one. */
export function outlineTitle(outline: Outline, styles: StyleChain): Content | undefined {
  const {span} = outline
  const given = outline.get('title', styles)
  const body = given === auto ? text(localName('outline', styles), span) : given
  return body ? headingElement.create({body, depth: 1}, span) : undefined
}

/** An entry for each element that matches the target, and whether the outline lists it. */
export function outlineCandidates(
  outline: Outline,
  styles: StyleChain,
  engine: Engine
): {readonly entry: OutlineEntry; readonly isListed: boolean}[] {
  const {span, location} = outline
  const depth = outline.get('depth', styles) ?? Number.POSITIVE_INFINITY
  const parent: OutlineEntry['fields']['parent'] = location && {location, indent: outline.get('indent', styles)}
  return query(outline.get('target', styles), {engine, context: {styles}, span}).map((element) => {
    const {level, outlined} = numbered(element) ?? fail(`an outline cannot list ${element.element.name}`, {span})
    return {entry: outlineEntryElement.create({level, element, parent}, span), isListed: outlined && level <= depth}
  })
}

/** An entry for each element that the outline lists. */
export function outlineEntries(outline: Outline, styles: StyleChain, engine: Engine): OutlineEntry[] {
  return outlineCandidates(outline, styles, engine).flatMap(({entry, isListed}) => (isListed ? [entry] : []))
}
