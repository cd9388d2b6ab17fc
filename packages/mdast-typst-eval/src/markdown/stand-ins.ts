// What pages show for the nodes that the flowing output passes through.
import type {Image, List, RootContent, Table} from 'mdast'
import {content} from '../declare/casts.js'
import {defineElement} from '../declare/define.js'
import {hiddenField, required} from '../declare/parameters.js'
import type {Call, Engine} from '../engine/engine.js'
import {TypstError} from '../engine/error.js'
import {LimitError} from '../engine/limits.js'
import type {Span} from '../engine/span.js'
import {display} from '../library/display.js'
import {query} from '../library/introspection/query.js'
import {boxElement} from '../library/layout/box.js'
import {dividerElement} from '../library/model/divider.js'
import {emphElement} from '../library/model/emph.js'
import {enumItemElement} from '../library/model/enum.js'
import {footnoteElement} from '../library/model/footnote.js'
import {listItemElement} from '../library/model/list.js'
import {quoteElement} from '../library/model/quote.js'
import {strongElement} from '../library/model/strong.js'
import {tableCellElement, tableElement, tableHeaderElement} from '../library/model/table.js'
import {strikeElement} from '../library/text/deco.js'
import {linebreakElement} from '../library/text/linebreak.js'
import {rawElement} from '../library/text/raw.js'
import {imageElement} from '../library/visualize/image.js'
import {Alignment} from '../values/alignment.js'
import type {Content} from '../values/content.js'
import {emptyContent, sequence, text} from '../values/markup.js'
import {Selector} from '../values/selector.js'
import {auto} from '../values/value.js'

/** Content that can be made only when it is shown, which the flowing output never does. */
const laterElement = defineElement(
  'markdown',
  {make: hiddenField<(call: Call) => Content>()},
  {internal: true, show: ({fields, span}, styles, engine) => fields.make({engine, context: {styles}, span})}
)

/** A footnote's definition, where its references find it. */
const noteElement = defineElement(
  'markdown',
  {body: required(content), name: hiddenField<string>()},
  {internal: true, locatable: 'always', unqueriable: true, show: () => emptyContent}
)

const unseen = /^(?:yaml|toml|mdxjsEsm)$/

/** `parts` are the node's evaluated children. */
export function standIn(node: RootContent, parts: readonly Content[], span: Span): Content {
  const [body = emptyContent] = parts
  const later = (make: (call: Call) => Content): Content => laterElement.create({make}, span)
  switch (node.type) {
    case 'delete':
      return strikeElement.create({body}, span)
    case 'strong':
      return strongElement.create({body}, span)
    case 'emphasis':
      return emphElement.create({body}, span)
    case 'blockquote':
      return quoteElement.create({block: true, body}, span)
    case 'thematicBreak':
      return dividerElement.create({}, span)
    case 'break':
      return linebreakElement.create({}, span)
    case 'text':
      return text(node.value, span)
    case 'table':
      return table(node, parts, span)
    case 'list':
      return items(node, parts, span)
    case 'image':
      return later((call) => image(node, call))
    case 'html':
      return later(({engine}) => html(node.value, span, engine))
    case 'footnoteDefinition':
      return noteElement.create({body, name: node.identifier}, span)
    case 'footnoteReference':
      return later((call) => footnote(node.identifier, call))
    default:
      if (!('value' in node) || unseen.test(node.type)) return body
      return rawElement.create({text: node.value, block: node.value.includes('\n')}, span)
  }
}

function table({align, children: rows}: Table, parts: readonly Content[], span: Span): Content {
  const width = rows[0]?.children.length ?? 1
  let next = 0
  const [head = [], ...rest] = rows.map((row, y) => {
    const bodies = parts.slice(next, next + row.children.length)
    next += bodies.length
    return Array.from({length: width}, (_, x) => {
      const given = bodies[x] ?? emptyContent
      const body = y === 0 ? strongElement.create({body: given}, span) : given
      const side = align?.[x]
      return tableCellElement.create(side ? {body, align: new Alignment(side)} : {body}, span)
    })
  })
  const children = [tableHeaderElement.create({children: head}, span), ...rest.flat()]
  return tableElement.create({columns: Array.from({length: width}, () => auto), children}, span)
}

function items(list: List, parts: readonly Content[], span: Span): Content {
  const all = list.children.map(({checked}, index) => {
    const box =
      typeof checked === 'boolean' ? [rawElement.create({text: checked ? '[x]' : '[ ]'}, span), text(' ')] : []
    const body = sequence([...box, parts[index]])
    return list.ordered
      ? enumItemElement.create({number: (list.start ?? 1) + index, body}, span)
      : listItemElement.create({body}, span)
  })
  return sequence(all, span)
}

function image({url, alt}: Image, call: Call): Content {
  try {
    if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) throw new TypstError('only local files can be laid out')
    const made = display(imageElement.apply(call, decodeURI(url.replace(/[?#].*/, ''))))
    return boxElement.create({body: made.is(imageElement) ? made.with({alt: alt || null}) : made}, call.span)
  } catch (error) {
    if (error instanceof LimitError || !(error instanceof TypstError || error instanceof URIError)) throw error
    call.engine.warn(`this image is left out: ${error.message}`, {span: call.span, ruleId: 'invalid-image'})
    return text(alt ?? '', call.span)
  }
}

function html(value: string, span: Span, engine: Engine): Content {
  if (/^<br\s*\/?>$/i.test(value)) return linebreakElement.create({}, span)
  if (/^(?:<!--|<\/[^>]*>$)/.test(value)) return emptyContent
  engine.warn('pages cannot show HTML, so only its text is kept', {span, ruleId: 'unsupported'})
  const words = /^\s*<(?:script|style)/i.test(value) ? '' : value.replace(/<[^<>]*>/g, ' ').trim()
  return words ? text(words.replace(/\s+/g, ' '), span) : emptyContent
}

function footnote(name: string, call: Call): Content {
  const isOwn = (note: Content): boolean =>
    note.is(noteElement) && note.fields.name === name && note.span?.source === call.span?.source
  const note = query(Selector.element(noteElement), call).find(isOwn)
  return note?.is(noteElement) ? footnoteElement.create({body: note.fields.body}, call.span) : emptyContent
}
