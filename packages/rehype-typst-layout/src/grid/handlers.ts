import type {Element, ShowRule} from 'mdast-typst-eval/internal'

export const gridShowRules: readonly [Element, ShowRule][] = []
