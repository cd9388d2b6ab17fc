import {content, oneOf} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {hiddenSetting, required, setting, variadic} from '../../declare/parameters.js'
import {displayed} from '../display.js'

/** A fraction: stacked, skewed, or on one line with a slash. */
export const fracElement = defineElement(
  'frac',
  {
    num: required(content),
    denom: required(content),
    style: setting(oneOf('vertical', 'skewed', 'horizontal'), 'vertical'),
    // A fraction on one line needs back the parentheses that the slash syntax took away.
    numDeparenthesized: hiddenSetting(false),
    denomDeparenthesized: hiddenSetting(false)
  },
  {math: true}
)

/** A binomial coefficient. Several lower indices make it multinomial. */
export const binomElement = defineElement(
  'binom',
  {
    upper: required(content),
    lower: variadic(content, {parse: (args) => [args.expect('lower', displayed), ...args.all(displayed)]})
  },
  {math: true}
)
