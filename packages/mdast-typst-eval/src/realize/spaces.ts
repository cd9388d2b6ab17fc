import type {Realized, Target} from '../engine/engine.js'
import {hElement} from '../library/layout/spacing.js'
import {linebreakElement} from '../library/text/linebreak.js'
import {Fraction} from '../values/length.js'
import {bareTextElement, spaceElement} from '../values/markup.js'
import {tagElement} from '../values/tag.js'

/** Keep one space between words, and none at the edges or beside a break or weak or fractional spacing. In place. */
export function collapseSpaces(children: Realized[], target: Target): Realized[] {
  let kept = 0
  let takesSpace = false
  let pendingSpace = -1
  const dropPendingSpace = (): void => {
    if (pendingSpace >= 0) children.copyWithin(pendingSpace, pendingSpace + 1, kept--)
    pendingSpace = -1
    takesSpace = false
  }
  for (const child of children) {
    const {content, styles} = child
    if (content.element === bareTextElement) {
      pendingSpace = -1
      takesSpace = true
    } else if (content.element === spaceElement) {
      if (!takesSpace) continue
      pendingSpace = kept
      takesSpace = false
    } else if (content.element === linebreakElement || target.endsLine?.(content)) {
      dropPendingSpace()
    } else if (content.is(hElement)) {
      if (content.fields.amount instanceof Fraction || content.get('weak', styles)) dropPendingSpace()
    } else if (content.element !== tagElement) {
      pendingSpace = -1
      takesSpace = true
    }
    children[kept++] = child
  }
  dropPendingSpace()
  if (kept < children.length) children.length = kept
  return children
}
