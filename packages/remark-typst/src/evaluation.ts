// All that needs the evaluator. The plugin loads this only for a file with Typst in it.
import type {Root} from 'mdast'
import {type EvaluateOptions, evaluateTypst} from 'mdast-typst-eval'
import {compileTree, type DeferredDocument, Lazy} from 'mdast-typst-eval/internal'
import type {VFile} from 'vfile'

const measurer = new Lazy('the layout stage', async () => (await import('rehype-typst-layout/measurer')).loadMeasurer())

export function evaluate(tree: Root, file: VFile, options: EvaluateOptions): Root | Promise<Root> {
  return evaluateTypst(tree, file, {...options, measurer})
}

/** The document for the layout stage, which evaluates it for pages. */
export function defer(tree: Root, file: VFile, options: EvaluateOptions): DeferredDocument {
  return {compile: (output) => compileTree(tree, output, file, options)}
}
