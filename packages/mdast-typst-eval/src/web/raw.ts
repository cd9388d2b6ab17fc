import type {ElementContent, Properties} from 'hast'
import {emphElement} from '../library/model/emph.js'
import {strongElement} from '../library/model/strong.js'
import {underlineElement} from '../library/text/deco.js'
import {linebreakElement} from '../library/text/linebreak.js'
import {type Raw, rawBody, rawElement, rawLineElement} from '../library/text/raw.js'
import type {Token} from '../library/text/raw-tokens.js'
import {textElement} from '../library/text/text.js'
import type {RecipeLink, StyleChain} from '../styles/chain.js'
import type {Element} from '../values/element.js'
import {sequenceElement, styledElement} from '../values/markup.js'
import type {Selector} from '../values/selector.js'
import {styleAsBlock} from './block.js'
import {webHandler} from './handler.js'
import {addClass, css, element, propertiesOf, type WebNode} from './node.js'

/** A longer line may not fit a phone. The block then scrolls, and so the keyboard must reach it. */
const NARROW_COLUMNS = 32
const TOKEN_SIZE = 40

const observed = new WeakMap<RecipeLink, boolean>()

function seesInside(selector: Selector): boolean {
  const {pattern} = selector
  if (pattern.kind !== 'element') return pattern.kind === 'text' || selector.parts().some(seesInside)
  const parts: readonly Element[] = [rawLineElement, textElement, linebreakElement, sequenceElement, styledElement]
  return [...parts, strongElement, emphElement, underlineElement].some((it) => it === pattern.element)
}

/** Whether a rule could change what is inside raw text. If none can, its tokens need not become content. */
export function isObserved(styles: StyleChain): boolean {
  const {recipes} = styles
  if (styles.get(textElement.fields.case)) return true
  if (!recipes) return false
  let result = observed.get(recipes)
  for (let link: RecipeLink | undefined = recipes; link && result === undefined; link = link.next) {
    result = seesInside(link.recipe.selector) || observed.get(link)
  }
  observed.set(recipes, result ?? false)
  return result ?? false
}

function wrap(tagName: string, properties: Properties, child: ElementContent): ElementContent {
  return {type: 'element', tagName, properties, children: [child]}
}

function tokenNode({text, look}: Token): ElementContent {
  let node: ElementContent = {type: 'text', value: text}
  if (!look) return node
  const {color, role} = look
  if (color) node = wrap('span', {style: role ? `color:var(--typst-code-${role},${color})` : `color:${color}`}, node)
  if (look.bold) node = wrap('strong', {}, node)
  if (look.italic) node = wrap('em', {}, node)
  return look.underline ? wrap('span', {style: 'text-decoration:underline'}, node) : node
}

function tokenNodes(lines: readonly (readonly Token[])[], block: boolean): ElementContent[] {
  const nodes: ElementContent[] = []
  const add = (token: Token): void => {
    const last = nodes.at(-1)
    if (!token.look && last?.type === 'text') last.value += token.text
    else if (token.text) nodes.push(tokenNode(token))
  }
  for (let index = 0; index < lines.length; index++) {
    if (index > 0 && block) add({text: '\n', look: undefined})
    else if (index > 0) nodes.push({type: 'element', tagName: 'br', properties: {}, children: []})
    lines[index].forEach(add)
  }
  return nodes
}

/** The properties of the element that the stylesheet and the author's styles apply to. */
function boxProperties(raw: Raw, styles: StyleChain, lines: readonly string[]): Properties {
  if (!raw.get('block', styles)) return {className: ['typst-raw']}
  const properties: Properties = {className: ['typst-raw-block']}
  const {x} = raw.get('align', styles)
  if (x !== 'start') properties.style = css({'text-align': x})
  if (lines.some((line) => line.length > NARROW_COLUMNS)) properties.tabIndex = 0
  return properties
}

function inLanguage(node: WebNode, lang: string | null): WebNode {
  if (lang) propertiesOf(node).dataLang = lang
  if (lang && !/\s/.test(lang)) addClass(node, `language-${lang}`)
  return node
}

export const rawHandler = webHandler(rawElement, {
  inline: (raw, styles) => !raw.get('block', styles),
  styledBySheet: true,
  convert(raw, styles, site, web) {
    const block = raw.get('block', styles)
    const lang = raw.get('lang', styles)
    const lines = raw.fields.lines?.code.lines ?? []
    const hProperties = boxProperties(raw, styles, lines)
    if (isObserved(styles)) {
      const children = web.body(rawBody(raw), styles, site, {verbatim: block})
      const code = inLanguage(element('code', block ? {} : hProperties, children), lang)
      return block ? styleAsBlock(element('pre', hProperties, [code]), styles, web.engine) : code
    }
    const value = lines.join('\n')
    const data = {hProperties, hChildren: tokenNodes(raw.fields.lines?.tokens() ?? [], block)}
    web.engine.budget.write(value.length + data.hChildren.length * TOKEN_SIZE)
    // The data of a `code` node is that of the `code` inside its `pre`.
    if (block) return styleAsBlock(inLanguage({type: 'code', lang, meta: null, value, data}, lang), styles, web.engine)
    web.run.before = value.slice(-2) || web.run.before
    return inLanguage({type: 'inlineCode', value, data}, lang)
  }
})
