import type {TypstComment} from '../nodes.js'
import {isComment, isNode, type Part} from './parts.js'

/** Move each comment among the parts of code onto the node after it. Returns the other parts and the comments left. */
export function attachComments(all: Part[]): {parts: Part[]; comments: TypstComment[]} | undefined {
  if (!all.some(isComment)) return undefined
  const parts: Part[] = []
  let comments: TypstComment[] = []
  for (const part of all) {
    if (isComment(part)) {
      comments.push(part)
      continue
    }
    if (comments.length > 0 && isNode(part)) {
      Object.assign(part, {comments})
      comments = []
    }
    parts.push(part)
  }
  return {parts, comments}
}
