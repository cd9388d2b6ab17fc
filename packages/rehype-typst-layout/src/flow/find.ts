import type {Content, Element} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'

export interface Found<F extends object> {
  readonly content: Content<F>
  /** From the top of the outermost frame. */
  readonly y: number
}

/** Add the elements of one kind that start within a frame. */
export function findElements<F extends object>(frame: Frame, element: Element<F>, found: Found<F>[], top = 0): void {
  for (const {y, item} of frame.items) {
    if (item.kind === 'group') findElements(item.frame, element, found, top + y)
    else if (item.kind === 'tag' && item.tag.start?.is(element)) found.push({content: item.tag.start, y: top + y})
  }
}
