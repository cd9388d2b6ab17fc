import {allCorners, allSides, type imageElement, imageInfo, type Size} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import type {JobOf} from '../frame/layouter.js'
import {Rectangle} from '../frame/rectangle.js'
import {fits, type Region} from '../frame/regions.js'

export function layoutImage({content, styles, layouter}: JobOf<typeof imageElement>, room: Region): Frame {
  const natural = imageInfo(content, styles, layouter.engine)
  const aspect = natural.width / natural.height
  const area = areaFor(natural, room)
  const fit = content.get('fit', styles)
  let {width, height} = area
  if (fit !== 'stretch') {
    const isWider = aspect > room.width / room.height
    if (isWider === (fit === 'contain')) height = width / aspect
    else width = height * aspect
  }

  const frame = new Frame(width, height)
  frame.push(0, 0, {kind: 'image', image: content, styles, width, height})
  frame.resize(area.width, area.height, 0.5, 0.5)
  if (!fits(area.width, width) || !fits(area.height, height)) {
    frame.clip(new Rectangle(area, allCorners(undefined), allSides(null), styles).inside)
  }
  return frame
}

/** A side that is not given follows the other one, or is natural, as far as there is room. */
function areaFor(natural: Size, {width, height, expandX, expandY}: Region): Size {
  const aspect = natural.width / natural.height
  return {
    width: expandX ? width : Math.min(width, height * aspect, expandY ? width : natural.width),
    height: expandY ? height : Math.min(height, width / aspect, expandX ? height : natural.height)
  }
}
