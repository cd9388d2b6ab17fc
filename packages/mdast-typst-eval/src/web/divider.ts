import {dividerElement, dividerStroke} from '../library/model/divider.js'
import {lineElement} from '../library/visualize/line.js'
import {styleAsBlock} from './block.js'
import {alignedMargins} from './block-style.js'
import {webHandler} from './handler.js'
import {addStyle, css, type WebNode} from './node.js'
import {cssBorder} from './paint/css.js'
import {cssRelative} from './paint/units.js'

export const dividerHandler = webHandler(dividerElement, {
  convert(_divider, styles, _site, {engine}) {
    const node: WebNode = {type: 'thematicBreak'}
    const stroke = styles.get(lineElement.fields.stroke)
    const length = styles.get(lineElement.fields.length)
    if (!stroke.equals(dividerStroke)) addStyle(node, css({border: '0', 'border-top': cssBorder(stroke)}))
    if (length.ratio !== 1 || !length.length.isZero) {
      addStyle(
        node,
        css({width: cssRelative(length), 'margin-left': '0', 'margin-right': '0', ...alignedMargins(styles)})
      )
    }
    return styleAsBlock(node, styles, engine)
  }
})
