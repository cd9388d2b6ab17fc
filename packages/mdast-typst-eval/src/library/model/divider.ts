import {defineElement} from '../../declare/define.js'
import {em, Relative, zeroLength} from '../../values/length.js'
import {lineElement} from '../visualize/line.js'
import {blockSpacing, hairline} from './spacing.js'

export const dividerStroke = hairline(em(0.05))

/** A break between two parts of the text, shown as a line. */
export const dividerElement = defineElement(
  'divider',
  {},
  {
    showSet: () => [
      ...blockSpacing(em(2), em(2)),
      lineElement.set('length', new Relative(1, zeroLength)),
      lineElement.set('stroke', dividerStroke)
    ]
  }
)
