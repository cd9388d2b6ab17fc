import {autoOr, bool, content, oneOf} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignment, length, relative} from '../../declare/geometry.js'
import {required, setting} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import {Alignment} from '../../values/alignment.js'
import type {ContentOf} from '../../values/content.js'
import {em, zeroRelative} from '../../values/length.js'
import {auto} from '../../values/value.js'

export const placementScope = oneOf('column', 'parent')

/** Makes the floats that are still waiting land before what follows. */
export const placeFlushElement = defineElement('flush', {})

/** Puts its body at a spot in the container: over the other content, or floating at the top or bottom. */
export const placeElement = defineElement(
  'place',
  {
    alignment: setting(autoOr(alignment), new Alignment('start'), {positional: true}),
    scope: setting(placementScope, 'column'),
    float: setting(bool, false),
    clearance: setting(length, em(1.5)),
    dx: setting(relative, zeroRelative),
    dy: setting(relative, zeroRelative),
    body: required(content)
  },
  {members: [placeFlushElement], locatable: 'always', unqueriable: true}
)

/** Fail if a placement's settings do not go together. Each output calls this when it meets one. */
export function checkPlacement(place: ContentOf<typeof placeElement>, styles: StyleChain): void {
  const where = place.get('alignment', styles)
  const details = {span: place.span, hints: ['add `float: true`']}
  if (place.get('float', styles)) {
    if (where === auto || where.y === 'top' || where.y === 'bottom') return
    fail('a float goes to `top`, `bottom` or `auto`', {span: place.span})
  }
  if (where === auto) fail('only a float can find its own place', details)
  if (place.get('scope', styles) === 'parent') fail('only a float can leave its column', details)
}
