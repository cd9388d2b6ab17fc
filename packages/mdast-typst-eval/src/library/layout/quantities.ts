import {contextStyles, defineFunction, defineType, type NativeFunc} from '../../declare/define.js'
import {angle, length} from '../../declare/geometry.js'
import {required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {angleType} from '../../values/angle.js'
import {fractionType, lengthType, pt, ratioType, relativeType, unitSizes} from '../../values/length.js'
import {Float} from '../../values/number.js'
import type {Member} from '../../values/scope.js'
import {resolveLength} from '../text/text.js'

/** A method that gives a length in one unit. */
function conversion(name: string, unit: keyof typeof unitSizes): NativeFunc {
  return defineFunction(name, {self: required(length)}, ({self}) => {
    if (self.em === 0) return new Float(self.units / unitSizes[unit])
    return fail(`${self.repr()} depends on the font size`, {
      hints: [`use \`.to-absolute().${name}()\` inside \`context\`, or \`.abs.${name}()\` to leave out the \`em\``]
    })
  })
}

export const quantityTypes: readonly Member[] = [
  /** A distance, in absolute units, multiples of the font size, or both. */
  defineType(lengthType, {
    members: () => [
      /** The length in points. It must have no `em` part. */
      conversion('pt', 'pt'),
      /** The length in millimetres. It must have no `em` part. */
      conversion('mm', 'mm'),
      /** The length in centimetres. It must have no `em` part. */
      conversion('cm', 'cm'),
      /** The length in inches. It must have no `em` part. */
      conversion('inches', 'in'),
      /** The length with its `em` part worked out at the font size here. */
      defineFunction('to-absolute', {self: required(length)}, ({self}, call) =>
        pt(resolveLength(self, contextStyles(call)))
      )
    ]
  }),
  /** An amount of turning. */
  defineType(angleType, {
    members: () => [
      /** The angle in radians. */
      defineFunction('rad', {self: required(angle)}, ({self}) => new Float(self.radians)),
      /** The angle in degrees. */
      defineFunction('deg', {self: required(angle)}, ({self}) => new Float(self.degrees))
    ]
  }),
  /** A share of a whole, written in percent. */
  defineType(ratioType, {}),
  /** A ratio plus a length. */
  defineType(relativeType, {}),
  /** A share of the space that is left over. */
  defineType(fractionType, {})
]
