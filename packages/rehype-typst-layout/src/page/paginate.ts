import type {Root} from 'hast'
import {compileContent} from 'mdast-typst-eval/internal'
import type {VFile} from 'vfile'
import {liftTree} from '../lift/tree.js'
import type {Handover, Paginated, RehypeTypstLayoutOptions} from '../rehype-typst-layout.js'
import {optionStyles} from './options.js'
import {pagedOutput} from './output.js'

export function paginate(
  tree: Root,
  file: VFile,
  options: RehypeTypstLayoutOptions,
  handover: Handover | undefined
): Paginated | Promise<Paginated> {
  const output = pagedOutput(optionStyles(options))
  if (handover?.document) return handover.document.compile(output)
  const fontPaths = [...(options.fontPaths ?? []), ...(handover?.options.fontPaths ?? [])]
  return compileContent((engine) => liftTree(tree, engine), output, file, {...handover?.options, fontPaths})
}
