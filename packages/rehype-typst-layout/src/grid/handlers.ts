import {type Element, gridElement, type ShowRule, showRule, tableElement} from 'mdast-typst-eval/internal'
import {multiBlock} from '../frame/layouter.js'
import {layoutGrid} from './layout.js'

export const gridShowRules: readonly [Element, ShowRule][] = [gridElement, tableElement].map((element) =>
  showRule(element, (content) => multiBlock(content, layoutGrid))
)
