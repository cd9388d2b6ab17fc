import {content} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {relative} from '../../declare/geometry.js'
import {external, required, setting} from '../../declare/parameters.js'
import {zeroRelative} from '../../values/length.js'

const side = setting(relative, zeroRelative)

/** Puts room around its body. */
export const padElement = defineElement(
  'pad',
  {
    left: side,
    top: side,
    right: side,
    bottom: side,
    x: external(relative),
    y: external(relative),
    rest: external(relative),
    body: required(content)
  },
  {
    parse(args) {
      const all = args.named('rest', relative) ?? args.find(relative)
      const [x, y] = [args.named('x', relative) ?? all, args.named('y', relative) ?? all]
      return {
        left: args.named('left', relative) ?? x,
        top: args.named('top', relative) ?? y,
        right: args.named('right', relative) ?? x,
        bottom: args.named('bottom', relative) ?? y
      }
    }
  }
)
