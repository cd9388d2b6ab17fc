// What the page and its worker say to each other.
import type {HighlightToken} from 'micromark-typst'
import type {Node} from 'unist'

export const syntaxes = ['typst', 'markdown'] as const
export const views = ['web', 'pages', 'html', 'tree'] as const

export interface Job {
  readonly text: string
  readonly syntax: (typeof syntaxes)[number]
  readonly view: (typeof views)[number]
}

export interface Problem {
  readonly from: number
  readonly to: number
  readonly severity: 'error' | 'warning'
  readonly message: string
}

export interface Result {
  /** Absent after an error. */
  readonly html?: string
  readonly trees?: Readonly<Record<string, Node>>
  readonly problems: readonly Problem[]
  readonly milliseconds: number
}

export type Reply =
  | {readonly kind: 'ready'}
  | {readonly kind: 'colours'; readonly tokens: readonly HighlightToken[]}
  | {readonly kind: 'result'; readonly result: Result}
