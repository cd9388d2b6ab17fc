import type {Properties} from 'hast'
import {find, html, svg} from 'property-information'
import type {Realized} from '../engine/engine.js'
import {fail} from '../engine/error.js'
import {htmlElemElement, htmlFrameElement} from '../library/html/elem.js'
import {isDangerousAttribute, isDangerousElement, warnDangerous} from '../library/html/safety.js'
import {isPhrasingTag, rawTextKind, voidTags} from '../library/html/tags.js'
import {pagebreakElement} from '../library/layout/page.js'
import {linebreakElement} from '../library/text/linebreak.js'
import {SmartQuoter, smartquoteElement} from '../library/text/smartquote.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content, ContentOf} from '../values/content.js'
import type {Site} from '../values/location.js'
import {bareTextElement, spaceElement} from '../values/markup.js'
import {tagElement} from '../values/tag.js'
import {type Converted, type Web, type WebPart, webHandler} from './handler.js'
import {element, fromHast, textNode, type WebNode} from './node.js'

type Elem = ContentOf<typeof htmlElemElement>

// What names an element of the same document, and so takes the prefix of ids.
const idAttribute =
  /^(id|for|form|list|headers|popovertarget|commandfor|itemref|aria-?(labelledby|describedby|controls|owns|details|flowto|activedescendant|errormessage))$/
// The `name` of these becomes a property of `window` or `document`.
const namedTag = /^(a|form|img|embed|object|iframe)$/
const rootTag = /^(html|body)$/

function toProperty(name: string, value: string): [string, Properties[string]] {
  const inHtml = find(html, name)
  const info = inHtml.defined || inHtml.property !== name ? inHtml : find(svg, name)
  // What only SVG defines keeps its spelling, which is right in either language.
  if (info !== inHtml) return [name, value]
  if ((info.boolean || info.overloadedBoolean) && (value === '' || value.toLowerCase() === info.attribute)) {
    return [info.property, true]
  }
  if (info.spaceSeparated) return [info.property, value.split(/[ \t\n\f\r]+/).filter(Boolean)]
  return [info.property, info.number && String(Number(value)) === value ? Number(value) : value]
}

function properties(elem: Elem, tag: string, styles: StyleChain, {engine}: Web): Properties {
  const {allowDangerousHtml, idPrefix} = engine.settings
  const result: Properties = {}
  for (const [name, given] of elem.get('attrs', styles)) {
    const plain = name.toLowerCase()
    if (plain in Object.prototype) {
      engine.warn(`an attribute cannot be called \`${name}\` in hast`, {span: elem.span, ruleId: 'unsupported'})
    } else if (!allowDangerousHtml && isDangerousAttribute(tag, plain, given)) {
      warnDangerous(`the attribute \`${name}\``, elem.span, engine)
    } else {
      const takesPrefix = idAttribute.test(plain) || (plain === 'name' && namedTag.test(tag))
      const [property, value] = toProperty(name, takesPrefix ? given.replace(/\S+/g, (id) => idPrefix + id) : given)
      result[property] = value
    }
  }
  return result
}

/** The body of an element that can hold nothing but text. */
function rawText(elem: Elem, tag: string, styles: StyleChain, site: Site, web: Web): string {
  const body = elem.get('body', styles)
  const isCode = rawTextKind(tag) === 'raw'
  const quoter = new SmartQuoter()
  let text = ''
  for (const child of body ? web.engine.realize(body, styles, site, 'fragment').children : []) {
    const {content} = child
    if (content.is(tagElement)) web.tag(content.fields)
    else if (content.is(bareTextElement)) text += content.fields.text
    else if (content.element === spaceElement) text += ' '
    else if (content.element === linebreakElement) text += '\n'
    else if (content.is(smartquoteElement)) {
      const straight = content.get('double', child.styles) ? '"' : "'"
      text += isCode ? straight : quoter.quote(content, child.styles, text.slice(-1))
    } else fail(`\`<${tag}>\` can hold only text`, {span: content.span ?? elem.span})
  }
  web.engine.budget.write(text.length)
  if (!isCode) return text
  if (new RegExp(`</${tag}[\\s/>]`, 'i').test(text)) {
    fail(`the text of \`<${tag}>\` cannot hold its own closing tag`, {span: elem.span})
  }
  // Inside SVG and MathML a parser reads a style's text as markup.
  return tag === 'style' && !web.engine.settings.allowDangerousHtml ? text.replace(/<(?=[a-z/!?])/gi, '\\3c ') : text
}

function children(elem: Elem, tag: string, styles: StyleChain, site: Site, web: Web): WebNode[] {
  const body = elem.get('body', styles)
  if (!body) return []
  if (voidTags.has(tag)) fail(`\`<${tag}>\` cannot have a body`, {span: elem.span})
  const isRaw = rawTextKind(tag) !== undefined
  const nodes = isRaw
    ? rawText(elem, tag, styles, site, web).split(/(\n)/).filter(Boolean).map(textNode)
    : web.body(body, styles, site, {verbatim: tag === 'pre'})
  // A parser drops the first line feed of these.
  const [first] = nodes
  const dropsLineFeed = (tag === 'pre' || tag === 'textarea') && first?.type === 'text' && first.value === '\n'
  return dropsLineFeed ? [textNode('\n'), ...nodes] : nodes
}

function convertElem(elem: Elem, styles: StyleChain, site: Site, web: Web): Converted {
  const given = elem.fields.tag
  const tag = given.toLowerCase()
  if (!/^[a-z]/.test(tag)) fail('a browser reads a tag that starts with a digit as text', {span: elem.span})
  if (!web.engine.settings.allowDangerousHtml && isDangerousElement(tag, elem.get('attrs', styles))) {
    warnDangerous(`\`<${tag}>\``, elem.span, web.engine)
    return undefined
  }
  if (tag === 'br') web.run.before = '\n'
  // SVG has names in camel case.
  const name = /^[a-z]+[A-Z][a-z]/.test(given) && !rawTextKind(tag) ? given : tag
  return element(name, properties(elem, tag, styles, web), children(elem, tag, styles, site, web))
}

/** An author who writes blocks in HTML also decides where its paragraphs are, so these do not make any. */
export function isHtmlBlock(content: Content): boolean {
  return content.is(htmlElemElement) && !isPhrasingTag(content.fields.tag.toLowerCase())
}

export function endsHtmlLine(content: Content): boolean {
  return content.is(htmlElemElement) && (content.fields.tag === 'br' || isHtmlBlock(content))
}

/** A document that makes its own `html` or `body` can have nothing beside it. */
export function checkOwnRoot(realized: readonly Realized[]): boolean {
  const root = realized.find(({content}) => content.is(htmlElemElement) && rootTag.test(content.fields.tag))?.content
  const isBeside = ({content}: Realized): boolean =>
    content !== root && content.element !== tagElement && content.element !== pagebreakElement
  if (root && realized.some(isBeside)) {
    fail('this element must hold the whole document, and there is content beside it', {span: root.span})
  }
  return root !== undefined
}

/** The list that whatever is added at the end of the page joins. */
export function pageBody(nodes: WebNode[]): WebNode[] {
  const root = nodes.find(({data}) => data?.hName !== undefined && rootTag.test(data.hName))
  return root && 'children' in root ? pageBody(root.children) : nodes
}

export const htmlPart: WebPart = {
  handlers: [
    webHandler(htmlElemElement, {inline: ({fields}) => isPhrasingTag(fields.tag.toLowerCase()), convert: convertElem}),
    webHandler(htmlFrameElement, {
      convert: ({fields}, styles, site, web) =>
        fromHast(web.engine.measurer().draw(fields.body, styles, site, web.engine, (tag) => web.tag(tag)))
    })
  ]
}
