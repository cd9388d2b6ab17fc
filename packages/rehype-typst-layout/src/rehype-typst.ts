import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import {type Options, toHast} from 'mdast-util-to-hast'
import type {VFile} from 'vfile'
import {evaluatedToHast} from './to-hast.js'

/** The options of `remark-rehype`. */
export type RehypeTypstOptions = Omit<Options, 'file'>

/** Turn mdast into hast. It gives the same elements as `remark-rehype`, several times faster on evaluated Typst. */
export function rehypeTypst(options?: RehypeTypstOptions | null): (tree: Root, file: VFile) => HastRoot {
  return (tree, file) => {
    const isOurs = tree.data?.typstEvaluated && !options?.handlers && !options?.passThrough
    const made = (isOurs && evaluatedToHast(tree)) || toHast(tree, {file, ...options})
    return made.type === 'root' ? made : {type: 'root', children: [made]}
  }
}
