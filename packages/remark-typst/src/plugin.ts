import type {Root} from 'mdast'
import {fromTypst} from 'mdast-typst'
import type {EvaluateOptions} from 'mdast-typst-eval'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {environmentFontPaths, loadEvaluation} from '#platform'
import {decodeSource} from './files/source.js'
import {createWorld} from './files/world.js'
import {
  addMarkdownSerializer,
  describeByFrontMatter,
  hasTypst,
  parseIncluded,
  parseMarkdown,
  withFrontMatter
} from './markdown/index.js'
import type {Options} from './options.js'

declare module 'vfile' {
  interface DataMap {
    /** Entries of `sys.inputs` for this file alone. */
    typstInputs: Record<string, unknown>
  }
}

/** Read `.typ` files, and Typst inside Markdown, and run the code and rules in them. */
export function remarkTypst(
  this: Processor,
  given?: Options | null
): (tree: Root, file: VFile) => Root | Promise<Root> {
  const options = given ?? {}
  const syntaxOf = (file: VFile): 'typst' | 'markdown' =>
    options.syntax ?? (file.extname?.toLowerCase() === '.typ' ? 'typst' : 'markdown')

  // remark-parse may be attached before or after us, or not at all.
  let markdownParser = this.parser
  const parser: Processor['parser'] = (_, file) => {
    const text = decodeSource(file, options)
    const {announcements, limits} = options
    if (syntaxOf(file) === 'typst') return fromTypst(text, {announcements, maxDepth: limits?.nesting})
    if (markdownParser) return parseMarkdown(this, markdownParser, text, file, options)
    return file.fail('Markdown needs a parser: add `remark-parse`', {source: 'remark-typst', ruleId: 'no-parser'})
  }
  addMarkdownSerializer(this)
  Object.defineProperty(this, 'parser', {
    configurable: true,
    get: () => parser,
    set: (later: Processor['parser']) => {
      markdownParser = later
    }
  })

  return (tree, file) => {
    if (options.evaluate === false) return tree
    const isMarkdown = syntaxOf(file) === 'markdown'
    const handovers = this.data('typstHandover')
    if (isMarkdown && !hasTypst(tree)) {
      // Its images and fonts are still found as our options say.
      handovers?.set(file, {options: evaluateOptions(file, options, 'markdown')})
      describeByFrontMatter(tree, file)
      return tree
    }
    const base = evaluateOptions(file, options, syntaxOf(file))
    const settings: EvaluateOptions = {
      ...base,
      inputs: isMarkdown ? withFrontMatter(base.inputs, tree, file) : base.inputs,
      parseMarkdown: (text) => parseIncluded(this, markdownParser, text, options)
    }
    const finish = ({evaluate, defer}: typeof import('./evaluation.js')): Root | Promise<Root> => {
      if (!handovers) return evaluate(tree, file, settings)
      handovers.set(file, {document: defer(tree, file, settings), options: settings})
      return {type: 'root', children: []}
    }
    const evaluation = loadEvaluation()
    return evaluation instanceof Promise ? evaluation.then(finish) : finish(evaluation)
  }
}

function evaluateOptions(file: VFile, options: Options, syntax: 'typst' | 'markdown'): EvaluateOptions {
  // The list is on the file from the start, so that a watcher has it after an error too.
  const dependencies: string[] = []
  file.data.typst = {dependencies}
  return {
    ...options,
    syntax,
    inputs: {...options.inputs, ...file.data.typstInputs},
    fontPaths: [...(options.fontPaths ?? []), ...environmentFontPaths()],
    world: createWorld(file, options, dependencies)
  }
}
