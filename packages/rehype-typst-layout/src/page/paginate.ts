import type {Root} from 'hast'
import {compileContent} from 'mdast-typst-eval/internal'
import type {VFile} from 'vfile'
import {liftTree} from '../lift/tree.js'
import type {RehypeTypstLayoutOptions} from '../rehype-typst-layout.js'
import {optionStyles} from './options.js'
import {type Paginated, pagedOutput} from './output.js'

export function paginate(tree: Root, file: VFile, options: RehypeTypstLayoutOptions): Paginated | Promise<Paginated> {
  const output = pagedOutput(optionStyles(options))
  const deferred = tree.data?.typstDocument
  if (deferred) return deferred.compile(output)
  return compileContent((engine) => liftTree(tree, engine), output, file, {fontPaths: options.fontPaths})
}
