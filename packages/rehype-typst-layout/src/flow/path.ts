import type {Content, Drawing, Size, StyleChain} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import type {Layout} from '../frame/layouter.js'
import type {Region} from '../frame/regions.js'

/** The layout of a line, polygon or curve. */
export function layoutDrawn<F extends object>(
  draw: (content: Content<F>, styles: StyleChain, region: Size) => Drawing
): Layout<F, Region, Frame> {
  return ({content, styles}, room) => {
    const {path, width, height, fill, fillRule, stroke} = draw(content, styles, room)
    const frame = new Frame(width, height)
    if (path.length > 0) frame.push(0, 0, {kind: 'shape', geometry: {kind: 'path', path}, fill, fillRule, stroke})
    return frame
  }
}
