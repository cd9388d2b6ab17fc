// Wrappers such as `strong` and `underline` travel as styles. Paragraphs then form as they do on pages, whatever the
// wrapper holds, and the converter puts the wrapper's element around each run of inline content inside it.
import {defineElement} from '../declare/define.js'
import {hiddenSetting} from '../declare/parameters.js'
import type {Span} from '../engine/span.js'
import type {Content} from '../values/content.js'
import {styled} from '../values/markup.js'
import type {Web} from './handler.js'
import type {WebNode} from './node.js'

export interface Mark {
  readonly span?: Span | undefined
  /** It goes around blocks other than paragraphs too, as a link does. */
  readonly aroundBlocks?: boolean
  /** A space at its end goes after its element, where it looks the same or better. */
  readonly shedsSpace?: boolean
  /** Called once for each run, when its children are complete. */
  wrap(children: WebNode[], web: Web): WebNode
}

/** Holds the marks in force, outermost first. */
export const markElement = defineElement(
  'mark',
  {marks: hiddenSetting<readonly Mark[]>([], (inner, outer) => [...outer, ...inner])},
  {internal: true}
)

/** What a wrapper's show rule returns. */
export function marked(body: Content, mark: Mark): Content {
  return styled(body, [markElement.set('marks', [mark])])
}
