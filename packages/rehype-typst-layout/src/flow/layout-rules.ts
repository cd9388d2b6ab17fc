// The elements that arrange or draw things become blocks that carry their layout function.
import {
  allSides,
  type Content,
  circleElement,
  columnsElement,
  curveDrawing,
  curveElement,
  type Element,
  ellipseElement,
  imageElement,
  layoutElement,
  layoutResult,
  lineDrawing,
  lineElement,
  mapSides,
  moveElement,
  padElement,
  polygonDrawing,
  polygonElement,
  rectElement,
  repeatElement,
  rotateElement,
  type ShowRule,
  type Size,
  type StyleChain,
  scaleElement,
  showRule,
  skewElement,
  squareElement,
  stackElement
} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import {type JobOf, type Layout, multiBlock, singleBlock} from '../frame/layouter.js'
import type {Region, Regions} from '../frame/regions.js'
import {layoutImage} from './image.js'
import {Inset} from './inset.js'
import {layoutDrawn} from './path.js'
import {layoutRepeat} from './repeat.js'
import {remember} from './results.js'
import {layoutRectangle, layoutRound, type Sized} from './shape.js'
import {layoutStack} from './stack.js'
import {layoutMove, layoutRotate, layoutScale, layoutSkew} from './transform.js'

function layoutPad({content, styles, site, layouter}: JobOf<typeof padElement>, regions: Regions): Frame[] {
  const inset = new Inset(
    mapSides(allSides(null), (_, side) => content.get(side, styles)),
    styles
  )
  const frames = layouter.fragment(content.fields.body, styles, site, inset.shrink(regions))
  for (const frame of frames) inset.grow(frame)
  return frames
}

function layoutColumns({content, styles, site, layouter}: JobOf<typeof columnsElement>, regions: Regions): Frame[] {
  const [count, gutter] = [content.get('count', styles), content.get('gutter', styles)]
  return layouter.columns(content.fields.body, styles, site, regions, count, gutter)
}

function whole<F extends object>(element: Element<F>, layout: Layout<F, Region, Frame>): [Element, ShowRule] {
  return showRule(element, (content) => singleBlock(content, layout))
}

function breakable<F extends object>(element: Element<F>, layout: Layout<F, Regions, Frame[]>): [Element, ShowRule] {
  return showRule(element, (content) => multiBlock(content, layout))
}

/** The block around it takes the element's own size. */
function sized<F extends Sized>(element: Element<F>, layout: Layout<F, Region, Frame>): [Element, ShowRule] {
  const sizeOf = (content: Content<Sized>, styles: StyleChain): Sized => ({
    width: content.get('width', styles),
    height: content.get('height', styles)
  })
  return showRule(element, (content, styles) => singleBlock(content, layout, sizeOf(content, styles)))
}

export const layoutShowRules: readonly [Element, ShowRule][] = [
  breakable(padElement, layoutPad),
  breakable(columnsElement, layoutColumns),
  breakable(stackElement, layoutStack),
  showRule(layoutElement, (content, styles, engine) => {
    const resultIn = remember(
      ({width, height}: Size) => `${width} ${height}`,
      (size) => layoutResult(content, styles, size, engine)
    )
    return multiBlock(content, (job, regions) =>
      job.layouter.fragment(resultIn(regions.base), job.styles, job.site, regions)
    )
  }),
  whole(repeatElement, layoutRepeat),
  whole(moveElement, layoutMove),
  whole(rotateElement, layoutRotate),
  whole(scaleElement, layoutScale),
  whole(skewElement, layoutSkew),
  whole(lineElement, layoutDrawn(lineDrawing)),
  whole(polygonElement, layoutDrawn(polygonDrawing)),
  whole(curveElement, layoutDrawn(curveDrawing)),
  sized(imageElement, layoutImage),
  sized(rectElement, layoutRectangle),
  sized(squareElement, layoutRectangle),
  sized(ellipseElement, layoutRound),
  sized(circleElement, layoutRound)
]
