import {autoOr, content, refine} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {length, pairOf, relative} from '../../declare/geometry.js'
import {named, required} from '../../declare/parameters.js'
import type {Engine, Size} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import {StyleChain} from '../../styles/chain.js'
import type {Content} from '../../values/content.js'
import {type Length, zeroLength, zeroRelative} from '../../values/length.js'
import {Location, Site} from '../../values/location.js'
import {Tiling, tilingType} from '../../values/tiling.js'
import {auto} from '../../values/value.js'
import {paintRelative} from './gradient.js'

const isFixed = ({pt, em}: Length): boolean => em === 0 && Number.isFinite(pt)
const problem = 'the lengths of a tiling must be finite, and not in `em`'
const fixed = refine(length, isFixed, problem)
const side = refine(fixed, ({pt}) => pt !== 0, 'a tile needs a width and a height that are not zero')
const shift = refine(relative, (it) => isFixed(it.length) && Number.isFinite(it.ratio), problem)

/** A tile stands outside the document, and so has a site that nothing else shares. */
export function tileSite(): Site {
  return Site.below(new Location(undefined), tilingType)
}

function naturalSize(body: Content, engine: Engine): Size {
  const unbounded = {width: Number.POSITIVE_INFINITY, height: Number.POSITIVE_INFINITY}
  const size = engine.measurer().measure(body, StyleChain.root(), tileSite(), unbounded, engine)
  if (size.width !== 0 && size.height !== 0) return size
  return fail('the content of this tile has no width or no height', {hints: ['give the tiling a `size`']})
}

/** A paint that repeats some content in a grid. */
export const tilingDeclaration = defineType(tilingType, {
  /** Makes a tiling. Without a `size`, a tile is as large as its content. */
  construct: defineFunction(
    'tiling',
    {
      size: named(autoOr(pairOf(side)), auto),
      spacing: named(pairOf(fixed), [zeroLength, zeroLength]),
      offset: named(pairOf(shift), [zeroRelative, zeroRelative]),
      relative: named(paintRelative, auto),
      body: required(content)
    },
    ({size: given, spacing: [gapX, gapY], offset: [x, y], relative, body}, {engine}) => {
      const size = given === auto ? naturalSize(body, engine) : {width: given[0].pt, height: given[1].pt}
      const offset = [x.resolve(0, size.width + gapX.pt), y.resolve(0, size.height + gapY.pt)] as const
      return new Tiling(body, size, [gapX.pt, gapY.pt], offset, relative === auto ? undefined : relative)
    }
  )
})
