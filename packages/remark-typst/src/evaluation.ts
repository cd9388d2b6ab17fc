// All that needs the evaluator. The plugin loads this only for a file with Typst in it.
import type {Root} from 'mdast'
import {type EvaluateOptions, evaluateTypst} from 'mdast-typst-eval'
import {compileTree, type DeferredDocument, Lazy} from 'mdast-typst-eval/internal'
import type {VFile} from 'vfile'

const measurer = new Lazy('the layout stage', async () => (await import('rehype-typst-layout/measurer')).loadMeasurer())

/** The evaluated tree; or, for the layout stage, a tree that hands the document over. */
export function evaluate(tree: Root, file: VFile, options: EvaluateOptions, paged: boolean): Root | Promise<Root> {
  if (!paged) return evaluateTypst(tree, file, {...options, measurer})
  const typstDocument: DeferredDocument = {compile: (output) => compileTree(tree, output, file, options)}
  return {type: 'root', children: [], data: {typstDocument}}
}
