// Rewrites Markdown's nodes as the Typst that means the same, so that one printer serves both.
import type {Definition, FootnoteDefinition, Nodes, RootContent, Table} from 'mdast'
import {isTrivia} from '../build/markup.js'
import type {TypstArguments, TypstCall, TypstContentBlock, TypstExpression, TypstNamed} from '../code-nodes.js'
import type {TypstEmbedded} from '../nodes.js'
import {hasPlainLanguage} from './literals.js'

type Argument = TypstArguments['children'][number]

/** Nodes that stand apart from their neighbours in Markdown. In parsed Typst, trivia does that. */
const blocks = new Set(['paragraph', 'blockquote', 'table', 'thematicBreak', 'heading', 'list', 'typstTerms'])
const comments = new Set(['yaml', 'toml', 'mdxjsEsm', 'mdxFlowExpression', 'mdxTextExpression'])

export class Lowering {
  /** Whether a node has turned up that parsed Typst never has. */
  sawMarkdown = false
  private readonly definitions = new Map<string, Definition>()
  private readonly footnotes = new Map<string, FootnoteDefinition>()
  private readonly footnoteLabels = new Map<string, string>()

  constructor(tree: Nodes) {
    this.collect(tree)
  }

  /** `gap` goes between blocks, and `indent` before their later lines. */
  sequence(nodes: RootContent[], indent = '', gap = '\n\n'): RootContent[] {
    const lowered: RootContent[] = []
    let previous: RootContent | undefined
    for (const node of nodes) {
      if (node.type === 'definition' || node.type === 'footnoteDefinition') continue
      if (previous && standApart(previous, node)) {
        lowered.push({type: gap === '\n' ? 'typstSpace' : 'typstParbreak', value: gap + indent})
      }
      for (const each of this.node(node, indent)) lowered.push(each)
      previous = node
    }
    return lowered
  }

  /** A copy of code or math whose content blocks are lowered. */
  deep<Value>(value: Value): Value {
    if (typeof value !== 'object' || value === null) return value
    const copy: Value & object = Object.assign(Array.isArray(value) ? [] : {}, value)
    if (isContentBlock(value)) return Object.assign(copy, {children: this.sequence(value.children)})
    for (const key in copy) if (key !== 'position' && key !== 'data') copy[key] = this.deep(copy[key])
    return copy
  }

  private collect(node: Nodes): void {
    if (node.type === 'definition' && !this.definitions.has(node.identifier))
      this.definitions.set(node.identifier, node)
    if (node.type === 'footnoteDefinition') this.footnotes.set(node.identifier, node)
    if ('children' in node && !node.type.startsWith('typstMath')) for (const child of node.children) this.collect(child)
  }

  private node(node: RootContent, indent: string): RootContent[] {
    switch (node.type) {
      case 'text':
        return [indent ? {...node, value: node.value.replaceAll('\n', `\n${indent}`)} : node]
      case 'break':
        return [node]
      case 'code':
      case 'inlineCode':
        return [hasPlainLanguage(node) ? node : {type: 'typstEmbedded', expression: node}]
      case 'paragraph': {
        this.sawMarkdown = true
        const [only] = node.children
        return node.children.length === 1 && only.type === 'image'
          ? [embed(image(only.url, only.alt))]
          : escapeLastMarker(this.sequence(node.children, indent))
      }
      case 'heading':
        return [this.withChildren(node, this.sequence(node.children).map(onOneLine))]
      case 'strong':
      case 'emphasis':
      case 'link':
      case 'typstTerm':
        return [this.withChildren(node, this.sequence(node.children, indent))]
      case 'list':
      case 'typstTerms':
      case 'typstTermItem': {
        const children: RootContent[] = node.children
        const spread = node.type === 'list' && node.children.some((item) => item.spread && !item.before)
        const list = this.withChildren(
          node,
          children.flatMap((child) => this.node(child, indent))
        )
        return [spread ? Object.assign(list, {spread}) : list]
      }
      case 'listItem':
      case 'typstDescription': {
        const isTight = node.type === 'listItem' && !node.spread
        const children = this.sequence(node.children, `${indent}  `, isTight ? '\n' : '\n\n')
        const box = node.type === 'listItem' && typeof node.checked === 'boolean' ? (node.checked ? '☑ ' : '☐ ') : ''
        return [this.withChildren(node, box ? [{type: 'text', value: box}, ...children] : children)]
      }
      default:
        return node.type.startsWith('typst') ? [this.deep(node)] : this.foreign(node, indent)
    }
  }

  /** What Typst has no markup for. */
  private foreign(node: RootContent, indent: string): RootContent[] {
    this.sawMarkdown = true
    switch (node.type) {
      case 'blockquote': {
        const inner = `${indent}  `
        const body = [space(`\n${inner}`), ...this.sequence(node.children, inner), space(`\n${indent}`)]
        return [embed(call('quote', [named('block', {type: 'typstBoolean', boolean: true})], body))]
      }
      case 'thematicBreak':
        return [embed(call('divider', []))]
      case 'delete':
        return [embed(call('strike', [], this.sequence(node.children, indent)))]
      case 'image':
        return [embed(call('box', [image(node.url, node.alt)]))]
      case 'imageReference':
        return [embed(call('box', [image(this.urlOf(node.identifier), node.alt)]))]
      case 'linkReference':
        return this.node({type: 'link', url: this.urlOf(node.identifier), children: node.children}, indent)
      case 'footnoteReference':
        return this.footnote(node.identifier, indent)
      case 'table':
        return [embed(this.table(node))]
      case 'html':
        return [/^<br\s*\/?>$/i.test(node.value) ? {type: 'break'} : comment(node.value)]
      default:
        return this.unknown(node, indent)
    }
  }

  private unknown(node: RootContent, indent: string): RootContent[] {
    const type: string = node.type
    if ('children' in node) return this.sequence(node.children, indent)
    if (!('value' in node)) throw new Error(`Cannot write a \`${type}\` node as Typst`)
    if (comments.has(type)) return [comment(node.value)]
    if (type !== 'math' && type !== 'inlineMath') return [{type: 'text', value: node.value}]
    return [{type: type === 'math' ? 'code' : 'inlineCode', lang: 'latex', value: node.value}]
  }

  private withChildren(node: RootContent, children: RootContent[]): RootContent {
    return Object.assign({...node}, {children})
  }

  private urlOf(identifier: string): string {
    return this.definitions.get(identifier)?.url ?? ''
  }

  private footnote(identifier: string, indent: string): RootContent[] {
    const known = this.footnoteLabels.get(identifier)
    if (known) return [embed(call('footnote', [{type: 'typstLabel', name: known}]))]
    const name = `footnote-${this.footnoteLabels.size + 1}`
    this.footnoteLabels.set(identifier, name)
    const body = this.sequence(this.footnotes.get(identifier)?.children ?? [], indent)
    return [embed(call('footnote', [], body)), {type: 'typstLabel', name}]
  }

  private table({align, children: [head, ...rows]}: Table): TypstCall {
    const width = head?.children.length ?? 1
    const cells = (row: Table['children'][number]): Argument[] =>
      Array.from({length: width}, (_, index) => content(this.sequence(row.children[index]?.children ?? [])))
    const sides = align?.map((side): TypstExpression => (side ? identifier(side) : {type: 'typstAuto'})) ?? []
    return call('table', [
      named('columns', {type: 'typstInteger', digits: String(width)}),
      ...(align?.some(Boolean) ? [named('align', {type: 'typstArray', children: sides})] : []),
      ...(head ? [call('table.header', cells(head))] : []),
      ...rows.flatMap(cells)
    ])
  }
}

function standApart(left: RootContent, right: RootContent): boolean {
  if (isTrivia(left) || isTrivia(right)) return false
  // In parsed Typst, these can end a heading or an item.
  if (right.type === 'typstLabel' || right.type === 'text') return false
  if (blocks.has(left.type) || blocks.has(right.type)) return true
  return left.type === 'code' && right.type === 'code' && left.position?.end.line !== (right.position?.start.line ?? 0)
}

/** A marker alone on a paragraph's last line would start an item, since a line ending follows. */
function escapeLastMarker(nodes: RootContent[]): RootContent[] {
  const last = nodes.at(-1)
  if (last?.type !== 'text') return nodes
  const lastLine = last.value.slice(last.value.lastIndexOf('\n') + 1).trimStart()
  const startsLine = nodes.length === 1 || nodes.at(-2)?.type === 'break' || last.value.includes('\n')
  if (!startsLine || !/^(?:=+|[-+/]|\d+\.)$/.test(lastLine)) return nodes
  const text: RootContent = {type: 'text', value: last.value.slice(0, -1)}
  return [...nodes.slice(0, -1), text, {type: 'typstEscape', value: last.value.slice(-1)}]
}

function isContentBlock(value: object): value is TypstContentBlock {
  return 'type' in value && value.type === 'typstContentBlock'
}

function onOneLine(node: RootContent): RootContent {
  return node.type === 'text' ? {...node, value: node.value.replace(/\r?\n/g, ' ')} : node
}

function space(value: string): RootContent {
  return {type: 'typstSpace', value}
}

function comment(value: string): RootContent {
  return {type: 'typstComment', value: `/* ${value.replace(/\*(?=\/)|\/(?=\*)/g, '$& ')} */`}
}

function identifier(name: string): TypstExpression {
  return {type: 'typstIdentifier', name}
}

function named(name: string, expression: TypstExpression): TypstNamed {
  return {type: 'typstNamed', name: {type: 'typstIdentifier', name}, expression}
}

function content(children: RootContent[]): TypstContentBlock {
  return {type: 'typstContentBlock', children}
}

function call(name: string, items: Argument[], body?: RootContent[]): TypstCall {
  const list: TypstArguments = {type: 'typstArguments', children: body ? [...items, content(body)] : items}
  if (body) list.trailing = 1
  if (body && items.length === 0) list.bare = true
  return {type: 'typstCall', callee: identifier(name), arguments: list}
}

function image(url: string, alt: string | null | undefined): TypstCall {
  return call('image', [
    {type: 'typstString', value: url},
    ...(alt ? [named('alt', {type: 'typstString', value: alt})] : [])
  ])
}

function embed(expression: TypstExpression): TypstEmbedded {
  return {type: 'typstEmbedded', expression}
}
