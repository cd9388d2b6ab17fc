import {Alignment, alignmentShare, type boxElement, fontSize, ltr, type Size} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import type {JobOf} from '../frame/layouter.js'
import {fitContainer, innerRegion} from './container.js'
import {decorateContainer} from './decorate.js'
import {Inset} from './inset.js'

export function layoutBox({content, styles, site, layouter}: JobOf<typeof boxElement>, room: Size): Frame {
  const inset = new Inset(content.get('inset', styles), styles)
  const inner = innerRegion(content.get('width', styles), content.get('height', styles), inset, styles, room)
  const body = content.get('body', styles)
  const frame = body ? layouter.frame(body, styles, site, inner) : new Frame(0, 0)
  frame.hard = true
  fitContainer(frame, inner, inset)
  decorateContainer(frame, content, styles, true)

  const {at, shift} = content.get('baseline', styles)
  // Without a baseline of its own, it stands on its bottom wherever text moves it.
  if (!(at instanceof Alignment) && (shift?.isZero ?? true)) return frame
  const anchor = at instanceof Alignment ? alignmentShare(at.y ?? 'bottom', ltr) * frame.height : frame.baseline
  frame.baseline = anchor - (shift?.resolve(fontSize(styles), frame.height) ?? 0)
  return frame
}
