import {defineFunction, defineType} from '../../declare/define.js'
import {stroke, strokeFromParts, strokeParts} from '../../declare/paint.js'
import {external, remaining} from '../../declare/parameters.js'
import {strokeType} from '../../values/stroke.js'

/** How a line is drawn: its paint, thickness, ends, corners and dashes. */
export const strokeDeclaration = defineType(strokeType, {
  /** Makes a stroke from named parts, or from anything that stands for one. */
  construct: defineFunction(
    'stroke',
    {
      value: external(stroke, {positional: true}),
      ...Object.fromEntries(Object.entries(strokeParts).map(([key, cast]) => [key, external<unknown>(cast)])),
      args: remaining()
    },
    ({args}) =>
      args.eat(stroke) ??
      strokeFromParts({
        paint: args.named('paint', strokeParts.paint),
        thickness: args.named('thickness', strokeParts.thickness),
        cap: args.named('cap', strokeParts.cap),
        join: args.named('join', strokeParts.join),
        dash: args.named('dash', strokeParts.dash),
        miterLimit: args.named('miter-limit', strokeParts.miterLimit)
      })
  )
})
