import {autoOr, bool, content, either} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignment, angle, length, ratio, relative} from '../../declare/geometry.js'
import {external, required, setting} from '../../declare/parameters.js'
import {Alignment, foldAlignment} from '../../values/alignment.js'
import {deg} from '../../values/angle.js'
import {type Length, Ratio, zeroRelative} from '../../values/length.js'
import type {Auto} from '../../values/value.js'

const origin = setting(alignment, new Alignment('center', 'horizon'), {fold: foldAlignment})
const reflow = setting(bool, false)

/** Shifts its body, which still takes up its old room. */
export const moveElement = defineElement('move', {
  dx: setting(relative, zeroRelative),
  dy: setting(relative, zeroRelative),
  body: required(content)
})

/** Turns its body clockwise. With `reflow` it takes up the room of the result. */
export const rotateElement = defineElement('rotate', {
  angle: setting(angle, deg(0), {positional: true}),
  origin,
  reflow,
  body: required(content)
})

const factor = autoOr(either(ratio, length))

/** Resizes or mirrors its body, by a ratio or to a length. An `auto` axis follows the other one. */
export const scaleElement = defineElement(
  'scale',
  {
    factor: external(factor),
    x: setting(factor, new Ratio(1)),
    y: setting(factor, new Ratio(1)),
    origin,
    reflow,
    body: required(content)
  },
  {
    parse(args): Record<'x' | 'y', Ratio | Length | Auto | undefined> {
      const both = args.find(factor)
      return {x: args.named('x', factor) ?? both, y: args.named('y', factor) ?? both}
    }
  }
)

/** Slants its body. */
export const skewElement = defineElement('skew', {
  ax: setting(angle, deg(0)),
  ay: setting(angle, deg(0)),
  origin,
  reflow,
  body: required(content)
})
