import type {Heading, Link, List, Nodes, RootContent} from 'mdast'
import type {TypstTerms} from 'mdast-typst'
import type {Compiler, Piece} from '../eval/compiler.js'
import {compileRaw, pushSteps} from '../eval/markup.js'
import {build, type Step, sequenceOf, toStep} from '../eval/sequence.js'
import {dividerElement} from '../library/model/divider.js'
import {enumElement, enumItemElement} from '../library/model/enum.js'
import {headingElement} from '../library/model/heading.js'
import {linkElement} from '../library/model/link.js'
import {listElement, listItemElement} from '../library/model/list.js'
import {parbreak} from '../library/model/par.js'
import {quoteElement} from '../library/model/quote.js'
import {termsItemElement} from '../library/model/terms.js'
import type {Content} from '../values/content.js'
import {Label} from '../values/label.js'
import {sequence, space, text} from '../values/markup.js'
import {collectDefinitions, definitionOf} from './definitions.js'
import {tightElement, withOrigin} from './elements.js'
import {holdsBlocks, isLoose, liftForeign} from './foreign.js'
import {frontMatterRule} from './front-matter.js'
import {compileCode, compileMention} from './prose.js'
import {pushText} from './text.js'

/** The children of any parent in Markdown, as one sequence, so that a rule in one paragraph reaches the next. */
export function liftMarkup(nodes: readonly RootContent[], parent: Nodes, compiler: Compiler): Piece {
  const steps: Step[] = []
  if (parent.type === 'root') {
    collectDefinitions(parent, compiler)
    steps.push(...frontMatterRule(parent, compiler))
  }
  const inline = !holdsBlocks(parent)
  let afterBlock = false
  for (const node of nodes) {
    if (node.type === 'definition') continue
    const isBlock = !inline && node.type !== 'typstSpace' && node.type !== 'typstParbreak'
    if (isBlock && afterBlock) steps.push(parbreak)
    pushNode(node, {parent, inline}, steps, compiler)
    afterBlock = isBlock
  }
  return sequenceOf(steps, compiler.span(parent))
}

interface Place {
  readonly parent: Nodes
  readonly inline: boolean
}

function pushNode(node: RootContent, place: Place, steps: Step[], compiler: Compiler): void {
  const resolved = resolveReference(node, compiler)
  if (isForeign(resolved)) {
    steps.push(toStep(liftForeign(resolved, place.inline, compiler)))
    return
  }
  switch (resolved.type) {
    case 'text':
      pushText(resolved, steps, compiler)
      break
    case 'paragraph':
      // A paragraph takes the styles that all its content shares, and must not take those of a lone code span.
      if (startsWithCode(resolved)) steps.push(text(''))
      for (const child of resolved.children) pushNode(child, {parent: resolved, inline: true}, steps, compiler)
      break
    case 'typstEmbedded':
      steps.push(compileCode(resolved, compiler))
      break
    case 'typstReference':
      steps.push(compileMention(resolved, compiler))
      break
    case 'list':
      pushList(resolved, place.parent, steps, compiler)
      break
    case 'typstTerms':
      pushTerms(resolved, steps, compiler)
      break
    default: {
      const piece = liftElement(resolved, compiler)
      if (piece) steps.push(toStep(piece))
      else pushSteps(resolved, steps, compiler)
    }
  }
}

function startsWithCode(node: RootContent | undefined): boolean {
  return node !== undefined && (node.type === 'inlineCode' || ('children' in node && startsWithCode(node.children[0])))
}

const known = new Set(['text', 'paragraph', 'emphasis', 'strong', 'break', 'blockquote', 'thematicBreak', 'list'])

/** Whether Typst has no element for a node, or one that would lose what another plugin has put on it. */
function isForeign(node: RootContent): boolean {
  if (node.type === 'heading') return node.data?.hName !== undefined
  if (node.type === 'code' || node.type === 'inlineCode') return false
  if (node.type === 'link') return node.url === '' || node.children.length === 0
  if (node.type.startsWith('typst')) return 'data' in node && node.data?.hName !== undefined
  if (node.type === 'list' && node.children.some((item) => typeof item.checked === 'boolean' || hasData(item)))
    return true
  return !known.has(node.type) || hasData(node)
}

function hasData({data}: RootContent): boolean {
  return data !== undefined && Object.keys(data).length > 0
}

function resolveReference(node: RootContent, compiler: Compiler): RootContent {
  if (node.type !== 'linkReference' && node.type !== 'imageReference') return node
  const definition = definitionOf(node.identifier, compiler)
  if (!definition) return node
  const shared = {
    url: definition.url,
    title: definition.title,
    position: node.position,
    ...(node.data && {data: node.data})
  }
  return node.type === 'linkReference'
    ? {type: 'link', children: node.children, ...shared}
    : {type: 'image', alt: node.alt, ...shared}
}

/** Nothing for a node that means the same as in Typst's own markup. */
function liftElement(node: RootContent, compiler: Compiler): Piece | undefined {
  switch (node.type) {
    case 'heading':
      return liftHeading(node, compiler)
    case 'link':
      return liftLink(node, compiler)
    case 'code':
      return withOrigin(compileRaw(node, compiler), node)
    case 'inlineCode': {
      const raw = compileRaw({...node, value: node.value.replace(/\r\n?|\n/g, ' ')}, compiler)
      return node.lang ? raw : withOrigin(raw, node)
    }
    case 'thematicBreak':
      return dividerElement.create({}, compiler.span(node))
    case 'blockquote': {
      const span = compiler.span(node)
      const quote = (body: Content): Content =>
        quoteElement.create({block: true, body: sequence([body, parbreak])}, span)
      return build([compiler.markup(node.children, node)], quote)
    }
    default:
      return undefined
  }
}

/** A label at its end is the heading's own. */
function liftHeading(node: Heading, compiler: Compiler): Piece {
  const span = compiler.span(node)
  const last = node.children.at(-1)
  const label = last?.type === 'typstLabel' ? new Label(last.name) : undefined
  const children = label ? node.children.slice(0, -1) : [...node.children]
  const words = children.at(-1)
  if (words?.type === 'text') children[children.length - 1] = {...words, value: words.value.trimEnd()}
  return build([compiler.markup(children, node)], (body) => {
    const heading = withOrigin(headingElement.create({depth: node.depth, body, keepsLevel: true}, span), node)
    return label ? heading.labelled(label) : heading
  })
}

function liftLink(node: Link, compiler: Compiler): Piece {
  const span = compiler.span(node)
  return build([compiler.markup(node.children, node)], (body) =>
    withOrigin(linkElement.create({dest: node.url, body}, span), node)
  )
}

/** In a content block the items stay loose, as in Typst, so that those of a loop's turns make one list. */
function pushList(node: List, parent: Nodes, steps: Step[], compiler: Compiler): void {
  const tight = !isLoose(node)
  const start = node.start ?? 1
  const bodies = node.children.map((item) => compiler.markup(item.children, item))
  const spans = node.children.map((item) => compiler.span(item))
  if (parent.type === 'typstContentBlock') {
    for (const [index, piece] of bodies.entries()) {
      const number = index === 0 && start !== 1 ? {number: start} : {}
      const item = (body: Content): Content =>
        node.ordered
          ? enumItemElement.create({...number, body}, spans[index])
          : listItemElement.create({body}, spans[index])
      if (index > 0) steps.push(tight ? space : parbreak)
      steps.push(toStep(build([piece], item)))
    }
    return
  }
  const span = compiler.span(node)
  const list = (...all: Content[]): Content => {
    if (!node.ordered)
      return listElement.create(
        {tight, children: all.map((body, at) => listItemElement.create({body}, spans[at]))},
        span
      )
    const children = all.map((body, at) => enumItemElement.create({body}, spans[at]))
    return enumElement.create(start === 1 ? {tight, children} : {tight, start, children}, span)
  }
  const hasBlocks = tight && node.children.some((item) => item.children.length > 1)
  steps.push(
    toStep(build(bodies, (...all) => (hasBlocks ? tightElement.create({body: list(...all)}, span) : list(...all))))
  )
}

function pushTerms(node: TypstTerms, steps: Step[], compiler: Compiler): void {
  for (const [index, item] of node.children.entries()) {
    const span = compiler.span(item)
    const bodies = item.children.map((part) => compiler.markup(part.children, part))
    if (index > 0) steps.push(node.spread ? parbreak : space)
    steps.push(toStep(build(bodies, (term, description) => termsItemElement.create({term, description}, span))))
  }
}
