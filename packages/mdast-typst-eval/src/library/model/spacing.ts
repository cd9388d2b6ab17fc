// The spacing that the model's elements put into their default looks.
import type {Content} from '../../values/content.js'
import {type Length, toRelative, zeroLength} from '../../values/length.js'
import {Stroke} from '../../values/stroke.js'
import type {Style} from '../../values/styles.js'
import {blockElement} from '../layout/block.js'
import {hElement} from '../layout/spacing.js'

/** Horizontal space that swallows the spaces next to it, and vanishes at the end of a line. */
export function weakGap(amount: Length): Content {
  return hElement.create({amount: toRelative(amount), weak: true})
}

/** Joins what is on its two sides, whatever spaces they have. */
export const noGap: Content = weakGap(zeroLength)

export function blockSpacing(above: Length, below: Length): Style[] {
  return [blockElement.set('above', toRelative(above)), blockElement.set('below', toRelative(below))]
}

export function hairline(thickness: Length): Stroke {
  return new Stroke({thickness})
}
