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
    if (syntaxOf(file) === 'typst')
      return fromTypst(text, {announcements: options.announcements, maxDepth: options.limits?.nesting})
    if (!markdownParser)
      return file.fail('Markdown needs a parser: add `remark-parse`', {source: 'remark-typst', ruleId: 'no-parser'})
    return parseMarkdown(this, markdownParser, text, file, options)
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
    if (isMarkdown && !hasTypst(tree)) {
      describeByFrontMatter(tree, file)
      return tree
    }
    const base = evaluateOptions(file, options, syntaxOf(file))
    const settings: EvaluateOptions = {
      ...base,
      inputs: isMarkdown ? withFrontMatter(base.inputs, tree, file) : base.inputs,
      parseMarkdown: (text) => parseIncluded(this, markdownParser, text, options)
    }
    const paged = this.data('typstLayout') === true
    const evaluation = loadEvaluation()
    if (evaluation instanceof Promise) return evaluation.then(({evaluate}) => evaluate(tree, file, settings, paged))
    return evaluation.evaluate(tree, file, settings, paged)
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
