import type {Properties} from 'hast'
import type {List, ListItem, Paragraph} from 'mdast'
import {enumElement, enumMarker, enumNumbers} from '../library/model/enum.js'
import {itemBody} from '../library/model/item.js'
import {listElement, listMarker} from '../library/model/list.js'
import type {StyleChain} from '../styles/chain.js'
import type {Alignment} from '../values/alignment.js'
import type {Content, ContentOf} from '../values/content.js'
import type {Length} from '../values/length.js'
import type {Site} from '../values/location.js'
import {bareTextElement, emptyContent} from '../values/markup.js'
import {type Auto, auto} from '../values/value.js'
import {listRule} from './attach.js'
import {styleAsBlock} from './block.js'
import {isBlock} from './conform.js'
import type {Web} from './handler.js'
import {markerProperties} from './marker.js'
import {addClass, addStyle, childrenOf, css, element, propertiesOf, type WebNode} from './node.js'
import {cssLength} from './paint/units.js'
import {gapAsMargin} from './par.js'

interface ListSettings {
  readonly tight: boolean
  readonly indent: Length
  readonly bodyIndent: Length
  readonly spacing: Length | Auto
  readonly align: Alignment
  /** Whether a plain `ul` or `ol` shows the markers, and puts them in the right place. */
  readonly isPlain: boolean
}

type ListFields = Pick<ContentOf<typeof listElement>['fields'], 'tight' | 'indent' | 'bodyIndent' | 'spacing'>

interface Item {
  readonly source: Content
  readonly body: Content
  readonly styles: StyleChain
  readonly marker: Content
  readonly value?: number | undefined
}

const verticalPlaces = {top: 'start', horizon: 'center', bottom: 'end'}

function hasDefaultPlace(bodyIndent: Length, {x = 'end', y}: Alignment): boolean {
  return bodyIndent.em === 0.5 && bodyIndent.pt === 0 && x === 'end' && !y
}

function listSettings(list: Content<ListFields>, styles: StyleChain, align: Alignment, isPlain: boolean): ListSettings {
  return {
    tight: list.get('tight', styles),
    indent: list.get('indent', styles),
    bodyIndent: list.get('bodyIndent', styles),
    spacing: list.get('spacing', styles),
    align,
    isPlain
  }
}

function paragraphOf(children: WebNode[]): Paragraph {
  const node: Paragraph = {type: 'paragraph', children: childrenOf<Paragraph>(children)}
  const [start, end] = [children[0].position?.start, children.at(-1)?.position?.end]
  if (start && end) node.position = {start, end}
  return node
}

function listNode(ordered: boolean, items: readonly Item[], settings: ListSettings, site: Site, web: Web): List {
  const bare: Paragraph[] = []
  let hasParagraphs = false
  const children = items.map(({source, body, styles, marker, value}, index): ListItem => {
    const item: ListItem = {type: 'listItem', spread: false, checked: null, children: []}
    const lead: WebNode[] = []
    if (value !== undefined) propertiesOf(item).value = String(value)
    if (!settings.isPlain) {
      const nodes = web.body(marker, styles, site.child('marker', index))
      const properties: Properties | undefined = markerProperties(nodes)
      Object.assign(propertiesOf(item), properties ?? {dataMarker: ''})
      if (!properties) lead.push(element('div', {className: ['typst-marker']}, nodes))
    }
    const realization = web.engine.realize(
      itemBody(body, settings.tight),
      styles,
      site.child('item', index),
      'fragment'
    )
    let nodes = web.convert(realization)
    if (!settings.isPlain) nodes = [...lead, element('div', {}, nodes)]
    else if (realization.inline && nodes.length > 1 && nodes.some(isBlock)) nodes = [element('div', {}, nodes)]
    else if (realization.inline && nodes.length > 0 && !isBlock(nodes[0])) {
      bare.push(paragraphOf(nodes))
      nodes = bare.slice(-1)
    } else hasParagraphs ||= nodes.some((node) => node.type === 'paragraph' || node.data?.hName === 'p')
    item.children = childrenOf<ListItem>(nodes)
    const position = web.position(source.span)
    if (position) item.position = position
    return item
  })
  // In mdast a list has `p` in all of its items or in none, so bare text beside true paragraphs is a `span`.
  if (hasParagraphs) for (const paragraph of bare) paragraph.data = {hName: 'span'}
  return {type: 'list', ordered, start: ordered ? 1 : null, spread: hasParagraphs, children}
}

function styleList(list: List, settings: ListSettings, styles: StyleChain, web: Web): WebNode {
  const {tight, indent, bodyIndent, spacing, align, isPlain} = settings
  if (!isPlain) addClass(list, 'typst-markers')
  if (tight && (list.spread || !isPlain)) addClass(list, 'typst-tight')
  if (spacing !== auto) addClass(list, 'typst-spaced')
  const declarations = {
    'margin-inline-start': !indent.isZero && cssLength(indent),
    '--typst-item-spacing': spacing !== auto && gapAsMargin(spacing, styles),
    '--typst-marker-gap':
      !isPlain && !bodyIndent.equals(listElement.fields.bodyIndent.fallback ?? null) && cssLength(bodyIndent),
    '--typst-marker-align': align.x !== 'end' && align.x,
    '--typst-marker-place': align.y && verticalPlaces[align.y]
  }
  addStyle(list, css(declarations))
  const [start, end] = [list.children[0]?.position?.start, list.children.at(-1)?.position?.end]
  if (start && end && start.line <= end.line) list.position = {start, end}
  return styleAsBlock(list, styles, web.engine)
}

export const listRules = [
  listRule(listElement, (list, styles, site, web) => {
    const [bodyIndent, align] = [list.get('bodyIndent', styles), list.get('markerAlign', styles)]
    const isPlain =
      list.get('marker', styles) === listElement.fields.marker.fallback && hasDefaultPlace(bodyIndent, align)
    const settings = listSettings(list, styles, align, isPlain)
    const marker = web.engine.delay(() => listMarker(list, styles, web.engine), emptyContent)
    const inner = styles.chain([listElement.set('depth', 1)])
    const items = list.fields.children.map((source) => ({source, body: source.fields.body, styles: inner, marker}))
    return styleList(listNode(false, items, settings, site, web), settings, styles, web)
  }),
  listRule(enumElement, (list, styles, site, web) => {
    const numbers = enumNumbers(list, styles)
    const items = list.fields.children.map((source, index) => ({
      source,
      body: source.fields.body,
      styles: styles.chain([enumElement.set('parents', [numbers[index]])]),
      marker: web.engine.delay(() => enumMarker(list, numbers[index], styles, web.engine), emptyContent),
      value: source.get('number', styles) === auto ? undefined : numbers[index]
    }))
    const [bodyIndent, align] = [list.get('bodyIndent', styles), list.get('numberAlign', styles)]
    // A browser leaves no room for more than three digits.
    const isDecimal = ({marker}: Item, index: number): boolean =>
      marker.is(bareTextElement) && marker.fields.text === `${numbers[index]}.` && numbers[index] < 1000
    const isPlain = items.every(isDecimal) && hasDefaultPlace(bodyIndent, align)
    const settings = listSettings(list, styles, align, isPlain)
    const node = listNode(true, items, settings, site, web)
    const start = list.get('start', styles)
    if (start !== auto) node.start = start
    // remark-rehype leaves `start="1"` out, which a reversed list needs.
    if (start === 1) propertiesOf(node).start = 1
    if (list.get('reversed', styles)) propertiesOf(node).reversed = true
    return styleList(node, settings, styles, web)
  })
]
