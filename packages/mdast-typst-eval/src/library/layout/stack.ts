import {content, noneOr} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {direction, spacing} from '../../declare/geometry.js'
import {setting, variadic} from '../../declare/parameters.js'
import type {Cast} from '../../values/cast.js'
import {Content} from '../../values/content.js'
import {ttb} from '../../values/direction.js'
import type {Fraction, Relative} from '../../values/length.js'

const child: Cast<Relative | Fraction | Content> = {
  expected: [...spacing.expected, ...content.expected],
  from: (value) => spacing.from(value) ?? content.from(value),
  to: (value) => (value instanceof Content ? value : spacing.to(value))
}

/** Lines up content and gaps along one direction. */
export const stackElement = defineElement('stack', {
  dir: setting(direction, ttb),
  spacing: setting(noneOr(spacing), null),
  children: variadic(child)
})
