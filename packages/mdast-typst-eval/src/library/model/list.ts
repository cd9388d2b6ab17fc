import {arrayOf, autoOr, bool, content, func} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignment, length} from '../../declare/geometry.js'
import {hiddenSetting, required, setting, variadic} from '../../declare/parameters.js'
import type {Engine} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import {Alignment} from '../../values/alignment.js'
import type {Cast} from '../../values/cast.js'
import type {Content, ContentOf} from '../../values/content.js'
import {Func} from '../../values/func.js'
import {em, zeroLength} from '../../values/length.js'
import {text} from '../../values/markup.js'
import {auto} from '../../values/value.js'
import {display, displayed} from '../display.js'
import {elementOr} from './item.js'

const markerCycle = arrayOf(displayed)
const marker: Cast<readonly Content[] | Func> = {
  expected: ['content', 'array', 'function'],
  from(value, span) {
    const single = content.from(value, span)
    const cycle = single ? [single] : markerCycle.from(value, span)
    return cycle?.length === 0 ? fail('this array must have at least one marker') : (cycle ?? func.from(value, span))
  },
  to: (value) => (value instanceof Func || value.length !== 1 ? value : value[0])
}

/** One item of a bullet list. */
export const listItemElement = defineElement('item', {body: required(content)})

/** A bullet list. */
export const listElement = defineElement(
  'list',
  {
    tight: setting(bool, true),
    marker: setting(marker, [text('•'), text('‣'), text('–')]),
    indent: setting(length, zeroLength),
    bodyIndent: setting(length, em(0.5)),
    spacing: setting(autoOr(length), auto),
    markerAlign: setting(alignment, new Alignment('end')),
    children: variadic(elementOr(listItemElement, (body) => listItemElement.create({body}))),
    /** The number of bullet lists around this place. An output adds 1 for an item's body. */
    depth: hiddenSetting(0, (inner, outer) => inner + outer)
  },
  {locatable: 'when-queried', members: [listItemElement]}
)

/** The marker of a list's items, at the list's depth. */
export function listMarker(list: ContentOf<typeof listElement>, styles: StyleChain, engine: Engine): Content {
  const markers = list.get('marker', styles)
  const depth = styles.get(listElement.fields.depth)
  if (!(markers instanceof Func)) return markers[depth % markers.length]
  return display(markers.apply({engine, context: {styles}, span: list.span}, depth))
}
