import {hElement} from '../library/layout/spacing.js'
import {itemBody} from '../library/model/item.js'
import {termsElement} from '../library/model/terms.js'
import {Relative} from '../values/length.js'
import {auto} from '../values/value.js'
import {listRule} from './attach.js'
import {styleAsBlock} from './block.js'
import {markerProperties} from './marker.js'
import {css, element, type WebNode} from './node.js'
import {cssLength} from './paint/units.js'
import {gapAsMargin} from './par.js'

const {fields} = termsElement

export const termsRules = [
  listRule(termsElement, (terms, styles, site, web) => {
    const tight = terms.get('tight', styles)
    const spacing = terms.get('spacing', styles)
    const [indent, hanging] = [terms.get('indent', styles), terms.get('hangingIndent', styles)]
    const separator = terms.get('separator', styles)
    const amount = separator.is(hElement) ? separator.fields.amount : undefined
    const gap = amount instanceof Relative ? amount.length : undefined
    const inner = styles.chain([termsElement.set('within', true)])
    const items = terms.fields.children.map((item, index) => {
      const term = element('dt', {}, web.body(item.fields.term, inner, site.child('term', index)))
      const between: WebNode[] = gap ? [] : web.body(separator, inner, site.child('separator', index))
      const marker = gap ? {} : markerProperties(between)
      const body = web.body(itemBody(item.fields.description, tight), inner, site.child('description', index))
      const lead = marker ? [] : [element('span', {className: ['typst-marker']}, between)]
      const node = element('div', {}, [term, element('dd', marker, [...lead, ...body])])
      const position = web.position(item.span)
      if (position) node.position = position
      return node
    })
    const style = css({
      'margin-inline-start': !indent.isZero && cssLength(indent),
      '--typst-hanging-indent': hanging !== fields.hangingIndent.fallback && cssLength(hanging),
      '--typst-marker-gap': separator !== fields.separator.fallback && (gap ? cssLength(gap) : '.3em'),
      '--typst-item-spacing': spacing !== auto && gapAsMargin(spacing, styles)
    })
    const className = ['typst-terms', ...(tight ? ['typst-tight'] : []), ...(spacing === auto ? [] : ['typst-spaced'])]
    return styleAsBlock(element('dl', {className, style}, items), styles, web.engine)
  })
]
