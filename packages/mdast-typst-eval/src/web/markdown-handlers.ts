// Gives Markdown's nodes back as they came, so that the plugins after us find what they expect.
import type {List, RootContent} from 'mdast'
import {content} from '../declare/casts.js'
import {defineElement, showRule} from '../declare/define.js'
import {hiddenField, required} from '../declare/parameters.js'
import {headingElement} from '../library/model/heading.js'
import {linkElement} from '../library/model/link.js'
import {parbreak} from '../library/model/par.js'
import {rawElement} from '../library/text/raw.js'
import {foreignElement, originOf, tightElement} from '../markdown/elements.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content, ContentOf} from '../values/content.js'
import type {Site} from '../values/location.js'
import {sequence} from '../values/markup.js'
import {auto} from '../values/value.js'
import {type Converted, type Web, type WebPart, webHandler} from './handler.js'
import {marked} from './mark.js'
import {modelPart} from './model-handlers.js'
import {propertiesOf, type WebNode} from './node.js'
import {isObserved, rawHandler} from './raw.js'

type Foreign = ContentOf<typeof foreignElement>['fields']

// Each has a rule that turns it into one of these, which only a handler knows, since its own rule is for pages.
const keptElement = defineElement('markdown', {foreign: hiddenField<Foreign>()}, {internal: true})
const tightListElement = defineElement('markdown', {body: required(content)}, {internal: true})

const headingHandler = modelPart.handlers?.find(([element]) => element === headingElement)?.[1]
const linkRule = modelPart.showRules?.find(([element]) => element === linkElement)?.[1]

/** A copy that the converter may change, since a node can be shown twice and is shown again in each pass. */
function copyOf<Node extends RootContent>(node: Node, isMain: boolean): Node {
  const copy = {...node}
  if (node.data) copy.data = {...node.data, ...(node.data.hProperties && {hProperties: {...node.data.hProperties}})}
  if (!isMain) delete copy.position
  return copy
}

/** Put a node's data on what was made of it. What a plugin has set wins. */
function withData(made: Converted, origin: RootContent | undefined): Converted {
  if (!origin?.data || typeof made !== 'object' || Array.isArray(made)) return made
  const hProperties = {...propertiesOf(made), ...origin.data.hProperties}
  return Object.assign(made, {data: {...made.data, ...origin.data, hProperties}})
}

function restore({node, holds, parts}: Foreign, isMain: boolean, styles: StyleChain, site: Site, web: Web): WebNode {
  let next = 0
  const filled = <Holder extends RootContent>(holder: Holder): Holder => {
    const index = next++
    const isPhrasing = holds === 'phrasing' || holds === 'cells'
    const body = isPhrasing ? parts[index] : sequence([parts[index], parbreak])
    const children = web.body(body, styles, site.child('part', index), {kind: isPhrasing ? 'paragraph' : 'fragment'})
    return Object.assign(copyOf(holder, isMain), {children})
  }
  if (node.type === 'table') {
    const rows = node.children.map((row) => ({...copyOf(row, isMain), children: row.children.map(filled)}))
    return {...copyOf(node, isMain), children: rows}
  }
  if (node.type === 'list') return {...copyOf(node, isMain), children: node.children.map(filled)}
  return 'children' in node ? filled(node) : copyOf(node, isMain)
}

function tighten(list: List): void {
  const properties = propertiesOf(list)
  const classes = [properties.className ?? []].flat()
  if (classes.some((name) => name !== 'typst-tight')) return
  delete properties.className
  list.spread = false
  for (const {children} of list.children) {
    for (const child of children)
      if (child.type === 'paragraph' && child.data?.hName === 'span') delete child.data.hName
  }
}

/** Whether a rule or a setting of `raw` asks for more than Markdown's own code node says. */
function isRestyled(raw: Content, origin: RootContent, styles: StyleChain): boolean {
  if (!raw.is(rawElement) || isObserved(styles) || raw.get('theme', styles) !== auto) return true
  const sameLanguage = raw.get('lang', styles) === (('lang' in origin && origin.lang) || null)
  const hasOwnTabs = raw.get('tabSize', styles) !== rawElement.fields.tabSize.fallback
  return !sameLanguage || hasOwnTabs || raw.get('syntaxes', styles).length > 0 || raw.get('align', styles).x !== 'start'
}

export const markdownPart: WebPart = {
  showRules: [
    showRule(foreignElement, ({fields, span}) => keptElement.create({foreign: fields}, span)),
    showRule(tightElement, ({fields, span}) => tightListElement.create({body: fields.body}, span)),
    showRule(linkElement, (link, styles, engine) => {
      const origin = originOf(link)
      if (origin?.type !== 'link') return linkRule?.(link, styles, engine) ?? link.fields.body
      return marked(link.fields.body, {
        span: link.span,
        aroundBlocks: true,
        wrap(children, web) {
          const made = web.link(origin.url, children, link.span)
          if (made.type === 'link') made.title = origin.title ?? null
          delete made.data
          withData(made, origin)
          return made
        }
      })
    })
  ],
  handlers: [
    webHandler(keptElement, {
      inline: ({fields}) => fields.foreign.inline,
      convert({fields: {foreign}, span}, styles, site, web) {
        const isMain = web.position(span) !== undefined
        // Only the main file's front matter is the page's.
        if (!isMain && /^(?:yaml|toml)$/.test(foreign.node.type)) return undefined
        if ('value' in foreign.node) web.engine.budget.write(foreign.node.value.length)
        return restore(foreign, isMain, styles, site, web)
      }
    }),
    webHandler(tightListElement, {
      convert({fields}, styles, site, web) {
        const nodes = web.body(fields.body, styles, site)
        for (const node of nodes) if (node.type === 'list') tighten(node)
        return nodes
      }
    }),
    webHandler(headingElement, {
      ...headingHandler,
      convert: (heading, ...rest) => withData(headingHandler?.convert(heading, ...rest), originOf(heading))
    }),
    webHandler(rawElement, {
      ...rawHandler[1],
      convert(raw, styles, site, web) {
        const origin = originOf(raw)
        if (!origin || isRestyled(raw, origin, styles)) return rawHandler[1].convert(raw, styles, site, web)
        if ('value' in origin) web.engine.budget.write(origin.value.length)
        return copyOf(origin, web.position(raw.span) !== undefined)
      }
    })
  ]
}
