import type {Root} from 'mdast'
import {fromTypst} from 'mdast-typst'
import {type EvaluateOptions, evaluateTypst} from 'mdast-typst-eval'
import {compileTree, type DeferredDocument, Lazy} from 'mdast-typst-eval/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {Options} from './options.js'
import {createWorld} from './world.js'

const measurer = new Lazy('the layout stage', async () => (await import('rehype-typst-layout/measurer')).loadMeasurer())

export function remarkTypst(this: Processor, options: Options = {}): (tree: Root, file: VFile) => Root | Promise<Root> {
  const syntaxOf = (file: VFile): 'typst' | 'markdown' =>
    options.syntax ?? (file.extname?.toLowerCase() === '.typ' ? 'typst' : 'markdown')
  const parseMarkdown = this.parser
  this.parser = (text, file) => {
    if (syntaxOf(file) === 'markdown' && parseMarkdown) return parseMarkdown(text, file)
    return fromTypst(text, {announcements: options.announcements, maxDepth: options.limits?.nesting})
  }
  return (tree, file) => {
    if (options.evaluate === false || syntaxOf(file) === 'markdown') return tree
    const settings: EvaluateOptions = {...options, syntax: syntaxOf(file), world: createWorld(file, options), measurer}
    if (!this.data('typstLayout')) return evaluateTypst(tree, file, settings)
    const typstDocument: DeferredDocument = {compile: (output) => compileTree(tree, output, file, settings)}
    return {type: 'root', children: [], data: {typstDocument}}
  }
}
