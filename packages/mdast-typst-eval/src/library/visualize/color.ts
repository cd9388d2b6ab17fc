import {instanceOf, noneOr, refine, str} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {color} from '../../declare/paint.js'
import {required} from '../../declare/parameters.js'
import {Lazy} from '../../engine/lazy.js'
import {decodeDifferences} from '../../values/cmyk.js'
import {Color, colorType, SpotColorant, spotType} from '../../values/color.js'
import {Module} from '../../values/module.js'
import type {Member, Scope} from '../../values/scope.js'
import {spaceFunctions, unitRatio} from './color-constructors.js'
import {colorMethods} from './color-methods.js'
import {colorMapNames, namedColors} from './colors.generated.js'

const namedMembers = Object.entries(namedColors).map(
  ([name, channels]): Member => [name, new Color(channels.length === 1 ? 'luma' : 'rgb', [...channels, 1])]
)

const packedMaps = new Lazy('the color maps', () => import('./color-maps.generated.js'), '#color-maps')

/** A map is unpacked when it is first used. */
function mapScope(): Scope {
  const maps = new Map<string, readonly Color[]>()
  return {
    keys: () => colorMapNames,
    deprecation: () => undefined,
    get(name) {
      if (maps.has(name) || !colorMapNames.includes(name)) return maps.get(name)
      const channels = Array.from(decodeDifferences(packedMaps.get().colorMaps[name], 3), (byte) => byte / 255)
      const colors = Array.from(
        {length: channels.length / 3},
        (_, index) => new Color('rgb', [...channels.slice(3 * index, 3 * index + 3), 1])
      )
      maps.set(name, colors)
      return colors
    }
  }
}

const processColor = refine(color, ({space}) => typeof space === 'string', 'a fallback cannot be a spot color itself')

/** A named printing ink, with the colour that stands in for it on screens. */
const spot = defineType(spotType, {
  /** Makes a colorant from the ink's name and its fallback. */
  construct: defineFunction(
    'spot',
    {name: required(noneOr(str)), fallback: required(processColor)},
    ({name, fallback}) => new SpotColorant(name, fallback)
  ),
  members: [
    /** The colour of this ink at a strength. */
    defineFunction(
      'tint',
      {self: required(instanceOf('spot colorant', SpotColorant)), value: required(unitRatio)},
      ({self, value}) => new Color(self, [value])
    )
  ]
})

const {luma, oklab, oklch, rgb, cmyk} = spaceFunctions

export const colorMembers: readonly Member[] = [
  /** A colour in one of several spaces. */
  defineType(colorType, {
    members: () => [
      ...Object.values(spaceFunctions),
      ...colorMethods,
      ...namedMembers,
      spot,
      new Module('map', mapScope())
    ]
  }),
  luma,
  oklab,
  oklch,
  rgb,
  cmyk,
  ...namedMembers
]
