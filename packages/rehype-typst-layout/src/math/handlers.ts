import {type Element, equationElement, type ShowRule, showRule} from 'mdast-typst-eval/internal'
import {inlineLayout, multiBlock} from '../frame/layouter.js'
import {layoutBlockEquation} from './block.js'
import {layoutInlineEquation} from './inline.js'

export const mathShowRules: readonly [Element, ShowRule][] = [
  showRule(equationElement, (equation, styles) =>
    equation.get('block', styles)
      ? multiBlock(equation, layoutBlockEquation)
      : inlineLayout(equation, layoutInlineEquation)
  )
]
