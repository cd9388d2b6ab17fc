import {alignElement} from '../library/layout/align.js'
import {checkPlacement, placeElement, placeFlushElement} from '../library/layout/place.js'
import {fontSize, textDirection} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import {Alignment, alignmentShare} from '../values/alignment.js'
import type {ContentOf} from '../values/content.js'
import {styled} from '../values/markup.js'
import {auto} from '../values/value.js'
import {holdsText} from './block-style.js'
import {type ContainerBody, containerBody, flexAlignments, freeLoneBox} from './container.js'
import {skippedDecoration} from './fill.js'
import {webHandler} from './handler.js'
import {css, element, type WebNode} from './node.js'
import {cssLength, cssRelative, rounded} from './paint/units.js'
import {containerRegion, cssShare, regionOf} from './region.js'

type Place = ContentOf<typeof placeElement>

/** A layer over the container's content, or over the line between two blocks, with the body at its place in it. */
function overlay(place: Place, {x = 'start', y}: Alignment, body: ContainerBody, styles: StyleChain): WebNode {
  const [container, region] = [containerRegion(styles), regionOf(styles)]
  const [dx, dy] = [place.get('dx', styles), place.get('dy', styles)]
  const spansContainer = container !== null && y !== undefined
  const share = alignmentShare(x, textDirection(styles))
  const layer = css({
    inset: spansContainer && (region.padding ?? '0'),
    'justify-content': x !== 'start' && ['left', 'center', 'right'][2 * share],
    'align-items': spansContainer && y !== 'top' && flexAlignments[y]
  })
  const fills = body.isWide && !region.shrinks
  if (!fills) freeLoneBox(body.nodes)
  const style = css({
    width: fills && '100%',
    // In a container without a width, as that of a note in the margin, text still has the room of a line.
    'max-width': !fills && holdsText(body.nodes) && `${rounded(Math.max(0, region.width))}pt`,
    left: !dx.isZero && cssRelative(dx),
    top: !dy.isZero && (spansContainer ? cssRelative(dy) : cssShare(dy, region.height))
  })
  const inner = element('div', {className: ['typst-edged'], style}, body.nodes)
  const node = element('div', {className: [spansContainer ? 'typst-place' : 'typst-here'], style: layer}, [inner])
  return container ? node : element('div', {className: ['typst-backdrop']}, [node])
}

/** Whether shapes are set against the sheet's edges, as a banner is, and so are a page background in all but name. */
function decoratesPaper(place: Place, {x = 'start', y}: Alignment, body: ContainerBody, styles: StyleChain): boolean {
  if (containerRegion(styles) || y === undefined) return false
  const {width, height} = regionOf(styles)
  const leaves = (offset: number, share: number): boolean => (share === 0 ? offset < 0 : share === 1 && offset > 0)
  const direction = textDirection(styles)
  return (
    body.isWide ||
    leaves(place.get('dx', styles).resolve(fontSize(styles), width), alignmentShare(x, direction)) ||
    leaves(place.get('dy', styles).resolve(fontSize(styles), height), alignmentShare(y, direction))
  )
}

export const placeHandlers = [
  webHandler(placeElement, {
    convert(place, styles, site, web) {
      checkPlacement(place, styles)
      const given = place.get('alignment', styles)
      const alignment = given === auto ? new Alignment('center') : given
      const floats = place.get('float', styles)
      const outer = regionOf(styles)
      const region = {width: outer.width, height: outer.height, shrinks: Boolean(outer.shrinks)}
      const content = styled(place.fields.body, [
        alignElement.set('alignment', new Alignment(alignment.x ?? 'start', 'top'))
      ])
      const body = containerBody(content, region, styles, site, web)
      // Without pages there is no free corner, so what must be read stays in the flow, where it covers nothing.
      const isOverlay = !floats && (containerRegion(styles) !== null || !holdsText(body.nodes, 'image'))
      if (isOverlay && decoratesPaper(place, alignment, body, styles)) {
        web.engine.memo(skippedDecoration).value = true
        return undefined
      }
      if (isOverlay) return overlay(place, alignment, body, styles)
      const style = css({
        'margin-block': floats && cssLength(place.get('clearance', styles)),
        'column-span': place.get('scope', styles) === 'parent' && 'all'
      })
      return element('div', {className: ['typst-block'], style}, body.nodes)
    }
  }),
  webHandler(placeFlushElement, {convert: () => undefined})
]
