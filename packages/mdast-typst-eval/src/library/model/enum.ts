import {autoOr, bool, content, natural} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignment, length} from '../../declare/geometry.js'
import {hiddenSetting, required, setting, variadic} from '../../declare/parameters.js'
import type {Engine} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import {Alignment} from '../../values/alignment.js'
import {castValue} from '../../values/cast.js'
import type {Content, ContentOf} from '../../values/content.js'
import {em, zeroLength} from '../../values/length.js'
import {text} from '../../values/markup.js'
import {auto, isArray} from '../../values/value.js'
import {display} from '../display.js'
import {applyNumbering, NumberingPattern, numbering, pattern} from '../numbering/numbering.js'
import {elementOr} from './item.js'

const itemNumber = autoOr(natural)

/** One item of a numbered list, with a number of its own or the next one. */
export const enumItemElement = defineElement('item', {
  number: setting(itemNumber, auto, {positional: true}),
  body: required(content)
})

const itemOrBody = elementOr(enumItemElement, (body) => enumItemElement.create({body}))
const item: typeof itemOrBody = {
  ...itemOrBody,
  from(value, span) {
    if (!isArray(value)) return itemOrBody.from(value, span)
    if (value.length !== 2) fail('an item given as an array must have a number and a body')
    return enumItemElement.create(
      {number: castValue(itemNumber, value[0], span), body: castValue(content, value[1], span)},
      span
    )
  }
}

/** A numbered list. */
export const enumElement = defineElement(
  'enum',
  {
    tight: setting(bool, true),
    numbering: setting(numbering, pattern('1.')),
    start: setting(autoOr(natural), auto),
    full: setting(bool, false),
    reversed: setting(bool, false),
    indent: setting(length, zeroLength),
    bodyIndent: setting(length, em(0.5)),
    spacing: setting(autoOr(length), auto),
    numberAlign: setting(alignment, new Alignment('end')),
    children: variadic(item),
    /** The numbers of the items around this place. An output adds an item's number for its body. */
    parents: hiddenSetting<readonly number[]>([], (inner, outer) => [...outer, ...inner])
  },
  {
    locatable: 'when-queried',
    members: [enumItemElement],
    // A show rule may read `number` of any item.
    synthesize: ({fields}, styles) => ({
      children: fields.children.map((child) => child.with({number: child.get('number', styles)}))
    })
  }
)

type Enum = ContentOf<typeof enumElement>

/** The number of each item. */
export function enumNumbers(list: Enum, styles: StyleChain): number[] {
  const {children} = list.fields
  const reversed = list.get('reversed', styles)
  const start = list.get('start', styles)
  let next = start === auto ? (reversed ? children.length : 1) : start
  return children.map((child) => {
    const given = child.get('number', styles)
    const number = given === auto ? next : given
    next = reversed ? Math.max(0, number - 1) : number + 1
    return number
  })
}

/** An item's number, as it is shown. */
export function enumMarker(list: Enum, number: number, styles: StyleChain, engine: Engine): Content {
  const scheme = list.get('numbering', styles)
  const parents = styles.get(enumElement.fields.parents)
  const full = list.get('full', styles)
  const call = {engine, context: {styles}, span: list.span}
  if (!full && scheme instanceof NumberingPattern) return text(scheme.applyKth(parents.length, number, call))
  return display(applyNumbering(scheme, full ? [...parents, number] : [number], call))
}
