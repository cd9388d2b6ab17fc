import {alignElement} from '../library/layout/align.js'
import type {StyleWriter} from './handler.js'

const {alignment} = alignElement.fields

const writeAlignment: StyleWriter = (style, styles, outer) => {
  const {x} = styles.get(alignment)
  if (style.block && x !== outer.get(alignment).x) style.css['text-align'] = x
}

export const alignWriter = [alignment, writeAlignment] as const
