// What boxes and blocks have in common.
import {type Auto, auto, type Fraction, fontSize, Relative, type Size, type StyleChain} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import {type Region, region} from '../frame/regions.js'
import type {Inset} from './inset.js'

export type Sizing = Relative | Fraction | Auto

/** A size in points. Whoever gave the room has worked a fraction out already. */
export function resolveSizing(sizing: Sizing, styles: StyleChain, room: number): number {
  return sizing instanceof Relative ? sizing.resolve(fontSize(styles), room) : room
}

/** The region inside a container that does not break. */
export function innerRegion(width: Sizing, height: Sizing, inset: Inset, styles: StyleChain, room: Size): Region {
  const x = inset.innerWidth(resolveSizing(width, styles, room.width))
  const y = inset.innerHeight(resolveSizing(height, styles, room.height))
  return region(x, y, width !== auto && Number.isFinite(x), height !== auto && Number.isFinite(y))
}

/** Give a frame of contents the size that was asked for, and its inset. */
export function fitContainer(frame: Frame, inner: Region, inset: Inset): void {
  if (inner.expandX) frame.width = inner.width
  if (inner.expandY) frame.height = inner.height
  inset.grow(frame)
}
