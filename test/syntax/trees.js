// Ways to parse and compare that the syntax tests share.
import {typstFromMarkdown} from 'mdast-typst'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {typst} from 'micromark-typst'

export function throughMicromark(source, options, extension = typst(options)) {
  return fromMarkdown(source, {extensions: [extension], mdastExtensions: [typstFromMarkdown()]})
}

/** A tree without positions and diagnostics. */
export function bare(tree) {
  return JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' || key === 'data' ? undefined : value)))
}

export function firstError(tree) {
  return tree.data?.typstErrors?.find((each) => each.fatal)
}

/** A node on one line: `type(field:…, child, …)`, with `typst` left off the types. */
export function outline(node) {
  if (Array.isArray(node)) return node.map(outline).join(' ')
  if (node.type === 'text' || node.type === 'typstMathText') return JSON.stringify(node.value)
  if (node.type === 'typstSpace') return '_'
  if (node.type === 'typstParbreak') return '¶'
  if (node.type === 'typstIdentifier' || node.type === 'typstMathIdentifier') return node.name
  if (node.type === 'typstInteger') return node.digits
  if (node.type === 'typstError') return `Error(${JSON.stringify(node.value)})`
  if (node.type === 'root') return outline(node.children)
  const fields = Object.entries(node).flatMap(([key, value]) => {
    if (['type', 'position', 'before', 'trailing', 'bare'].includes(key) || value === null || value === false) return []
    if (typeof value === 'object') return outline(value) || []
    return value === true ? key : JSON.stringify(value)
  })
  return `${node.type.replace('typst', '')}(${fields.join(' ')})`
}
