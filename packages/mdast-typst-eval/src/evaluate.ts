import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {compileTree} from './compile/drive.js'
import type {EvaluateOptions} from './compile/options.js'
import {webOutput} from './web/index.js'

/**
 * Run the code and rules in a syntax tree, and give standard mdast. It fills `file.data.typst`, adds warnings and
 * errors to `file.messages`, and throws the first error. The result is a promise only if something had to be loaded.
 */
export function evaluateTypst(tree: Root, file: VFile, options: EvaluateOptions = {}): Root | Promise<Root> {
  return compileTree(tree, webOutput, file, options)
}
