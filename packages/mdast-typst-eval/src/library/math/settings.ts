// The state of math typesetting that travels in the style chain. It imports no elements, so any chapter may read it.
import {defineElement} from '../../declare/define.js'
import {hiddenSetting} from '../../declare/parameters.js'
import type {StyleChain} from '../../styles/chain.js'

export type MathSize = 'display' | 'text' | 'script' | 'script-script'

/** An alphabet of Unicode's mathematical letters. */
export type MathVariant = 'serif' | 'sans' | 'chancery' | 'roundhand' | 'fraktur' | 'mono' | 'double-struck'

/** Holds the settings that `bold`, `script` and their like change. No content is made of it. */
export const mathStyleElement = defineElement(
  'math-style',
  {
    size: hiddenSetting<MathSize>('text'),
    /** Superscripts are set lower, as under a root sign. */
    cramped: hiddenSetting(false),
    variant: hiddenSetting<MathVariant | null>(null),
    bold: hiddenSetting(false),
    /** `null` leaves it to each letter. */
    italic: hiddenSetting<boolean | null>(null),
    /** The factors of the two script sizes, which the math font may replace. */
    scriptScale: hiddenSetting<readonly [number, number]>([0.7, 0.5])
  },
  {internal: true}
)

/** By how much the text size shrinks at this depth of scripts. */
export function scriptFactor(styles: StyleChain): number {
  const size = styles.get(mathStyleElement.fields.size)
  if (size === 'text' || size === 'display') return 1
  return styles.get(mathStyleElement.fields.scriptScale)[size === 'script' ? 0 : 1]
}
