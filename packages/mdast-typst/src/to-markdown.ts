import type {InlineCode, Parents, RootContent} from 'mdast'
import type {Info, Options, State} from 'mdast-util-to-markdown'
import {startsBlock} from 'micromark-typst/internal'
import {isTrivia} from './build/markup.js'
import type {TypstContentBlock} from './code-nodes.js'
import type {TypstEmbedded, TypstEquation, TypstReference, TypstSmartQuote, TypstTermItem, TypstTerms} from './nodes.js'
import {printCode, printEmbedded} from './print/code.js'
import {type Context, closeEmbedded} from './print/context.js'
import {printRaw} from './print/literals.js'
import {printEquation} from './print/math.js'

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    typstContentBlock: 'typstContentBlock'
    typstTerm: 'typstTerm'
  }
}

type Parent = Parents | undefined

const blocks = new Set(
  'blockquote code definition footnoteDefinition heading list math paragraph table thematicBreak typstTerms'.split(' ')
)
const notInConstruct = [
  'autolink',
  'destinationLiteral',
  'destinationRaw',
  'reference',
  'titleQuote',
  'titleApostrophe'
] as const
const inText = {inConstruct: 'phrasing' as const, notInConstruct: [...notInConstruct]}

/** The extension of `mdast-util-to-markdown` for Typst's nodes. */
export function typstToMarkdown(): Options {
  const literal = ({value}: {value: string}): string => value
  const character = ({value}: {value: string}, _: Parent, state: State, info: Info): string => state.safe(value, info)
  return {
    handlers: {
      inlineCode: Object.assign(inlineCode, {peek: () => '`'}),
      typstEmbedded: Object.assign(embedded, {peek: () => '#'}),
      typstEquation: Object.assign(equation, {peek: () => '$'}),
      typstReference: Object.assign(reference, {peek: () => '@'}),
      typstLabel: ({name}: {name: string}) => `<${name}>`,
      typstTerms: terms,
      typstSpace: literal,
      typstParbreak: literal,
      typstComment: literal,
      typstError: literal,
      typstEscape: character,
      typstShorthand: character,
      typstSmartQuote: ({double}: TypstSmartQuote) => (double ? '"' : "'")
    },
    unsafe: [
      {character: '#', after: '[^\\s\\d#]', ...inText},
      {character: '$', ...inText},
      {character: '@', after: '(?<![A-Za-z0-9]@)\\S', ...inText},
      {character: '/', atBreak: true, after: '[ \\t]'},
      {character: ']', inConstruct: 'typstContentBlock'},
      {character: ':', inConstruct: 'typstTerm', notInConstruct: [...notInConstruct]}
    ]
  }
}

function contextOf(state: State, info: Info): Context {
  return {indent: '', content: (block) => contentBlock(block, state, info)}
}

function inlineCode(node: InlineCode, _: Parent, state: State): string {
  const code = node.lang ? printRaw(node, '') : codeSpan(node.value)
  // This takes the place of GFM's handler, which does the same.
  return state.stack.some((name: string) => name === 'tableCell') ? code.replaceAll('|', '\\|') : code
}

/** Written here, since importing the default handler would load the whole serializer with the parser. */
function codeSpan(value: string): string {
  const runs = new Set(value.match(/`+/g))
  let fence = '`'
  while (runs.has(fence)) fence += '`'
  const needsPadding = /[^ \r\n]/.test(value) && (/^[ \r\n].*[ \r\n]$/s.test(value) || /^`|`$/.test(value))
  // A line ending means a space, and is one wherever the next line could start a block.
  const text = value.replace(/(?:\r\n?|\n)(?![\p{L}])/gu, ' ')
  return needsPadding ? `${fence} ${text} ${fence}` : fence + text + fence
}

function equation(node: TypstEquation, _: Parent, state: State, info: Info): string {
  return printEquation(node, contextOf(state, info))
}

function reference(node: TypstReference, _: Parent, state: State, info: Info): string {
  return `@${node.name}${node.supplement ? printCode(node.supplement, contextOf(state, info)) : ''}`
}

function embedded(node: TypstEmbedded, parent: Parent, state: State, info: Info): string {
  const siblings: RootContent[] = parent?.children ?? []
  const index = state.indexStack.at(-1) ?? -1
  const [next, further] = siblings[index] === node ? siblings.slice(index + 1, index + 3) : []
  const code = printEmbedded(node, contextOf(state, info))
  if (next?.type === 'typstSpace') return closeEmbedded(node, code, '\n')
  if (next?.type === 'text')
    return closeEmbedded(node, code, next.value.replace(']', '\\]') + (further ? '#' : info.after))
  // Next to emphasis, the serializer may rewrite a letter as a character reference.
  const touchesEmphasis = next?.type === 'emphasis' || next?.type === 'strong'
  return closeEmbedded(node, code, touchesEmphasis ? ';' : info.after)
}

/** Markdown between brackets, indented as the white space before it is. */
function contentBlock(node: TypstContentBlock, state: State, info: Info): string {
  const children = [...node.children]
  const edge = (taken: RootContent[]): string => taken.map((each) => (isTrivia(each) ? each.value : '')).join('')
  const leading = edge(children.splice(0, isSpace(children[0]) ? 1 : 0))
  const trailing = edge(children.splice(children.length - (isSpace(children.at(-1)) ? 1 : 0)))
  const outer = state.stack.splice(0, state.stack.length, 'typstContentBlock')
  const body = markdown(children, state, info)
  state.stack.splice(0, 1, ...outer)

  const indent = /[\r\n]([ \t]*)$/.exec(leading)?.[1]
  const needsLines = indent === undefined && hasBlocks(children) && !body.includes('\n') && !startsBlock(body)
  if (needsLines) return `\n${body}\n`
  return leading + indented(body, indent ?? '', state) + trailing
}

function isSpace(node: RootContent | undefined): boolean {
  return node?.type === 'typstSpace' || node?.type === 'typstParbreak'
}

function hasBlocks(nodes: RootContent[]): boolean {
  return nodes.some((node) => blocks.has(node.type) || /Flow|^(?:container|leaf)Directive$/.test(node.type))
}

function markdown(children: RootContent[], state: State, info: Info): string {
  if (hasBlocks(children)) return state.containerFlow({type: 'root', children}, info)
  const exit = state.enter('phrasing')
  const text = state.containerPhrasing({type: 'typstContentBlock', children}, {...info, before: '\n', after: '\n'})
  exit()
  return text
}

function indented(text: string, indent: string, state: State): string {
  return state.indentLines(text, (line, index, blank) => (index === 0 || blank ? line : indent + line))
}

function terms(node: TypstTerms, _: Parent, state: State, info: Info): string {
  return node.children.map((item) => termItem(item, state, info)).join(node.spread ? '\n\n' : '\n')
}

function termItem({children: [term, {children}]}: TypstTermItem, state: State, info: Info): string {
  const exit = state.enter('typstTerm')
  const head = `/ ${markdown(term.children, state, info)}:`
  exit()
  if (children.length === 0) return head
  const ownLine = hasBlocks(children) && children[0].type !== 'paragraph'
  return indented(head + (ownLine ? '\n' : ' ') + markdown(children, state, info), '  ', state)
}
