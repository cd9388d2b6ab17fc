import type {Nodes} from 'mdast'
import type {Mode} from 'micromark-typst'
import {printCode} from './print/code.js'
import {settleColumns} from './print/columns.js'
import {Lowering} from './print/lower.js'
import {markupContext, printMarkup} from './print/markup.js'
import {printMath} from './print/math.js'

export interface ToTypstOptions {
  /** What the tree holds. Default: `'markup'`. */
  mode?: Mode | null | undefined
}

/** Write a tree as Typst. One that `fromTypst` made parses back to the same; Markdown's nodes are converted. */
export function toTypst(tree: Nodes, options?: ToTypstOptions | null): string {
  const lowering = new Lowering(tree)
  const nodes = tree.type === 'root' ? tree.children : [tree]
  const context = markupContext()
  if (options?.mode === 'math') return settleColumns(printMath(lowering.deep(nodes), context, ''))
  if (options?.mode === 'code')
    return settleColumns(
      lowering
        .deep(nodes)
        .map((node) => printCode(node, context))
        .join('\n')
    )
  const text = settleColumns(printMarkup(lowering.sequence(nodes), {closer: '', startsLine: true}))
  // A document of Markdown does not hold its last line ending, as one of Typst does.
  return tree.type === 'root' && lowering.sawMarkdown && !text.endsWith('\n') ? `${text}\n` : text
}
