import {defineElement, hiddenSetting, type Style} from 'mdast-typst-eval/internal'
import type {Role} from '../frame/items.js'

/** Carries the HTML elements that text is painted in, such as `strong` inside `em`. */
export const markElement = defineElement(
  'mark',
  {mark: hiddenSetting<Role | null>(null, (inner, outer) => inner && {...inner, parent: outer ?? undefined})},
  {internal: true}
)

export function mark(tagName: string, properties?: Role['properties']): Style {
  return markElement.set('mark', {tagName, properties})
}
