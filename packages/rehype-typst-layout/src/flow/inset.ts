import {fontSize, mapSides, type Relative, type Sides, type Size, type StyleChain} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import type {Regions} from '../frame/regions.js'

/** Room around content. Its shares are of the size that includes it. */
export class Inset {
  private readonly points: Sides<number>
  private readonly ratios: Sides<number>

  /** `extraRatio` is added on every side. */
  constructor(sides: Sides<Relative | undefined>, styles: StyleChain, extraRatio = 0) {
    this.points = mapSides(sides, (side) => side?.length.resolve(fontSize(styles)) ?? 0)
    this.ratios = mapSides(sides, (side) => (side?.ratio ?? 0) + extraRatio)
  }

  innerWidth(outer: number): number {
    return outer - this.side('left', outer) - this.side('right', outer) || 0
  }

  innerHeight(outer: number): number {
    return outer - this.side('top', outer) - this.side('bottom', outer) || 0
  }

  shrink(regions: Regions): Regions {
    return regions.map(this.innerWidth(regions.width), (height) => this.innerHeight(height))
  }

  /** Put the room around a frame's contents. */
  grow(frame: Frame): void {
    const {points, ratios} = this
    frame.width = (frame.width + points.left + points.right) / (1 - ratios.left - ratios.right) || 0
    frame.height = (frame.height + points.top + points.bottom) / (1 - ratios.top - ratios.bottom) || 0
    frame.translate(this.side('left', frame.width), this.side('top', frame.height))
  }

  /** In points, around something of a size. */
  resolve({width, height}: Size): Sides<number> {
    return mapSides(this.points, (_, side) => this.side(side, side === 'left' || side === 'right' ? width : height))
  }

  private side(side: keyof Sides<number>, whole: number): number {
    return this.points[side] + (Number.isFinite(whole) ? this.ratios[side] * whole : 0)
  }
}
