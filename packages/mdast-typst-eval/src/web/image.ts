import type {Image} from 'mdast'
import type {Engine, Size} from '../engine/engine.js'
import {fontSize} from '../library/text/text.js'
import {imageElement} from '../library/visualize/image.js'
import {type ImageContent, imageInfo} from '../library/visualize/image-info.js'
import {imageSource} from '../library/visualize/image-url.js'
import type {StyleChain} from '../styles/chain.js'
import {pt, Relative, toRelative} from '../values/length.js'
import {auto} from '../values/value.js'
import {inFlow} from './block-style.js'
import {webHandler} from './handler.js'
import {css, type Declarations} from './node.js'
import {rounded} from './paint/units.js'
import {containerRegion, cssShare, regionOf, widthStyle} from './region.js'

const objectFits = {cover: 'cover', contain: 'contain', stretch: 'fill'}

/** The width is always written and the height follows from it, so that a narrow screen keeps the proportions. */
function sizeStyle(image: ImageContent, natural: Size, styles: StyleChain, engine: Engine): Declarations {
  const width = image.get('width', styles)
  const height = image.get('height', styles)
  const region = regionOf(styles)
  const aspect = natural.width / natural.height
  if (!(height instanceof Relative)) {
    const room = containerRegion(styles) ? region.height * aspect : Number.POSITIVE_INFINITY
    const fitted = toRelative(pt(Math.min(natural.width, room, region.shrinks ? region.width : natural.width)))
    return widthStyle(width === auto ? fitted : width, styles, engine)
  }
  const fixedHeight = new Relative(0, height.length.plus(pt(height.ratio * region.height)))
  if (width === auto) return widthStyle(fixedHeight.times(aspect), styles, engine)
  const [across, down] = [width.resolve(fontSize(styles), 0), fixedHeight.resolve(fontSize(styles), 0)]
  const hasShape = width.ratio === 0 && across > 0 && down > 0
  return {
    ...widthStyle(width, styles, engine),
    ...(hasShape ? {'aspect-ratio': `${rounded(across)}/${rounded(down)}`} : {height: cssShare(fixedHeight, 0)}),
    'object-fit': objectFits[image.get('fit', styles)]
  }
}

export const imageHandler = webHandler(imageElement, {
  convert(image, styles, _site, {engine}) {
    const natural = imageInfo(image, styles, engine)
    const style = css({
      ...sizeStyle(image, natural, styles, engine),
      'image-rendering': image.get('scaling', styles) === 'pixelated' && 'pixelated'
    })
    // With these a browser keeps the image's room free before it has loaded.
    const [width, height] = [natural.width, natural.height].map((side) => Math.ceil(rounded(side)))
    const node: Image = {
      type: 'image',
      url: imageSource(image, styles, engine),
      alt: image.get('alt', styles),
      title: null,
      data: {hProperties: {className: ['typst-image'], width, height, style}}
    }
    return inFlow(node, styles, true)
  }
})
