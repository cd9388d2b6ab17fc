import type {Root} from 'hast'
import type {EvaluateOptions} from 'mdast-typst-eval'
import {compileContent, type DeferredDocument} from 'mdast-typst-eval/internal'
import type {VFile} from 'vfile'
import {liftTree} from '../lift/tree.js'
import type {RehypeTypstLayoutOptions} from '../rehype-typst-layout.js'
import {optionStyles} from './options.js'
import {type Paginated, pagedOutput} from './output.js'

export interface Handover {
  /** Absent for Markdown with no Typst in it, whose images and fonts the options still give access to. */
  readonly document?: DeferredDocument | undefined
  readonly options: EvaluateOptions
}

export function paginate(tree: Root, file: VFile, options: RehypeTypstLayoutOptions, handover: Handover | undefined): Paginated | Promise<Paginated> {
  const output = pagedOutput(optionStyles(options))
  const deferred = handover?.document ?? tree.data?.typstDocument
  if (deferred) return deferred.compile(output)
  const fontPaths = [...(options.fontPaths ?? []), ...(handover?.options.fontPaths ?? [])]
  return compileContent((engine) => liftTree(tree, engine), output, file, {...handover?.options, fontPaths})
}
