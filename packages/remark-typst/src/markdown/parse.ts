import type {Nodes, Root} from 'mdast'
import {typstFromMarkdown, typstToMarkdown} from 'mdast-typst'
import {Lazy} from 'mdast-typst-eval/internal-files'
import {typst} from 'micromark-typst'
import type {Data, Parser} from 'unified'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import type {Options} from '../options.js'
import {possibleConstructs} from './clues.js'
import {elementToMarkdown} from './element.js'
import {Facts} from './facts.js'
import {Judge} from './judge.js'

/** A processor's shared data, with the list that `remark-stringify` reads. */
interface Host {
  data(): Data & {toMarkdownExtensions?: unknown[]}
}

/** Answers settle in two parses unless names depend on names in a chain. */
const MOST_PARSES = 4
const DOLLAR = 36

const ownParser = new Lazy('the parser of Markdown', async () => {
  const [{unified}, {default: remarkParse}] = await Promise.all([import('unified'), import('remark-parse')])
  return {unified, remarkParse}
})
const fromMarkdown = typstFromMarkdown()
const toMarkdown = {extensions: [typstToMarkdown()], handlers: {typstElement: elementToMarkdown}}

/** Let `remark-stringify` write Typst's nodes. */
export function addMarkdownSerializer(processor: Host): void {
  const data = processor.data()
  data.toMarkdownExtensions ??= []
  data.toMarkdownExtensions.push(toMarkdown)
}

/**
 * Parse Markdown with `parser`, which reads the processor's extensions as `remark-parse` does. Ours come last for the
 * time of the call, so that they win over others whatever the order of the plugins.
 */
export function parseMarkdown(processor: Host, parser: Parser, source: string, file: VFile, options: Options): Root {
  const parse = (): Root => asRoot(parser(source, file))
  const text = source.replace(/^\ufeff/, '')
  const constructs = possibleConstructs(text, options)
  if (!Object.values(constructs).some(Boolean)) return parse()

  const data = processor.data()
  const {micromarkExtensions = [], fromMarkdownExtensions = [], toMarkdownExtensions} = data
  const sharesDollars = micromarkExtensions.some((extension) => extension.text?.[DOLLAR])
  const judge = new Judge(text, new Facts(new Set(Object.keys(options.scope ?? {})), sharesDollars))
  const {announcements, limits} = options
  const extension = typst({constructs, announcements, maxDepth: limits?.nesting, accept: (each) => judge.accept(each)})
  data.micromarkExtensions = [...micromarkExtensions, extension]
  data.fromMarkdownExtensions = [...fromMarkdownExtensions, fromMarkdown]
  // GFM's handler of inline code would otherwise drop the language.
  toMarkdownExtensions?.sort((a, b) => Number(a === toMarkdown) - Number(b === toMarkdown))
  try {
    let tree = parse()
    for (let parses = 1; parses < MOST_PARSES && !judge.isSettled(); parses++) {
      judge.restart()
      tree = parse()
    }
    for (const {message, start} of judge.doubts()) {
      const warning = file.message(message, {place: start, ruleId: 'stays-text', source: 'remark-typst'})
      warning.note = 'put a backslash before it if it is meant as text'
    }
    return tree
  } finally {
    Object.assign(data, {micromarkExtensions, fromMarkdownExtensions})
  }
}

/** Parse a file that a document includes. A pipeline for Typst alone has no parser of Markdown, so one is loaded. */
export function parseIncluded(processor: Host, parser: Parser | undefined, text: string, options: Options): Root {
  if (parser) return parseMarkdown(processor, parser, text, new VFile(text), options)
  const {unified, remarkParse} = ownParser.get()
  const own = unified().use(remarkParse).freeze()
  return parseMarkdown(own, (value) => own.parse(value), text, new VFile(text), options)
}

function asRoot(node: Node): Root {
  if (isRoot(node)) return node
  throw new TypeError(`Expected the parser of Markdown to give a root, not \`${node.type}\``)
}

function isRoot(node: Node): node is Root {
  return node.type === 'root'
}

/** Whether a tree of Markdown has anything to evaluate. */
export function hasTypst(tree: Root): boolean {
  const waiting: Nodes[] = [tree]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.type.startsWith('typst') || (node.type === 'inlineCode' && node.lang)) return true
    if ('children' in node) for (const child of node.children) waiting.push(child)
  }
  return false
}
